package io.quadflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.syntax.CommandParser;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DispatcherTest {
  @ParameterizedTest
  @EnumSource(Commands.class)
  void helpCoversEveryCommandAndOption(Commands entry) {
    Run.of("--help").prints(0, entry.word(), entry.summary);
    Run help = Run.of(entry.word(), "--help").prints(0, "Usage: quadflux " + entry.word());
    for (Option<?> option : entry.create().syntax().options()) {
      help.prints(0, option.name);
    }
    assertEquals(help, Run.of("help", entry.word()));
  }

  @ParameterizedTest
  @EnumSource(Commands.class)
  void theExamplesInTheHelpParse(Commands entry) {
    Syntax syntax = entry.create().syntax();
    assertFalse(syntax.examples().isEmpty());
    for (String example : syntax.examples()) {
      List<String> words = List.of(example.split(" "));
      assertEquals(entry.word(), words.get(0));
      CommandParser parser = new CommandParser(entry.word(), syntax);
      assertTrue(parser.parse(words.subList(1, words.size())).isPresent());
    }
  }

  @Test
  void noCommandIsWrongUsage() {
    Run run = Run.of().prints(2);
    assertEquals("", run.out());
    assertTrue(run.err().startsWith("Usage:"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "verfy a b                              | did you mean 'verify'?",
        "verify a                               | SOLUTION.json",
        "verify a b c                           | unexpected argument 'c'",
        "verify a b --tolerence=1               | did you mean '--tolerance'?",
        "verify a b --tolerance                 | --tolerance",
        "verify a b --tolerance tiny            | --tolerance: expected a number, not 'tiny'",
        "verify a b --tolerance -1e-9           | at least 0",
        "verify a b --tolerance 1/0             | expected a number",
        "verify a b --tolerance 1e999999999     | expected a number",
        "verify a b --tolerance 0 --tolerance 1 | only once",
      })
  void wrongUsageGetsOneLine(String line, String message) {
    Run.of((Object[]) line.split(" ")).fails(2, message, "--help");
  }

  @Test
  void lostOutputIsAFailure() {
    PrintStream closed = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(closed, new PrintStream(err, true, UTF_8), false);
    assertEquals(ExitCode.BAD_INPUT, Dispatcher.run(List.of("--version"), console));
    assertTrue(err.toString(UTF_8).contains("standard output"));
  }

  @Test
  void theRehearsalRunsThrough(@TempDir Path scratch) {
    assertEquals(List.of(), Rehearsal.run(Run.EXAMPLES.toString(), scratch.toString()));
  }

  @Test
  void helpOnHelpIsTheOverview() {
    Run.of("help", "help").prints(0, "Commands:");
    Run.of("-h", "--help").prints(0, "Commands:");
  }
}
