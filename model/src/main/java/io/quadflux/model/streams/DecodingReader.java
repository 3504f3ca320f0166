package io.quadflux.model.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes text whose encoding nobody stated. The formats here begin with an ASCII character, so
 * UTF-16 and UTF-32 show by a byte-order mark or by their zero bytes. The rest is UTF-8 where it
 * can be, and Windows-1252 where it cannot.
 */
public final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 16;
  public static final char NO_BREAK_SPACE = 0xa0;
  public static final char BYTE_ORDER_MARK = 0xfeff;

  /** What a user is told of a file for which {@link #usedCodePage} holds. */
  public static final String GUESSED = "is not UTF-8, and is read as Windows-1252";

  private final InputStream in;
  private final boolean plainSpaces;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private boolean started;
  private boolean exhausted;
  private volatile boolean usedCodePage;

  /** With plain spaces, the no-break spaces of pasted text become ordinary ones. */
  public DecodingReader(InputStream in, boolean plainSpaces) {
    this.in = in;
    this.plainSpaces = plainSpaces;
  }

  /** Returns whether any byte so far was read as Windows-1252, which is a guess. */
  public boolean usedCodePage() {
    return usedCodePage;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (length > 0 && !chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    boolean first = !started;
    started = true;
    do {
      fill();
    } while (first && !exhausted && bytes.remaining() < Integer.BYTES);
    if (first) {
      decoder = detect(bytes.array(), bytes.limit()).newDecoder();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, exhausted);
    boolean ascii = !result.isError() && bytes.position() == chars.position();
    while (result.isError()) {
      decodeOneLegacyByte();
      result = decoder.decode(bytes, chars, exhausted);
    }
    chars.flip();
    if (first && chars.hasRemaining() && chars.get(0) == BYTE_ORDER_MARK) {
      chars.position(1);
    }
    if (plainSpaces && !ascii) {
      replaceOddSpaces(chars.array(), chars.limit());
    }
  }

  private static void replaceOddSpaces(char[] text, int length) {
    for (int at = 0; at < length; at++) {
      text[at] = text[at] == NO_BREAK_SPACE || text[at] == BYTE_ORDER_MARK ? ' ' : text[at];
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = exhausted ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** Returns the encoding of a text that begins with so many bytes. */
  public static Charset detect(byte[] first, int length) {
    if (length < Integer.BYTES) {
      return StandardCharsets.UTF_8;
    }
    int start = ByteBuffer.wrap(first).getInt();
    int unit = start >>> Character.SIZE;
    if (start == 0xfffe0000 || (start & 0x00ffffff) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (unit == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (unit == 0xfffe || (unit & 0xff) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return unit == 0xfeff || unit <= 0xff ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private void decodeOneLegacyByte() throws IOException {
    if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
      throw new IOException("the file is not text, or its " + decoder.charset() + " is damaged");
    }
    byte legacy = bytes.get();
    char known = new String(new byte[] {legacy}, Charset.forName("windows-1252")).charAt(0);
    // The five bytes that the code page leaves out must stay distinct, as Windows keeps them.
    chars.put(known == 0xfffd ? (char) (legacy & 0xff) : known);
    usedCodePage = true;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
