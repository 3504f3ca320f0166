package io.quadflux.experiments.entrants;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A peer's program, run in a scratch folder within the limits of time and memory. */
final class PeerProcess {
  static final String MODEL = "model.mps";
  static final String SOLUTION = "solution.sol";
  static final String BASIS = "basis.bas";

  private static final String LOG = "peer.log";

  /** A run of the program, from its start to its end. */
  record Exit(boolean inTime, double seconds, String log) {
    /** The first group of the pattern's last match in what the program printed. */
    Optional<String> find(Pattern pattern) {
      return pattern.matcher(log).results().map(match -> match.group(1)).reduce((a, b) -> b);
    }

    @Nullable Long count(Pattern pattern) {
      return find(pattern).map(Long::valueOf).orElse(null);
    }

    IOException failure() {
      return new IOException(log.strip().lines().reduce((a, b) -> b).orElse("it printed nothing"));
    }
  }

  private final String program;
  private final List<String> arguments;
  private final Limits limits;
  private final Path folder;

  PeerProcess(Peer peer, List<String> arguments, Limits limits, Path folder) {
    this.program = peer.program().orElseThrow();
    this.arguments = arguments;
    this.limits = limits;
    this.folder = folder;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Writes the model, and runs the program with the config's arguments between two of ours. */
  Exit solve(LinearProgram plain, List<String> before, List<String> after)
      throws IOException, InterruptedException {
    Mps.write(plain, file(MODEL));
    return solve(before, after);
  }

  /** The same, for a model that has been written. */
  Exit solve(List<String> before, List<String> after) throws IOException, InterruptedException {
    Files.deleteIfExists(file(SOLUTION));
    Files.deleteIfExists(file(BASIS));
    return run(Stream.of(before, arguments, after).flatMap(List::stream).toList());
  }

  /** The first line that the program prints when given one argument. */
  String banner(String argument) throws IOException, InterruptedException {
    return run(List.of(argument)).log().lines().findFirst().orElse(program).strip();
  }

  private Exit run(List<String> words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (File.separatorChar == '/') {
      command.addAll(
          List.of(
              "sh",
              "-c",
              "ulimit -v \"$0\"; exec \"$@\"",
              Long.toString(limits.megabytes() << 10)));
    }
    command.add(program);
    command.addAll(words);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file(LOG).toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      boolean inTime = process.waitFor(limits.time().toNanos(), TimeUnit.NANOSECONDS);
      return new Exit(
          inTime, (System.nanoTime() - start) * 1e-9, Files.readString(file(LOG), ISO_8859_1));
    } finally {
      process.destroyForcibly().waitFor();
    }
  }
}
