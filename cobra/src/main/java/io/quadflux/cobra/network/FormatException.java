package io.quadflux.cobra.network;

/** A fault in a model's text, raised where the name of its file is not known. */
public final class FormatException extends RuntimeException {
  /** The line of a fault that belongs to no line. */
  public static final int NO_LINE = 0;

  private static final long serialVersionUID = 1;

  private final int line;

  /** Reports a fault on a line, counted from 1. */
  public FormatException(int line, String cause) {
    super(cause);
    this.line = line;
  }

  /** Reports a fault of the file as a whole. */
  public FormatException(String cause) {
    this(NO_LINE, cause);
  }

  /** Returns the line, or {@link #NO_LINE}. */
  public int line() {
    return line;
  }
}
