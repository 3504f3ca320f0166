package io.quadflux.arith;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A mutable integer for long sums of products, which allocates nothing per term.
 *
 * <p>An integer is Σ limb[i] × 2^(32 i) with <em>signed</em> limbs, so that adding and subtracting
 * are one operation. A factor's limbs are ints. The accumulator's are longs, whose spare bits take
 * the carries of up to 2^28 products before they need passing on.
 */
final class Accumulator {
  private static final long LOW_BITS = 0xffff_ffffL;

  /** 10^9 is the largest power of ten that is a limb. */
  private static final int DIGITS_PER_STEP = 9;

  private long[] limbs = new long[32];
  private int used;

  /** Returns the signed limbs of an integer, lowest first. */
  static int[] limbsOf(BigInteger value) {
    byte[] bytes = value.toByteArray();
    int[] limbs = new int[(value.bitLength() + 1) / Integer.SIZE + 1];
    int extension = value.signum() >> 1;
    long carry = 0;
    for (int i = 0; i < limbs.length; i++) {
      long total = (wordBefore(bytes, bytes.length - 4 * i, extension) & LOW_BITS) + carry;
      limbs[i] = (int) total;
      carry = carryOf(total);
    }
    return limbs;
  }

  /** The four big-endian bytes before a place, with those before the array taken from the sign. */
  private static int wordBefore(byte[] bytes, int end, int extension) {
    if (end >= Integer.BYTES) {
      return bytes[end - 4] << 24
          | (bytes[end - 3] & 0xff) << 16
          | (bytes[end - 2] & 0xff) << 8
          | (bytes[end - 1] & 0xff);
    }
    int word = extension;
    for (int at = 0; at < end; at++) {
      word = (word << Byte.SIZE) | (bytes[at] & 0xff);
    }
    return word;
  }

  /** Adds factor × multiplier. */
  void addProduct(int[] factor, long multiplier) {
    long high = carryOf(multiplier);
    addShifted(factor, multiplier - (high << Integer.SIZE), 0);
    addShifted(factor, high, 1);
  }

  /** Adds factor × multiplier. */
  void addProduct(int[] factor, int[] multiplier) {
    for (int i = 0; i < multiplier.length; i++) {
      addShifted(factor, multiplier[i], i);
    }
  }

  private void addShifted(int[] factor, long limb, int shift) {
    if (limb == 0) {
      return;
    }
    extendTo(shift + factor.length + 1);
    long[] sum = limbs;
    long high = 0;
    for (int i = 0; i < factor.length; i++) {
      long product = factor[i] * limb;
      sum[shift + i] += (product & LOW_BITS) + high;
      high = product >> Integer.SIZE;
    }
    sum[shift + factor.length] += high;
  }

  /** Multiplies by 10^power. */
  void shiftDigits(int power) {
    for (int left = power; left > 0 && used > 0; left -= DIGITS_PER_STEP) {
      multiply(Integers.timesTenTo(1, Math.min(left, DIGITS_PER_STEP)));
    }
  }

  private void multiply(long factor) {
    long carry = 0;
    long high = 0;
    for (int i = 0; i < used; i++) {
      long total = limbs[i] + carry;
      carry = carryOf(total);
      long product = (int) total * factor + high;
      limbs[i] = (int) product;
      high = carryOf(product);
    }
    long top = carry * factor + high;
    if (top != 0) {
      extendTo(used + 1);
      limbs[used - 1] = top;
    }
  }

  /** Returns the value times 10^exponent, and starts again from zero. */
  Rational takeDecimal(int exponent) {
    byte[] bytes = new byte[4 * (used + 1)];
    long carry = 0;
    for (int i = 0; i <= used; i++) {
      carry += i < used ? limbs[i] : 0;
      int at = bytes.length - 4 * i;
      bytes[at - 1] = (byte) carry;
      bytes[at - 2] = (byte) (carry >> 8);
      bytes[at - 3] = (byte) (carry >> 16);
      bytes[at - 4] = (byte) (carry >> 24);
      carry >>= Integer.SIZE;
    }
    Arrays.fill(limbs, 0, used, 0);
    used = 0;
    return Rational.decimal(new BigInteger(bytes), exponent);
  }

  private void extendTo(int length) {
    if (length > limbs.length) {
      limbs = Arrays.copyOf(limbs, 2 * length);
    }
    used = Math.max(used, length);
  }

  /** Returns c in value = c × 2^32 + (int) value. */
  private static long carryOf(long value) {
    return (value >> Integer.SIZE) + ((value >> (Integer.SIZE - 1)) & 1);
  }
}
