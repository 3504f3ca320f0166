package io.quadflux.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quadflux.arith.Rational;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the values of one request in order, and refuses those that are malformed. */
final class Request {
  /** Parsing a number takes time quadratic in its length. */
  private static final int LONGEST_NUMBER = 100_000;

  private final ByteBuffer bytes;
  private boolean exact;

  Request(byte[] frame) {
    bytes = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  /** Whether numbers are spelled as texts, here and in the reply. */
  boolean isExact() {
    return exact;
  }

  void setExact(boolean value) {
    exact = value;
  }

  int integer() {
    require(Integer.BYTES);
    return bytes.getInt();
  }

  /** An integer from 0 to count − 1. */
  int choice(String what, int count) {
    return among(what, integer(), count);
  }

  /** An array of integers, each from 0 to count − 1. */
  int[] choices(String what, int count) {
    int[] values = new int[length(Integer.BYTES)];
    for (int k = 0; k < values.length; k++) {
      values[k] = among(what, bytes.getInt(), count);
    }
    return values;
  }

  String text() {
    int length = length(1);
    String text = new String(bytes.array(), bytes.position(), length, UTF_8);
    bytes.position(bytes.position() + length);
    return text;
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int left = length(Integer.BYTES); left > 0; left--) {
      texts.add(text());
    }
    return texts;
  }

  Rational number() {
    return exact ? parse(text()) : decimal(nextDouble());
  }

  /** An array of finite numbers. */
  Rational[] numbers() {
    Rational[] values = new Rational[numberCount()];
    for (int k = 0; k < values.length; k++) {
      values[k] = number();
    }
    return values;
  }

  /** An array of bounds, with null for the given infinity. */
  @Nullable Rational[] bounds(double absent) {
    @Nullable Rational[] values = new Rational[numberCount()];
    for (int k = 0; k < values.length; k++) {
      if (exact) {
        String text = text();
        values[k] = text.equals(absent > 0 ? "inf" : "-inf") ? null : parse(text);
      } else {
        double value = nextDouble();
        values[k] = value == absent ? null : decimal(value);
      }
    }
    return values;
  }

  static void requireEqualLengths(int first, int second) {
    if (first != second) {
      throw new Refusal("its arrays have " + first + " and " + second + " elements");
    }
  }

  private int numberCount() {
    return length(exact ? Integer.BYTES : Double.BYTES);
  }

  private double nextDouble() {
    require(Double.BYTES);
    return bytes.getDouble();
  }

  /** An array's length, which is believed only if the frame has room for that many elements. */
  private int length(int elementBytes) {
    int length = integer();
    if (length < 0) {
      throw new Refusal("an array cannot have " + length + " elements");
    }
    require((long) length * elementBytes);
    return length;
  }

  private void require(long count) {
    if (count > bytes.remaining()) {
      throw new Refusal("the request ends too early");
    }
  }

  private static int among(String what, int value, int count) {
    if (value < 0 || value >= count) {
      throw new Refusal("there is no " + what + " " + value);
    }
    return value;
  }

  private static Rational decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new Refusal(value + " is not allowed here");
    }
    return Rational.shortestDecimal(value);
  }

  private static Rational parse(String text) {
    if (text.length() > LONGEST_NUMBER) {
      throw new Refusal("a number has more than " + LONGEST_NUMBER + " characters");
    }
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }
}
