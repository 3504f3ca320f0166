package io.quadflux.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Correctly rounded conversions between {@link Rational} and double. */
final class DoubleConversion {
  private static final int PRECISION = 53;
  private static final long HIDDEN_BIT = 1L << (PRECISION - 1);

  /** The exponent of the last bit of a subnormal. */
  private static final int LOWEST_BIT = Double.MIN_EXPONENT - (PRECISION - 1);

  /** Past this binary exponent, either way, every number rounds to infinity or to zero. */
  private static final int OUT_OF_RANGE = 1100;

  /** Four times a divisor below this is a long, as the residual of a quotient must be. */
  private static final long DIVISOR_LIMIT = 1L << 61;

  /** The largest k with 5^k below {@link #DIVISOR_LIMIT}. */
  private static final int SHORT_PLACES = 26;

  /** No two decimals of this many digits round to the same normal double. */
  private static final int UNIQUE_DIGITS = 15;

  private static final long UNIQUE_LIMIT = 1_000_000_000_000_000L;

  private DoubleConversion() {}

  static Rational exactly(double value) {
    requireFinite(value);
    int lastBit = lastBit(value);
    return Rational.of(significand(value)).scalb(lastBit);
  }

  static Rational shortestDecimal(double value) {
    requireFinite(value);
    if (value == Math.rint(value) && Math.abs(value) < UNIQUE_LIMIT) {
      return Rational.of((long) value);
    }
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    // Before Java 19 this spelling reads back, but is sometimes longer than it need be.
    Rational spelled = Rational.parse(Double.toString(value));
    if (normal && spelled.wide == null && Math.abs(spelled.mantissa) < UNIQUE_LIMIT) {
      return spelled;
    }
    BigDecimal exact = new BigDecimal(value);
    // Twice as much rounds to a power of two from above as from below.
    boolean lopsided = Math.abs(significand(value)) == HIDDEN_BIT;
    for (int digits = normal ? UNIQUE_DIGITS : 1; ; digits++) {
      Rational near = Rational.of(exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
      if (lopsided && near.doubleValue() != value) {
        near = Rational.of(exact.round(new MathContext(digits, RoundingMode.UP)));
      }
      if (near.doubleValue() == value) {
        return near;
      }
    }
  }

  static double nearest(Rational x) {
    if (x.isZero()) {
      return 0;
    }
    long divisor = shortDivisor(x);
    if (divisor != 0) {
      return Math.scalb(quotient(shortDividend(x), divisor), x.exponent);
    }
    double size = x.roughLog2();
    if (Math.abs(size) > OUT_OF_RANGE) {
      return Math.copySign(size > 0 ? Double.POSITIVE_INFINITY : 0, x.signum());
    }
    return quotient(wideDividend(x), wideDivisor(x), x.exponent);
  }

  static double remainder(Rational x, double nearest) {
    if (nearest == 0 || Double.isInfinite(nearest)) {
      return 0;
    }
    // x - nearest = (p - s q 2^gap) / q × 2^exponent, where nearest = s × 2^lastBit
    long significand = significand(nearest);
    int gap = lastBit(nearest) - x.exponent;
    long divisor = shortDivisor(x);
    if (divisor != 0 && gap <= 0) {
      long residual = residual(shortDividend(x), divisor, significand, -gap);
      return Math.scalb(quotient(residual, divisor), lastBit(nearest));
    }
    BigInteger q = wideDivisor(x);
    BigInteger residual =
        wideDividend(x)
            .shiftLeft(Math.max(-gap, 0))
            .subtract(q.multiply(BigInteger.valueOf(significand)).shiftLeft(Math.max(gap, 0)));
    return quotient(residual, q, x.exponent + Math.min(gap, 0));
  }

  /** Returns q in x = p / q × 2^exponent where p and q are short enough for longs, else 0. */
  private static long shortDivisor(Rational x) {
    if (x.wide != null || x.exponent < -SHORT_PLACES || x.divisor >= DIVISOR_LIMIT) {
      return 0;
    }
    if (x.exponent > 0) {
      return Integers.timesTenTo(x.mantissa, x.exponent) == Integers.OVERFLOW ? 0 : 1;
    }
    return x.exponent == 0 ? x.divisor : Integers.fiveTo(-x.exponent).longValue();
  }

  private static long shortDividend(Rational x) {
    return x.exponent > 0 ? Integers.timesTenTo(x.mantissa, x.exponent) >> x.exponent : x.mantissa;
  }

  private static BigInteger wideDividend(Rational x) {
    return x.exponent > 0
        ? x.wideMantissa().multiply(Integers.fiveTo(x.exponent))
        : x.wideMantissa();
  }

  private static BigInteger wideDivisor(Rational x) {
    return x.exponent < 0 ? Integers.fiveTo(-x.exponent) : x.wideDivisor();
  }

  /** Returns the double nearest p / q, by correcting an estimate with its exact residual. */
  private static double quotient(long p, long q) {
    double estimate = (double) p / (double) q;
    if (p == 0 || q == 1 || (Math.abs(p) | q) < 2 * HIDDEN_BIT) {
      return estimate;
    }
    int shift = -lastBit(estimate);
    long significand = significand(estimate);
    if (shift >= 0) {
      long residual = residual(p, q, significand, shift);
      long twiceRest = 2 * Math.floorMod(residual, q);
      significand += Math.floorDiv(residual, q);
      if (twiceRest > q || (twiceRest == q && (significand & 1) != 0)) {
        significand++;
      }
      if (Math.abs(significand) > HIDDEN_BIT && Math.abs(significand) < 2 * HIDDEN_BIT) {
        return Math.scalb((double) significand, -shift);
      }
    }
    return quotient(BigInteger.valueOf(p), BigInteger.valueOf(q), 0);
  }

  /** Returns the double nearest p / q × 2^power. */
  private static double quotient(BigInteger p, BigInteger q, int power) {
    if (p.signum() == 0) {
      return 0;
    }
    // The quotient gets 55 or 56 bits, or fewer if it is subnormal: two or three to round away.
    BigInteger size = p.abs();
    int low = Math.max(size.bitLength() - q.bitLength() + power - PRECISION - 2, LOWEST_BIT - 2);
    int shift = power - low;
    BigInteger[] split =
        size.shiftLeft(Math.max(shift, 0)).divideAndRemainder(q.shiftLeft(Math.max(-shift, 0)));
    long bits = split[0].longValue() | split[1].signum();
    int extra = Math.max(Long.SIZE - Long.numberOfLeadingZeros(bits) - PRECISION, 2);
    long kept = (bits + (1L << (extra - 1)) - 1 + ((bits >> extra) & 1)) >> extra;
    return Math.copySign(Math.scalb((double) kept, low + extra), p.signum());
  }

  /** Returns p × 2^shift − s q, which is known to be a long although its terms overflow. */
  private static long residual(long p, long q, long s, int shift) {
    return (shift < Long.SIZE ? p << shift : 0) - s * q;
  }

  /** Returns the integer s in value = s × 2^{@link #lastBit}. */
  private static long significand(double value) {
    return (long) Math.scalb(value, -lastBit(value));
  }

  private static int lastBit(double value) {
    return Math.max(Math.getExponent(value) - (PRECISION - 1), LOWEST_BIT);
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
  }
}
