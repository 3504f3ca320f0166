package io.quadflux.arith.quad;

import static io.quadflux.arith.quad.Binary128Math.BIAS;
import static io.quadflux.arith.quad.Binary128Math.HIDDEN_BIT;
import static io.quadflux.arith.quad.Binary128Math.HIGH_FRACTION;
import static io.quadflux.arith.quad.Binary128Math.SIGN;

/**
 * A binary number of 180 bits whose exponent has no practical limit, in which binary128's functions
 * are computed. Its value is sign × (a + b / 2^60 + c / 2^120) × 2^(exponent − 59). Each limb has
 * 60 bits, and the first bit of a is set unless the number is zero. Operations cut off, with an
 * error under 2^-174 of the product or of the larger term.
 */
record Wide(int sign, int exponent, long a, long b, long c) {
  static final int LIMB_BITS = 60;
  static final long LIMB = (1L << LIMB_BITS) - 1;
  static final Wide ZERO = new Wide(0, 0, 0, 0, 0);

  /** A finite double, exactly. */
  static Wide of(double value) {
    int exponent = Math.getExponent(value);
    long significand = (long) Math.scalb(Math.abs(value), LIMB_BITS - 1 - exponent);
    return normalized(value < 0 ? -1 : 1, exponent, significand, 0, 0);
  }

  /** A finite binary128, exactly. */
  static Wide of(Binary128 value) {
    int biased = Binary128Math.exponent(value.high());
    long leading = (value.high() & HIGH_FRACTION) | (biased == 0 ? 0 : HIDDEN_BIT);
    return normalized(
        value.high() < 0 ? -1 : 1,
        Math.max(biased, 1) - BIAS,
        (leading << 11) | (value.low() >>> 53),
        (value.low() << 7) & LIMB,
        0);
  }

  /** The number with these limbs, where a may have one bit too many or any number too few. */
  static Wide normalized(int sign, int exponent, long a, long b, long c) {
    if (a == 0) {
      return (b | c) == 0 ? ZERO : normalized(sign, exponent - LIMB_BITS, b, c, 0);
    }
    int shift = Long.numberOfLeadingZeros(a) - (Long.SIZE - LIMB_BITS);
    if (shift < 0) {
      return new Wide(sign, exponent + 1, a >>> 1, joined(a, b, 1), joined(b, c, 1));
    }
    int back = LIMB_BITS - shift;
    return new Wide(
        sign, exponent - shift, joined(a, b, back), joined(b, c, back), joined(c, 0, back));
  }

  /** The nearest binary128, which may be subnormal or infinite. */
  Binary128 rounded() {
    if (sign == 0) {
      return Binary128.ZERO;
    }
    long[] result = new long[2];
    long tail = ((a & 3) << LIMB_BITS) | b | Long.signum(c);
    Binary128Math.normalize(sign < 0 ? SIGN : 0, exponent + BIAS, a >>> 2, tail, result, 0);
    return Binary128.at(result, 0);
  }

  double toDouble() {
    return Math.scalb((double) (sign * a), exponent - (LIMB_BITS - 1));
  }

  Wide negated() {
    return new Wide(-sign, exponent, a, b, c);
  }

  Wide scalb(int power) {
    return sign == 0 ? this : new Wide(sign, exponent + power, a, b, c);
  }

  Wide plus(Wide other) {
    if (sign == 0 || other.sign == 0) {
      return sign == 0 ? other : this;
    }
    return isSmallerThan(other) ? other.plusSmaller(this) : plusSmaller(other);
  }

  Wide times(Wide other) {
    long third =
        upper(a, other.c)
            + upper(b, other.b)
            + upper(c, other.a)
            + ((a * other.b) & LIMB)
            + ((b * other.a) & LIMB);
    long second =
        upper(a, other.b) + upper(b, other.a) + ((a * other.a) & LIMB) + (third >>> LIMB_BITS);
    long first = upper(a, other.a) + (second >>> LIMB_BITS);
    return normalized(
        sign * other.sign, exponent + other.exponent + 1, first, second & LIMB, third & LIMB);
  }

  /** Long division, with digits of 50 bits. */
  Wide over(Wide divisor) {
    Wide inverse = of(0x1p59 / (double) (divisor.sign * divisor.a)).scalb(-divisor.exponent);
    Wide quotient = times(inverse);
    for (int digit = 1; digit < 4; digit++) {
      quotient = quotient.plus(plus(quotient.times(divisor).negated()).times(inverse));
    }
    return quotient;
  }

  private boolean isSmallerThan(Wide other) {
    if (exponent != other.exponent) {
      return exponent < other.exponent;
    }
    if (a != other.a) {
      return a < other.a;
    }
    return b != other.b ? b < other.b : c < other.c;
  }

  private Wide plusSmaller(Wide other) {
    int gap = exponent - other.exponent;
    if (gap >= 3 * LIMB_BITS) {
      return this;
    }
    long x = other.a;
    long y = other.b;
    long z = other.c;
    for (; gap >= LIMB_BITS; gap -= LIMB_BITS) {
      z = y;
      y = x;
      x = 0;
    }
    long direction = (long) sign * other.sign;
    long third = c + direction * joined(y, z, gap);
    long second = b + direction * joined(x, y, gap) + (third >> LIMB_BITS);
    long first = a + direction * (x >>> gap) + (second >> LIMB_BITS);
    return normalized(sign, exponent, first, second & LIMB, third & LIMB);
  }

  /** Returns the lower limb of two that are shifted right together, by up to a whole limb. */
  private static long joined(long upper, long lower, int shift) {
    return ((upper << (LIMB_BITS - shift)) & LIMB) | (lower >>> shift);
  }

  /** Returns the upper limb of the product of two limbs. */
  private static long upper(long left, long right) {
    return Math.multiplyHigh(left << 2, right << 2);
  }
}
