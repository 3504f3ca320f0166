package io.quadflux.arith.contract;

import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Random;

/**
 * An IEEE 754 binary format, and its rounding worked out in {@link BigDecimal}s.
 *
 * @param precision the bits of the significand, the hidden one included
 * @param maxExponent the exponent of the largest finite number
 */
public record IeeeFormat(int precision, int maxExponent) {
  public static final IeeeFormat BINARY32 = new IeeeFormat(24, 127);
  public static final IeeeFormat BINARY64 = new IeeeFormat(53, 1023);
  public static final IeeeFormat BINARY128 = new IeeeFormat(113, 16383);

  /** The number significand × 2^exponent. Powers of two stay apart to keep decimals short. */
  record Scaled(BigInteger significand, int exponent) {
    Rational value() {
      return Rational.of(new BigDecimal(significand)).scalb(exponent);
    }

    Scaled negate() {
      return new Scaled(significand.negate(), exponent);
    }

    Scaled plus(Scaled other) {
      int low = Math.min(exponent, other.exponent);
      BigInteger aligned = other.significand.shiftLeft(other.exponent - low);
      return new Scaled(significand.shiftLeft(exponent - low).add(aligned), low);
    }

    Scaled times(Scaled other) {
      return new Scaled(significand.multiply(other.significand), exponent + other.exponent);
    }
  }

  /** The exponent of the last bit of a subnormal number. */
  int lowestBit() {
    return 2 - maxExponent - precision;
  }

  /** Returns a nonzero number of the format whose last bit lies as near to 2^exponent as it can. */
  Scaled any(Random random, int exponent) {
    BigInteger run = BigInteger.ONE.shiftLeft(random.nextInt(precision));
    BigInteger bits =
        switch (random.nextInt(5)) {
          case 0 -> run.setBit(precision - 1);
          case 1 -> BigInteger.ONE.shiftLeft(precision).subtract(run);
          case 2 -> run.setBit(random.nextInt(2));
          default -> new BigInteger(precision, random).setBit(precision - 1);
        };
    int lastBit = Math.max(lowestBit(), Math.min(exponent, maxExponent + 1 - precision));
    return new Scaled(random.nextBoolean() ? bits : bits.negate(), lastBit);
  }

  Optional<Scaled> round(Scaled exact) {
    return round(exact, new Scaled(BigInteger.ONE, 0));
  }

  /** Returns the number nearest to a quotient, with ties to even, or nothing if it overflows. */
  Optional<Scaled> round(Scaled dividend, Scaled divisor) {
    BigInteger top = dividend.significand();
    BigInteger bottom = divisor.significand();
    int scale = dividend.exponent() - divisor.exponent();
    int leadingBit = top.abs().bitLength() - bottom.abs().bitLength();
    if (quotient(top, bottom, -leadingBit, RoundingMode.DOWN).signum() == 0) {
      leadingBit--;
    }
    int lastBit = Math.max(leadingBit + scale + 1 - precision, lowestBit());
    BigInteger rounded = quotient(top, bottom, scale - lastBit, RoundingMode.HALF_EVEN);
    return rounded.signum() != 0 && rounded.abs().bitLength() + lastBit > maxExponent + 1
        ? Optional.empty()
        : Optional.of(new Scaled(rounded, lastBit));
  }

  private static BigInteger quotient(
      BigInteger top, BigInteger bottom, int power, RoundingMode mode) {
    return new BigDecimal(top.shiftLeft(Math.max(power, 0)))
        .divide(new BigDecimal(bottom.shiftLeft(Math.max(-power, 0))), 0, mode)
        .toBigIntegerExact();
  }
}
