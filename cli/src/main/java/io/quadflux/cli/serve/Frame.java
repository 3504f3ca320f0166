package io.quadflux.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A frame that is being written: its length, and then values. */
final class Frame {
  /** The most bytes that follow the length, in either direction. */
  static final int LIMIT = 1 << 30;

  private ByteBuffer bytes = allocate(256).putInt(0);

  Frame integer(int value) {
    reserve(Integer.BYTES).putInt(value);
    return this;
  }

  Frame real(double value) {
    reserve(Double.BYTES).putDouble(value);
    return this;
  }

  Frame text(String value) {
    byte[] encoded = value.getBytes(UTF_8);
    integer(encoded.length).reserve(encoded.length).put(encoded);
    return this;
  }

  Frame texts(List<String> values) {
    integer(values.size());
    for (String value : values) {
      text(value);
    }
    return this;
  }

  Frame numbers(List<Rational> values, boolean exact) {
    integer(values.size());
    for (Rational value : values) {
      if (exact) {
        text(value.toUnreducedString());
      } else {
        real(value.doubleValue());
      }
    }
    return this;
  }

  /** What follows the length. */
  byte[] values() {
    byte[] values = new byte[bytes.position() - Integer.BYTES];
    bytes.get(Integer.BYTES, values);
    return values;
  }

  void writeTo(OutputStream out) throws IOException {
    bytes.putInt(0, bytes.position() - Integer.BYTES);
    out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
    out.flush();
  }

  private ByteBuffer reserve(int count) {
    if (count > bytes.remaining()) {
      long needed = (long) bytes.position() + count;
      long most = LIMIT + Integer.BYTES;
      if (needed > most) {
        throw new Refusal("the reply would be longer than " + LIMIT + " bytes");
      }
      bytes = allocate((int) Math.min(2 * needed, most)).put(bytes.flip());
    }
    return bytes;
  }

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
