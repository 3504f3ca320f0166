package io.quadflux.arith.contract;

import static java.math.BigDecimal.TEN;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The elementary functions by big-math, with digits to spare for whatever cancels in it. */
final class FunctionOracle {
  private final int digits;

  FunctionOracle(int bits) {
    digits = bits / 3 + 10;
  }

  /** A binary or decimal number exactly, and any other to many digits. */
  BigDecimal decimal(Rational value) {
    int places = value.denominator().bitLength() + digits;
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), places, RoundingMode.HALF_EVEN);
  }

  BigDecimal apply(Elementary function, BigDecimal argument) {
    MathContext plain = new MathContext(2 * digits);
    BigDecimal x = argument.round(plain);
    int exponent = BigDecimalMath.exponent(x);
    MathContext ample = new MathContext(2 * digits + Math.abs(exponent));
    // Big-math is slow at extreme magnitudes, where the first term of an expansion is enough.
    boolean huge = exponent > digits;
    boolean tiny = exponent < -digits;
    return switch (function) {
      case SQRT -> x.sqrt(plain);
      case EXP -> BigDecimalMath.exp(x, plain);
      case LOG ->
          huge || tiny
              ? log(BigDecimalMath.mantissa(x)).add(log(TEN).multiply(new BigDecimal(exponent)))
              : log(x);
      case LOG10 -> apply(Elementary.LOG, x).divide(log(TEN), plain);
      case SIN -> BigDecimalMath.sin(withinATurn(argument, ample).round(plain), plain);
      case COS -> BigDecimalMath.cos(withinATurn(argument, ample).round(plain), plain);
      case TAN -> BigDecimalMath.tan(withinATurn(argument, ample).round(plain), plain);
      case ASIN -> BigDecimalMath.asin(x, plain);
      case ACOS -> BigDecimalMath.acos(x, plain);
      case ATAN -> atan2(x, BigDecimal.ONE);
      case SINH -> isLarge(x) ? halfExp(x, x.signum()) : BigDecimalMath.sinh(x, plain);
      case COSH -> isLarge(x) ? halfExp(x, 1) : BigDecimalMath.cosh(x, plain);
      case TANH -> apply(Elementary.SINH, x).divide(apply(Elementary.COSH, x), plain);
      case ASINH -> {
        BigDecimal size = x.abs();
        BigDecimal value =
            huge ? logOfTwice(size) : tiny ? size : BigDecimalMath.asinh(size, ample);
        yield x.signum() < 0 ? value.negate() : value;
      }
      case ACOSH -> huge ? logOfTwice(x) : acosh(argument);
      case ATANH -> tiny ? x : BigDecimalMath.atanh(x, ample);
    };
  }

  BigDecimal pow(BigDecimal base, BigDecimal exponent) {
    BigDecimal log = apply(Elementary.LOG, base.abs());
    BigDecimal size = apply(Elementary.EXP, log.multiply(exponent, new MathContext(2 * digits)));
    return base.signum() < 0 && exponent.toBigIntegerExact().testBit(0) ? size.negate() : size;
  }

  BigDecimal atan2(BigDecimal y, BigDecimal x) {
    MathContext plain = new MathContext(2 * digits);
    if (BigDecimalMath.exponent(y) - BigDecimalMath.exponent(x) > digits) {
      return halfPi().multiply(new BigDecimal(y.signum()));
    }
    return BigDecimalMath.atan2(y.round(plain), x.round(plain), plain);
  }

  BigDecimal halfPi() {
    return BigDecimalMath.pi(new MathContext(2 * digits)).divide(BigDecimal.valueOf(2));
  }

  private BigDecimal log(BigDecimal x) {
    return BigDecimalMath.log(x, new MathContext(2 * digits));
  }

  private BigDecimal logOfTwice(BigDecimal x) {
    return apply(Elementary.LOG, x.add(x));
  }

  /** A double-double can be far nearer to 1 than its precision suggests. */
  private BigDecimal acosh(BigDecimal x) {
    int nearness = Math.max(0, -BigDecimalMath.exponent(x.subtract(BigDecimal.ONE)));
    MathContext context = new MathContext(2 * digits + nearness);
    return BigDecimalMath.acosh(x.round(context), context);
  }

  private boolean isLarge(BigDecimal x) {
    return Math.abs(x.doubleValue()) > 3 * digits;
  }

  /** Big-math's series for sinh and cosh take too long so far out. */
  private BigDecimal halfExp(BigDecimal x, int sign) {
    return apply(Elementary.EXP, x.abs()).divide(BigDecimal.valueOf(2L * sign));
  }

  /** Big-math's own reduction has no more digits than its result. */
  private static BigDecimal withinATurn(BigDecimal x, MathContext ample) {
    return x.abs().compareTo(BigDecimal.ONE) < 0
        ? x
        : x.remainder(BigDecimalMath.pi(ample).multiply(BigDecimal.valueOf(2)));
  }
}
