package io.quadflux.cli;

import io.quadflux.cli.ampl.AmplCommand;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.Failure;
import io.quadflux.cli.console.Table;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.CommandParser;
import io.quadflux.cli.syntax.PlainWords;
import io.quadflux.cli.syntax.Spelling;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Runs one command line: finds its command, and turns whatever goes wrong into a message. */
final class Dispatcher {
  private final Console console;
  private String helpCommand = "quadflux --help";

  private Dispatcher(Console console) {
    this.console = console;
  }

  static ExitCode run(List<String> words, Console console) {
    return new Dispatcher(console).reportingFailures(words);
  }

  private ExitCode reportingFailures(List<String> words) {
    ExitCode code;
    try {
      code = dispatch(words);
    } catch (IOException | RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      code = failure.code();
      console.error(
          failure.message() + (code == ExitCode.USAGE ? " (see " + helpCommand + ")" : ""));
      if (Boolean.getBoolean("quadflux.trace")) {
        e.printStackTrace(console.err());
      }
    }
    console.status("");
    if (console.outputFailed()) {
      console.error("cannot write to standard output");
      return code.worst(ExitCode.BAD_INPUT);
    }
    return code;
  }

  private ExitCode dispatch(List<String> words) throws IOException {
    if (words.isEmpty()) {
      console.err().println(overview());
      return ExitCode.USAGE;
    }
    if (AmplCommand.isAskedFor(words)) {
      helpCommand = "quadflux solve --help";
      String options = Objects.requireNonNullElse(System.getenv(AmplCommand.VARIABLE), "");
      return AmplCommand.run(words, options, version(), console);
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "--version", "-V", "-v" -> console.print("quadflux " + version());
      case "--help", "-h", "help" -> {
        if (!rest.isEmpty() && !List.of("--help", "-h", "help").contains(rest.get(0))) {
          return dispatch(List.of(rest.get(0), "--help"));
        }
        console.print(overview());
      }
      default -> {
        return execute(find(words.get(0)), rest);
      }
    }
    return ExitCode.SUCCESS;
  }

  private ExitCode execute(Commands entry, List<String> words) throws IOException {
    helpCommand = "quadflux " + entry.word() + " --help";
    Command command = entry.create();
    Syntax syntax = command.syntax();
    Optional<Arguments> arguments = PlainWords.parse(syntax, words);
    if (arguments.isEmpty()) {
      CommandParser parser = new CommandParser(entry.word(), syntax);
      arguments = parser.parse(words);
      if (arguments.isEmpty()) {
        console.print(parser.help().stripTrailing());
        return ExitCode.SUCCESS;
      }
    }
    return command.run(arguments.get(), console);
  }

  private static Commands find(String word) {
    List<String> known = new ArrayList<>();
    for (Commands entry : Commands.values()) {
      if (entry.word().equals(word)) {
        return entry;
      }
      known.add(entry.word());
    }
    throw new UsageException("unknown command '" + word + "'" + Spelling.suggestion(word, known));
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Dispatcher.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  private static String overview() {
    Table commands = new Table("ll");
    for (Commands entry : Commands.values()) {
      commands.add(entry.word(), entry.summary);
    }
    String[] meanings = new String[ExitCode.values().length];
    for (ExitCode code : ExitCode.values()) {
      meanings[code.number] = "  " + code.number + "  " + code.meaning;
    }
    return String.join(
        System.lineSeparator(),
        "Usage: quadflux COMMAND [OPTIONS] ...",
        "       quadflux COMMAND --help",
        "       quadflux STUB -AMPL [KEY=VALUE] ...   (as AMPL, Pyomo and JuMP call it)",
        "       quadflux --version",
        "",
        "Solves problems that double precision gets wrong, and checks each answer exactly.",
        "",
        "Commands:",
        commands.render("  "),
        "",
        "Exit codes:",
        String.join(System.lineSeparator(), meanings));
  }
}
