package io.quadflux.model.nl;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Letters of one byte, integers of four and doubles of eight, with nothing between them. */
final class BinarySource extends Source {
  private final Path file;
  private final InputStream in;
  private final boolean hasShortOpcodes;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).limit(0);

  /** Where in the file the buffer starts. */
  private long offset;

  BinarySource(Path file, InputStream in, long offset, Header header) {
    this.file = file;
    this.in = in;
    this.offset = offset;
    hasShortOpcodes = header.hasShortOpcodes();
    bytes.order(header.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private boolean has(int count) throws IOException {
    if (bytes.remaining() < count) {
      offset += bytes.position();
      bytes.compact();
      int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + read).flip();
    }
    return bytes.remaining() >= count;
  }

  private ByteBuffer next(int count) throws IOException {
    if (!has(count)) {
      throw cutShort();
    }
    return bytes;
  }

  @Override
  int letterOrEnd() throws IOException {
    return has(1) ? Byte.toUnsignedInt(bytes.get()) : END;
  }

  @Override
  void nextRecord() {}

  @Override
  int integer() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  @Override
  int opcode() throws IOException {
    return hasShortOpcodes ? next(Short.BYTES).getShort() : integer();
  }

  @Override
  Rational wholeNumber(boolean isShort) throws IOException {
    return Rational.of(isShort ? next(Short.BYTES).getShort() : integer());
  }

  @Override
  @Nullable Rational numberOrInfinity(int sign) throws IOException {
    double value = next(Double.BYTES).getDouble();
    if (Double.isFinite(value)) {
      return Rational.shortestDecimal(value);
    }
    if (Double.isNaN(value) || Math.signum(value) != sign) {
      throw error("a number here cannot be " + value);
    }
    return null;
  }

  @Override
  String name() throws IOException {
    byte[] name = new byte[count("characters of a name", TextSource.LONGEST_WORD)];
    next(name.length).get(name);
    return new String(name, StandardCharsets.UTF_8);
  }

  @Override
  void skipValue(boolean isReal) throws IOException {
    int size = isReal ? Double.BYTES : Integer.BYTES;
    next(size).position(bytes.position() + size);
  }

  @Override
  InputException error(String reason) {
    return new InputException(file, "at byte " + (offset + bytes.position()) + ", " + reason);
  }

  @Override
  long line() {
    return 0;
  }
}
