package io.quadflux.model;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be read. The message is one line for its user: {@code FILE:LINE: reason}. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 80;

  private final String file;
  private final long line;
  private final String reason;

  /** Reports a fault on a line, counted from 1; line 0 means the file as a whole. */
  public InputException(Path file, long line, String reason) {
    super(locate(file, line, reason));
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
    InputException wrapped = new InputException(file, line, explain(failure));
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

  static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof EOFException) {
      return "the file is cut short";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the file is damaged or out of reach" : reason;
  }

  /** Returns "FILE:LINE: text" on one line, with no control character for a terminal to obey. */
  static String locate(Path file, long line, String text) {
    char[] message = (file + (line > 0 ? ":" + line : "") + ": " + text).toCharArray();
    for (int k = 0; k < message.length; k++) {
      message[k] = Character.isISOControl(message[k]) ? ' ' : message[k];
    }
    return new String(message);
  }

  static String quote(String text) {
    boolean fits = text.length() <= QUOTED_LENGTH;
    return "'" + (fits ? text : text.substring(0, QUOTED_LENGTH) + "...") + "'";
  }
}
