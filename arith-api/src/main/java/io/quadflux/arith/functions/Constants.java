package io.quadflux.arith.functions;

import io.quadflux.arith.Rational;
import java.math.BigInteger;

/** π/2, log 2 and log 10 to any number of bits, and angles reduced with as many as they need. */
public final class Constants {
  /** Each term of a series is cut off, and there are far fewer than 2^32 of them. */
  private static final int GUARD_BITS = 40;

  /** Enough to reduce any angle within a double's range in Quad. */
  private static final int KEPT_PLACES = 1500;

  private static final BigInteger HALF_PI = machin(KEPT_PLACES);

  /** An angle, modulo 2π, as quarter turns and a rest of at most about π/4 either way. */
  record Reduced(int quarterTurns, Rational rest) {}

  private Constants() {}

  /** Returns π/2 to within 2^(1 − bits). */
  public static Rational halfPi(int bits) {
    return fraction(scaledHalfPi(bits), bits);
  }

  /** Returns log 2 to within 2^(1 − bits). */
  public static Rational log2(int bits) {
    return fraction(inverseTangent(3, 1, bits + 1), bits);
  }

  /** Returns log 10, which is 3 log 2 + log 1.25, to within 2^(3 − bits). */
  static Rational log10(int bits) {
    return log2(bits).multiply(Rational.of(3)).add(fraction(inverseTangent(9, 1, bits + 1), bits));
  }

  /** Reduces an angle other than zero, so that the rest has at least so many right bits. */
  static Reduced reduce(Rational angle, int bits) {
    int places = Math.abs(angle.binaryExponent()) + 2 * bits + GUARD_BITS;
    while (true) {
      BigInteger quarter = scaledHalfPi(places);
      BigInteger scaled = angle.numerator().shiftLeft(places).divide(angle.denominator());
      BigInteger half = quarter.shiftRight(1);
      BigInteger turns = scaled.add(angle.signum() < 0 ? half.negate() : half).divide(quarter);
      BigInteger rest = scaled.subtract(turns.multiply(quarter));
      int spare = rest.bitLength() - bits - 2;
      if (spare > turns.bitLength() + 2) {
        return new Reduced(turns.intValue() & 3, fraction(rest.shiftRight(spare), places - spare));
      }
      places *= 2;
    }
  }

  private static Rational fraction(BigInteger scaled, int places) {
    return Rational.of(scaled, BigInteger.ONE.shiftLeft(places));
  }

  /** Returns π/2 × 2^places. */
  private static BigInteger scaledHalfPi(int places) {
    return places <= KEPT_PLACES ? HALF_PI.shiftRight(KEPT_PLACES - places) : machin(places);
  }

  /** Returns π/2 × 2^places, as 8 atan(1/5) − 2 atan(1/239). */
  private static BigInteger machin(int places) {
    return inverseTangent(5, -1, places + 3).subtract(inverseTangent(239, -1, places + 1));
  }

  /** Returns 2^places times atan(1/n) for the sign −1, or times atanh(1/n) for the sign 1. */
  private static BigInteger inverseTangent(long n, int sign, int places) {
    BigInteger ratio = BigInteger.valueOf(sign * n * n);
    BigInteger power = BigInteger.ONE.shiftLeft(places + GUARD_BITS).divide(BigInteger.valueOf(n));
    BigInteger sum = BigInteger.ZERO;
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(ratio);
    }
    return sum.shiftRight(GUARD_BITS);
  }
}
