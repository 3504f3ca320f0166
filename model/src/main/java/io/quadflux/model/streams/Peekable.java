package io.quadflux.model.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** A stream whose first bytes can be looked at before it is read. */
public class Peekable extends PushbackInputStream {
  private static final int LENGTH = 1 << 12;

  public Peekable(InputStream in) {
    super(in, LENGTH);
  }

  /** Returns the next 4 KiB, or all that is left, and leaves them to be read. */
  public final byte[] peek() throws IOException {
    byte[] start = readNBytes(LENGTH);
    unread(start);
    return start;
  }
}
