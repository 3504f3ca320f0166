package io.quadflux.arith.quad;

import static io.quadflux.arith.quad.Binary128Math.BIAS;
import static io.quadflux.arith.quad.Binary128Math.FRACTION_BITS;
import static io.quadflux.arith.quad.Binary128Math.HIDDEN_BIT;
import static io.quadflux.arith.quad.Binary128Math.HIGH_FRACTION;
import static io.quadflux.arith.quad.Binary128Math.HIGH_FRACTION_BITS;
import static io.quadflux.arith.quad.Binary128Math.MAGNITUDE;
import static io.quadflux.arith.quad.Binary128Math.NOT_FINITE;
import static io.quadflux.arith.quad.Binary128Math.SIGN;
import static io.quadflux.arith.quad.Binary128Math.TAIL;
import static io.quadflux.arith.quad.Binary128Math.TAIL_BITS;
import static io.quadflux.arith.quad.Binary128Math.WORKING_BITS;

import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Correctly rounded conversions between binary128, double and {@link Rational}. */
final class Binary128Conversion {
  private static final int DOUBLE_FRACTION_BITS = 52;

  /** Binary128's exponent bias less double's. */
  private static final int REBIAS = BIAS - Double.MAX_EXPONENT;

  /** Above this, whatever underflows in a double's remainder is too small to matter here. */
  private static final double SAFE_REMAINDER = 0x1p-900;

  private Binary128Conversion() {}

  /** Stores a double, which is always exact. */
  static void storeDouble(double value, long[] out, int at) {
    long sign = Double.doubleToRawLongBits(value) & SIGN;
    if (value == 0) {
      Binary128Math.store(sign, 0, out, at);
    } else if (Double.isFinite(value)) {
      int lastBit = Math.getExponent(value) - DOUBLE_FRACTION_BITS;
      long significand = (long) Math.scalb(Math.abs(value), -lastBit);
      Binary128Math.normalize(sign, lastBit + BIAS + WORKING_BITS - 1, 0, significand, out, at);
    } else {
      long high = Double.isNaN(value) ? Binary128Math.NAN : sign | Binary128Math.INFINITY;
      Binary128Math.store(high, 0, out, at);
    }
  }

  /** Stores the nearest number to an exact value. */
  static void storeRational(Rational value, long[] out, int at) {
    double nearest = value.doubleValue();
    boolean inRange = Math.abs(nearest) > SAFE_REMAINDER && Double.isFinite(nearest);
    if (value.isZero() || (inRange && value.doubleRemainder() == 0)) {
      storeDouble(nearest, out, at);
      return;
    }
    BigInteger numerator = value.numerator().abs();
    BigInteger denominator = value.denominator();
    // The quotient gets 119 or 120 bits.
    int shift = WORKING_BITS - 1 - (numerator.bitLength() - denominator.bitLength());
    BigInteger[] split =
        numerator
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    Binary128Math.normalize(
        value.signum() < 0 ? SIGN : 0,
        BIAS + WORKING_BITS - 1 - shift,
        split[0].shiftRight(TAIL_BITS).longValue(),
        (split[0].longValue() & TAIL) | split[1].signum(),
        out,
        at);
  }

  /** Returns the exact value of a finite number. */
  static Rational toRational(long high, long low) {
    int exponent = Binary128Math.exponent(high);
    if (exponent == NOT_FINITE) {
      throw new IllegalArgumentException(toDouble(high, low) + " is not a finite number");
    }
    if (Binary128Math.isZero(high, low)) {
      return Rational.ZERO;
    }
    long leading = (high & HIGH_FRACTION) | (exponent == 0 ? 0 : HIDDEN_BIT);
    byte[] bytes = ByteBuffer.allocate(2 * Long.BYTES).putLong(leading).putLong(low).array();
    return Rational.decimal(new BigInteger(high < 0 ? -1 : 1, bytes), 0)
        .scalb(Math.max(exponent, 1) - BIAS - FRACTION_BITS);
  }

  /** Returns the nearest double. */
  static double toDouble(long high, long low) {
    if (isWellInsideDouble(high)) {
      return roundedToDouble(high, low);
    }
    if (Binary128Math.isNaN(high, low)) {
      return Double.NaN;
    }
    int exponent = Binary128Math.exponent(high) - BIAS;
    if (exponent > Double.MAX_EXPONENT) {
      return high < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (exponent < Double.MIN_EXPONENT - DOUBLE_FRACTION_BITS - 1) {
      return high < 0 ? -0.0 : 0.0;
    }
    return toRational(high, low).doubleValue();
  }

  /** As {@link #toDouble}, but a finite nonzero number stays finite and normal. */
  static double approximation(long high, long low) {
    return isWellInsideDouble(high) ? roundedToDouble(high, low) : clamped(high, low);
  }

  private static double clamped(long high, long low) {
    if (Binary128Math.isZero(high, low)) {
      return 0;
    }
    double nearest = toDouble(high, low);
    if (Binary128Math.exponent(high) == NOT_FINITE) {
      return nearest;
    }
    double magnitude = Math.min(Math.max(Math.abs(nearest), Double.MIN_NORMAL), Double.MAX_VALUE);
    return Math.copySign(magnitude, nearest);
  }

  /** Whether the number rounds to a normal double whatever its fraction. */
  private static boolean isWellInsideDouble(long high) {
    int exponent = Binary128Math.exponent(high) - BIAS;
    return exponent >= Double.MIN_EXPONENT && exponent < Double.MAX_EXPONENT;
  }

  private static double roundedToDouble(long high, long low) {
    long cut = (((high & MAGNITUDE) - ((long) REBIAS << HIGH_FRACTION_BITS)) << 4) | (low >>> 60);
    long carry = ((low & (-1L >>> 4)) + (-1L >>> 5) + (cut & 1)) >>> 60;
    return Double.longBitsToDouble((high & SIGN) | (cut + carry));
  }
}
