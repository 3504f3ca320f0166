package io.quadflux.model;

import io.quadflux.model.text.Messages;
import java.io.IOException;
import java.nio.file.Path;

/** A file that cannot be read. The message is one line for its user: {@code FILE:LINE: reason}. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;
  private final String reason;

  /** Reports a fault on a line, counted from 1; line 0 means the file as a whole. */
  public InputException(Path file, long line, String reason) {
    super(Messages.locate(file, line, reason));
    this.file = file.toString();
    this.line = line;
    this.reason = reason;
  }

  /** Reports a fault of the file as a whole. */
  public InputException(Path file, String reason) {
    this(file, 0, reason);
  }

  /** Puts a failure of the file system or of decompression into plain words. */
  public static InputException from(Path file, long line, IOException failure) {
    if (failure instanceof InputException known) {
      return known;
    }
    InputException wrapped = new InputException(file, line, Messages.explain(failure));
    wrapped.initCause(failure);
    return wrapped;
  }

  /** Returns the file, as it was named. */
  public Path file() {
    return Path.of(file);
  }

  /** Returns the line, counted from 1, or 0 for the file as a whole. */
  public long line() {
    return line;
  }

  /** Returns what is wrong, without the file and line. */
  public String reason() {
    return reason;
  }
}
