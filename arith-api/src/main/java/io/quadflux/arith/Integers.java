package io.quadflux.arith;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The integer arithmetic beneath {@link Rational}. */
final class Integers {
  static final double LOG2_OF_TEN = 3.321928094887362;

  /** What the checked long operations return on overflow, and pass on when given it. */
  static final long OVERFLOW = Long.MIN_VALUE;

  /** The largest k for which 10^k is a long. */
  static final int LONG_DIGITS = 18;

  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final long[] TENS = new long[LONG_DIGITS + 1];

  /** Enough for the exponents of Quad solutions; higher powers are computed when needed. */
  private static final BigInteger[] FIVES = new BigInteger[160];

  static {
    TENS[0] = 1;
    for (int k = 1; k < TENS.length; k++) {
      TENS[k] = TENS[k - 1] * 10;
    }
    FIVES[0] = BigInteger.ONE;
    for (int k = 1; k < FIVES.length; k++) {
      FIVES[k] = FIVES[k - 1].multiply(FIVE);
    }
  }

  private Integers() {}

  /** Whether the value is a long other than {@link #OVERFLOW}. */
  static boolean isShort(BigInteger value) {
    return value.bitLength() < Long.SIZE && value.longValue() != OVERFLOW;
  }

  static long times(long a, long b) {
    long product = a * b;
    boolean fits = Math.multiplyHigh(a, b) == product >> 63;
    return fits && a != OVERFLOW && b != OVERFLOW ? product : OVERFLOW;
  }

  static long plus(long a, long b) {
    long sum = a + b;
    boolean fits = ((a ^ sum) & (b ^ sum)) >= 0;
    return fits && a != OVERFLOW && b != OVERFLOW ? sum : OVERFLOW;
  }

  static long timesTenTo(long value, long power) {
    return power > LONG_DIGITS ? OVERFLOW : times(value, TENS[(int) power]);
  }

  static BigInteger timesTenTo(BigInteger value, int power) {
    if (power <= LONG_DIGITS) {
      return power == 0 ? value : value.multiply(BigInteger.valueOf(TENS[power]));
    }
    return value.multiply(fiveTo(power)).shiftLeft(power);
  }

  static BigInteger fiveTo(int power) {
    return power < FIVES.length ? FIVES[power] : FIVE.pow(power);
  }

  /** Returns the largest k, at most the limit, for which 5^k divides a nonzero value. */
  static int factorsOfFive(BigInteger value, int limit) {
    BigInteger rest = value;
    int found = 0;
    int stride = 1;
    while (stride > 0 && found < limit) {
      stride = Math.min(stride, limit - found);
      BigInteger[] split = rest.divideAndRemainder(fiveTo(stride));
      if (split[1].signum() == 0) {
        rest = split[0];
        found += stride;
        stride *= 2;
      } else {
        stride /= 2;
      }
    }
    return found;
  }

  /** Returns a bound from above on the number of decimal digits, too large by at most one. */
  static int digitsAtMost(BigInteger value) {
    return (int) ((value.bitLength() + 1) / LOG2_OF_TEN) + 1;
  }

  /**
   * Returns n / d cut off after more than so many digits, with a last digit that is 1 where
   * anything was cut off. It rounds to that many digits as the exact quotient does.
   */
  static BigDecimal stickyQuotient(BigInteger n, BigInteger d, int digits) {
    int places = digits + 3 - (int) Math.floor((n.bitLength() - d.bitLength()) / LOG2_OF_TEN);
    BigInteger[] split =
        timesTenTo(n, Math.max(places, 0)).divideAndRemainder(timesTenTo(d, Math.max(-places, 0)));
    BigInteger sticky = BigInteger.valueOf(split[1].signum());
    return new BigDecimal(split[0].multiply(BigInteger.TEN).add(sticky), places + 1);
  }

  /** Returns value / factor, which is known to be an integer. */
  static BigInteger cancel(BigInteger value, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? value : value.divide(factor);
  }
}
