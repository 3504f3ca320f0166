package io.quadflux.experiments.entrants;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The other solvers that an experiment can enter. */
public enum Peer {
  CLP("clp", "clp"),
  GLPK("glpk", "glpsol"),
  QSOPT_EX("qsopt-ex", "esolver"),
  HIGHS("highs", "highs"),
  IPOPT("ipopt", "ipopt"),
  OJALGO("ojalgo", null);

  private final String word;
  private final @Nullable String program;

  Peer(String word, @Nullable String program) {
    this.word = word;
    this.program = program;
  }

  /** The spelling in a config. */
  public String word() {
    return word;
  }

  /** The name of its program; none for a Java library. */
  public Optional<String> program() {
    return Optional.ofNullable(program);
  }

  /** Whether it is a library, or its program is on the PATH. */
  public boolean isInstalled() {
    return program == null
        || Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(
                folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
            .anyMatch(file -> file.isFile() && file.canExecute());
  }

  List<String> usualArguments() {
    return this == CLP ? List.of("-dualsimplex") : List.of();
  }

  /** What its answers are held to: a proof, or what our own strategy in double is held to. */
  String usualTolerance() {
    return this == QSOPT_EX ? "0" : "1e-6";
  }
}
