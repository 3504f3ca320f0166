package io.quadflux.arith;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Two successive remainders of Euclid's algorithm on (a, b), advanced in place by Lehmer's method
 * (Knuth, TAOCP 4.5.2): the quotients are found from the leading 62 bits alone, and then applied to
 * the long numbers in one pass.
 *
 * <p>On request it also keeps the cofactors t, for which remainder ≡ ±t b (mod a). Numbers are
 * arrays of 32-bit limbs, least significant first.
 */
final class LehmerSequence {
  private static final long LIMB = 0xFFFF_FFFFL;

  /** Keeps the multipliers below 2^31, so that a combination of two limbs fits in a long. */
  private static final int LEADING_BITS = 62;

  /** Zero limbs above the top one, which let {@link #bitsFrom} read three limbs anywhere. */
  private static final int SPARE_LIMBS = 3;

  private final int[] previous;
  private final int[] current;
  private final int[] previousCofactor;
  private final int[] currentCofactor;
  private int length;
  private int cofactorLength;

  private LehmerSequence(BigInteger a, BigInteger b, boolean keepsCofactors) {
    int capacity = a.bitLength() / Integer.SIZE + SPARE_LIMBS;
    previous = new int[capacity];
    current = new int[capacity];
    previousCofactor = new int[keepsCofactors ? capacity : 0];
    currentCofactor = new int[previousCofactor.length];
    length = load(a, previous);
    load(b, current);
    if (keepsCofactors) {
      cofactorLength = load(BigInteger.ONE, currentCofactor);
    }
  }

  /** Starts at a ≥ b ≥ 0, with a positive. */
  static LehmerSequence of(BigInteger a, BigInteger b) {
    return new LehmerSequence(a, b, false);
  }

  /** As {@link #of}, and keeps the cofactors. */
  static LehmerSequence withCofactors(BigInteger a, BigInteger b) {
    return new LehmerSequence(a, b, true);
  }

  BigInteger previous() {
    return valueOf(previous, length);
  }

  BigInteger current() {
    return valueOf(current, length);
  }

  /** Returns the magnitude of the current remainder's cofactor. */
  BigInteger cofactor() {
    return valueOf(currentCofactor, cofactorLength);
  }

  /**
   * Advances until the leading bits do not determine the next quotient. It never passes one of 2^31
   * or more.
   */
  void advanceToLongQuotient() {
    boolean advanced = true;
    while (advanced) {
      advanced = advanceByLeadingBits();
    }
  }

  /** Takes one step by a full division, in a sequence with cofactors and a nonzero remainder. */
  void divide() {
    BigInteger divisor = current();
    BigInteger[] split = previous().divideAndRemainder(divisor);
    BigInteger cofactor = cofactor();
    BigInteger next = valueOf(previousCofactor, cofactorLength).add(split[0].multiply(cofactor));
    length = load(divisor, previous);
    load(split[1], current);
    load(cofactor, previousCofactor);
    cofactorLength = load(next, currentCofactor);
  }

  private boolean advanceByLeadingBits() {
    int bits = length * Integer.SIZE - Integer.numberOfLeadingZeros(previous[length - 1]);
    int shift = Math.max(bits - LEADING_BITS, 0);
    long x = bitsFrom(previous, shift);
    long y = bitsFrom(current, shift);
    // x = ±(u0 x₀ − v0 y₀) and y = ∓(u1 x₀ − v1 y₀), with the sign changing at each step.
    long u0 = 1;
    long v0 = 0;
    long u1 = 0;
    long v1 = 1;
    long sign = 1;
    while (y != 0) {
      long quotient = x / y;
      long remainder = x - quotient * y;
      long v2 = v0 + quotient * v1;
      // Collins's condition: the bits left out cannot change this quotient.
      if (remainder < v2 || y - remainder < v2 + v1) {
        break;
      }
      long u2 = u0 + quotient * u1;
      x = y;
      y = remainder;
      u0 = u1;
      v0 = v1;
      u1 = u2;
      v1 = v2;
      sign = -sign;
    }
    if (v0 == 0) {
      return false;
    }
    combineRemainders(sign * u0, -sign * v0, -sign * u1, sign * v1);
    if (cofactorLength > 0) {
      combineCofactors(u0, v0, u1, v1);
    }
    return true;
  }

  private void combineRemainders(long u0, long v0, long u1, long v1) {
    long first = 0;
    long second = 0;
    for (int k = 0; k < length; k++) {
      long x = previous[k] & LIMB;
      long y = current[k] & LIMB;
      first = (first >> Integer.SIZE) + (u0 * x + v0 * y);
      second = (second >> Integer.SIZE) + (u1 * x + v1 * y);
      previous[k] = (int) first;
      current[k] = (int) second;
    }
    while (previous[length - 1] == 0) {
      length--;
    }
  }

  private void combineCofactors(long u0, long v0, long u1, long v1) {
    long first = 0;
    long second = 0;
    for (int k = 0; k <= cofactorLength; k++) {
      long x = previousCofactor[k] & LIMB;
      long y = currentCofactor[k] & LIMB;
      first = (first >>> Integer.SIZE) + (u0 * x + v0 * y);
      second = (second >>> Integer.SIZE) + (u1 * x + v1 * y);
      previousCofactor[k] = (int) first;
      currentCofactor[k] = (int) second;
    }
    if (currentCofactor[cofactorLength] != 0) {
      cofactorLength++;
    }
  }

  /** Returns number ≫ shift, which must fit in a long. */
  private static long bitsFrom(int[] number, int shift) {
    int limb = shift / Integer.SIZE;
    int offset = shift % Integer.SIZE;
    long upper = ((long) number[limb + 2] << Integer.SIZE) | (number[limb + 1] & LIMB);
    return (upper << (Integer.SIZE - offset)) | ((number[limb] & LIMB) >>> offset);
  }

  /** Stores a number that is not negative, and returns how many limbs it has. */
  private static int load(BigInteger value, int[] limbs) {
    Arrays.fill(limbs, 0);
    byte[] bytes = value.toByteArray();
    for (int k = 0; k < bytes.length; k++) {
      limbs[k / Integer.BYTES] |=
          (bytes[bytes.length - 1 - k] & 0xFF) << (k % Integer.BYTES * Byte.SIZE);
    }
    return (value.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
  }

  private static BigInteger valueOf(int[] limbs, int count) {
    byte[] bytes = new byte[count * Integer.BYTES];
    for (int k = 0; k < bytes.length; k++) {
      bytes[bytes.length - 1 - k] =
          (byte) (limbs[k / Integer.BYTES] >>> (k % Integer.BYTES * Byte.SIZE));
    }
    return new BigInteger(1, bytes);
  }
}
