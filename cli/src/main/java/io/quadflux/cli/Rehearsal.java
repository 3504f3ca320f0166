package io.quadflux.cli;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.serve.Exercise;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the common commands on the examples, once, while the launcher records which classes they
 * load. Those go into the class-data-sharing archive.
 */
final class Rehearsal {
  /** Paths start with IN/ for an example, and OUT/ for a scratch file. */
  private static final List<String> COMMANDS =
      List.of(
          "--version",
          "convert IN/trace-cofactor.mps OUT/model.mps.gz",
          "solve OUT/model.mps.gz --verbose --solution OUT/s.json --basis-out OUT/b.bas",
          "solve OUT/model.mps.gz IN/trace-cofactor.mps --json --basis-in OUT/b.bas",
          "verify OUT/model.mps.gz OUT/s.json --tolerance 1e-20",
          "list",
          "solve --help",
          "solve IN/trace-cofactor.mps --strategy=exact",
          "solve IN/trace-cofactor.mps --strategy zoom",
          "solve IN/can.nl",
          "convert IN/small-me.json OUT/model.xml --growth-rate 0.5",
          "solve OUT/model.xml --time-limit 60",
          "convert OUT/model.xml OUT/model.mat --json",
          "convert OUT/model.mat OUT/model.json");

  private Rehearsal() {}

  /** Takes the folder of the examples and a scratch folder. */
  public static void main(String[] folders) {
    run(folders[0], folders[1]);
    Main.main(new String[] {"--version"});
  }

  /** Returns the commands that did not succeed. */
  static List<String> run(String examples, String scratch) {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    List<String> failed = new ArrayList<>();
    for (String command : COMMANDS) {
      List<String> words = new ArrayList<>();
      for (String word : command.split(" ", -1)) {
        words.add(
            word.startsWith("IN/") ? examples + word.substring(2) : word.replace("OUT", scratch));
      }
      if (Dispatcher.run(words, new Console(nowhere, nowhere, true)) != ExitCode.SUCCESS) {
        failed.add(command);
      }
    }
    if (!Exercise.run(examples + "/trace-cofactor.mps")) {
      failed.add("serve");
    }
    return failed;
  }
}
