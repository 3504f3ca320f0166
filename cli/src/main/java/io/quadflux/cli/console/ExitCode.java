package io.quadflux.cli.console;

/** How a command ended. Of several outcomes, the one declared last is reported. */
public enum ExitCode {
  SUCCESS(0, "A conclusion: optimal, locally optimal, infeasible or unbounded"),
  NO_CONCLUSION(3, "No conclusion: a limit, Ctrl-C, or an answer that failed the exact check"),
  BAD_INPUT(1, "A file that cannot be read or written, or a solution that verify rejects"),
  USAGE(2, "Wrong usage");

  public final int number;
  public final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  public static ExitCode concluded(boolean conclusion) {
    return conclusion ? SUCCESS : NO_CONCLUSION;
  }

  public ExitCode worst(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
