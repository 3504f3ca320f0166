package io.quadflux.cli.ampl;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.files.Outputs;
import io.quadflux.cli.solving.Solving;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Values;
import io.quadflux.model.Problem;
import io.quadflux.model.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code quadflux STUB -AMPL key=value ...}: solves STUB.nl, and answers in STUB.sol. */
public final class AmplCommand {
  /** The variable of the environment that holds further options. */
  public static final String VARIABLE = "quadflux_options";

  private static final String FLAG = "-AMPL";
  private static final String EXTENSION = ".nl";

  private AmplCommand() {}

  public static boolean isAskedFor(List<String> words) {
    return words.size() > 1 && words.get(1).equals(FLAG);
  }

  /**
   * Succeeds whenever it has written an answer, whatever that says: the callers read no file after
   * another exit code.
   *
   * @param environment the value of {@link #VARIABLE}, which the words override
   */
  public static ExitCode run(
      List<String> words, String environment, String version, Console console) throws IOException {
    Arguments arguments = AmplOptions.parse(environment, words.subList(2, words.size()));
    String given = words.get(0);
    boolean isWhole =
        given.toLowerCase(Locale.ROOT).endsWith(EXTENSION)
            && !Files.exists(Values.PATH.apply(given + EXTENSION));
    String stub = isWhole ? given.substring(0, given.length() - EXTENSION.length()) : given;
    Path model = Values.PATH.apply(isWhole ? given : given + EXTENSION);
    Path answer = Values.PATH.apply(stub + ".sol");
    Solving solving = new Solving(arguments, console, List.of(model, answer));

    long start = System.nanoTime();
    Problem problem = Models.readProblem(model, arguments, console::warn);
    double readSeconds = (System.nanoTime() - start) / 1e9;
    Outputs.check(answer, List.of(model));
    Solution solution = solving.judge(solving.solve(problem), model).withReadSeconds(readSeconds);
    SolFile.write(answer, solution, "Quadflux " + version);
    return solving.finish(solution) == ExitCode.BAD_INPUT ? ExitCode.BAD_INPUT : ExitCode.SUCCESS;
  }
}
