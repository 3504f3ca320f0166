package io.quadflux.model.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The wording that messages about files share. */
public final class Messages {
  /** Ends the refusal of a part of a model that is not linear and continuous. */
  public static final String ONLY_LP = ": this format is read as an LP or a QP";

  private static final int QUOTED_LENGTH = 80;

  private Messages() {}

  /** Puts a failure of the file system or of decompression into plain words. */
  public static String explain(IOException failure) {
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
  public static String locate(Path file, long line, String text) {
    char[] message = (file + (line > 0 ? ":" + line : "") + ": " + text).toCharArray();
    for (int k = 0; k < message.length; k++) {
      message[k] = Character.isISOControl(message[k]) ? ' ' : message[k];
    }
    return new String(message);
  }

  /** Returns text in quotes, and only the start of a long one. */
  public static String quote(String text) {
    boolean fits = text.length() <= QUOTED_LENGTH;
    return "'" + (fits ? text : text.substring(0, QUOTED_LENGTH) + "...") + "'";
  }
}
