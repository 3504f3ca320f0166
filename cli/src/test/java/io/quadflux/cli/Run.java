package io.quadflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** What one command line printed and returned. */
record Run(int exit, String out, String err) {
  static final Path EXAMPLES = Path.of("..", "examples");
  static final Path EXAMPLE = EXAMPLES.resolve("trace-cofactor.mps");

  static Run of(Object... words) {
    return prepared(console -> {}, words);
  }

  static Run prepared(Consumer<Console> preparation, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    preparation.accept(console);
    ExitCode code = Dispatcher.run(Arrays.stream(words).map(Object::toString).toList(), console);
    return new Run(code.number, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts the exit code, and that standard output has each of the texts. */
  Run prints(int code, String... texts) {
    assertEquals(code, exit, toString());
    for (String text : texts) {
      assertTrue(out.contains(text), () -> "no '" + text + "' in " + this);
    }
    return this;
  }

  /** Asserts the exit code, no result, and one line of error that has each of the texts. */
  void fails(int code, String... texts) {
    assertEquals(code, exit, toString());
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String text : texts) {
      assertTrue(err.contains(text), () -> "no '" + text + "' in " + err);
    }
  }
}
