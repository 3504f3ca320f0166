package io.quadflux.cli;

import java.io.PrintStream;

/**
 * A command's line to its user: results on standard output; warnings, errors and live status on
 * standard error; and Ctrl-C. Any thread may use it.
 */
final class Console {
  /** A status line that wrapped could not be overwritten, so it fits the narrowest terminal. */
  static final int STATUS_WIDTH = 79;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final StopSignal stop = new StopSignal();
  private int statusLength;

  Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Whether a person watches standard error, so that live progress is of use. */
  boolean isTerminal() {
    return terminal;
  }

  /** Standard error, for logs that are more than a line. */
  PrintStream err() {
    return err;
  }

  StopSignal stop() {
    return stop;
  }

  /** Prints one or more lines of results, and ends the last. */
  synchronized void print(String text) {
    status("");
    out.println(text);
    out.flush();
  }

  void warn(String message) {
    error("warning: " + message);
  }

  synchronized void error(String message) {
    status("");
    err.println("quadflux: " + printable(message));
    err.flush();
  }

  /** Replaces the live status line, on a terminal only. The next output erases it. */
  synchronized void status(String line) {
    if (!terminal || (line.isEmpty() && statusLength == 0)) {
      return;
    }
    String shown = printable(line.substring(0, Math.min(line.length(), STATUS_WIDTH)));
    err.print('\r' + shown + " ".repeat(Math.max(0, statusLength - shown.length())) + '\r');
    err.flush();
    statusLength = shown.length();
  }

  /** Whether results were lost, to a full disk or a closed pipe. */
  boolean outputFailed() {
    return out.checkError();
  }

  /** The text on one line, without the control characters that a name from a file may hold. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
