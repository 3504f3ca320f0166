package io.quadflux.refine.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Converts between integers and their digits to an odd base, least significant first, by halving.
 * Digits are balanced, between −base/2 and base/2, so negative integers have finitely many too.
 */
final class Radix {
  private final long base;

  /** Entry k is base^(2^k). */
  private final List<BigInteger> squares = new ArrayList<>();

  Radix(long base) {
    this.base = base;
    squares.add(BigInteger.valueOf(base));
  }

  BigInteger power(int exponent) {
    return BigInteger.valueOf(base).pow(exponent);
  }

  /** Returns at least the number of digits of an integer with so many bits. */
  int digitsFor(int bits) {
    return (bits + 1) / (squares.get(0).bitLength() - 1) + 1;
  }

  /** Returns the digits, without leading zeros. */
  long[] digits(BigInteger value) {
    long[] digits = new long[digitsFor(value.bitLength())];
    split(value.abs(), digits, 0, digits.length);
    int length = 0;
    long carry = 0;
    for (int k = 0; k < digits.length; k++) {
      long digit = digits[k] + carry;
      carry = digit > base / 2 ? 1 : 0;
      digits[k] = value.signum() * (digit - carry * base);
      length = digits[k] == 0 ? length : k + 1;
    }
    return Arrays.copyOf(digits, length);
  }

  /** Returns Σ digits[k] base^k over k &lt; count, for digits of any size. */
  BigInteger value(long[] digits, int count) {
    int length = count;
    while (length > 0 && digits[length - 1] == 0) {
      length--;
    }
    return length == 0 ? BigInteger.ZERO : join(digits, 0, length);
  }

  private void split(BigInteger value, long[] digits, int from, int to) {
    if (to - from == 1 || value.signum() == 0) {
      digits[from] = value.longValueExact();
      return;
    }
    int level = level(to - from);
    BigInteger[] halves = value.divideAndRemainder(square(level));
    split(halves[1], digits, from, from + (1 << level));
    split(halves[0], digits, from + (1 << level), to);
  }

  private BigInteger join(long[] digits, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(digits[from]);
    }
    int level = level(to - from);
    int middle = from + (1 << level);
    return join(digits, middle, to).multiply(square(level)).add(join(digits, from, middle));
  }

  /** Returns the largest k with 2^k below a count. */
  private static int level(int count) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count - 1);
  }

  private BigInteger square(int level) {
    while (squares.size() <= level) {
      squares.add(squares.get(squares.size() - 1).pow(2));
    }
    return squares.get(level);
  }
}
