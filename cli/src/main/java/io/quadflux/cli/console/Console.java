package io.quadflux.cli.console;

import java.io.PrintStream;

/**
 * A command's line to its user: results on standard output; warnings, errors and live status on
 * standard error; and Ctrl-C. Any thread may use it.
 */
public final class Console {
  /** A status line that wrapped could not be overwritten, so it fits the narrowest terminal. */
  public static final int STATUS_WIDTH = 79;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final StopSignal stop = new StopSignal();
  private int statusLength;

  public Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Whether a person watches standard error, so that live progress is of use. */
  public boolean isTerminal() {
    return terminal;
  }

  /** Standard error, for logs that are more than a line. */
  public PrintStream err() {
    return err;
  }

  public StopSignal stop() {
    return stop;
  }

  /** Prints one or more lines of results, and ends the last. */
  public synchronized void print(String text) {
    status("");
    out.println(text);
    out.flush();
  }

  public void warn(String message) {
    error("warning: " + message);
  }

  public synchronized void error(String message) {
    status("");
    err.println("quadflux: " + printable(message));
    err.flush();
  }

  /** Replaces the live status line, on a terminal only. The next output erases it. */
  public synchronized void status(String line) {
    if (!terminal || (line.isEmpty() && statusLength == 0)) {
      return;
    }
    String shown = printable(line.substring(0, Math.min(line.length(), STATUS_WIDTH)));
    err.print('\r' + shown + " ".repeat(Math.max(0, statusLength - shown.length())) + '\r');
    err.flush();
    statusLength = shown.length();
  }

  /** Whether results were lost, to a full disk or a closed pipe. */
  public boolean outputFailed() {
    return out.checkError();
  }

  /** The text on one line, without the control characters that a name from a file may hold. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
