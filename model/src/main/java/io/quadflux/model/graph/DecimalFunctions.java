package io.quadflux.model.graph;

import static java.math.BigDecimal.ONE;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.quadflux.arith.Elementary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The elementary functions by big-math, which shares nothing with the solver's arithmetics. Domains
 * are tested here, and digits are added where a formula cancels.
 */
final class DecimalFunctions {
  /** An angle costs a digit of π for each of its own before the point. */
  private static final int LARGEST_ANGLE_EXPONENT = 400;

  private static final int GUARD_DIGITS = 5;

  /** The most that cancel in a logarithm which a double can tell from zero. */
  private static final int DOUBLE_DIGITS = 17;

  private final MathContext digits;

  DecimalFunctions(MathContext digits) {
    this.digits = digits;
  }

  static boolean isExponential(Elementary function) {
    return function == Elementary.EXP || function == Elementary.SINH || function == Elementary.COSH;
  }

  BigDecimal apply(Elementary function, BigDecimal x) {
    requireDomain(function, x);
    long exponent = Decimals.exponent(x);
    if (x.signum() == 0 || 2 * exponent < -digits.getPrecision() - 2) {
      switch (function) {
        case SIN, TAN, ASIN, ATAN, SINH, TANH, ASINH, ATANH -> {
          return x;
        }
        case COS, COSH -> {
          return ONE;
        }
        default -> {}
      }
    }
    if (function == Elementary.ACOSH) {
      exponent = Decimals.exponent(x.subtract(ONE, digits));
    }
    int extra = (int) Math.min(Math.abs(exponent), LARGEST_ANGLE_EXPONENT);
    MathContext wide = new MathContext(digits.getPrecision() + GUARD_DIGITS + extra);
    return compute(function, x, wide).round(digits);
  }

  private BigDecimal compute(Elementary function, BigDecimal x, MathContext wide) {
    return switch (function) {
      case SQRT -> sqrt(x, digits);
      case EXP -> exp(x, digits);
      case LOG -> log(x, digits);
      case LOG10 -> log(x, wide).divide(log(BigDecimal.TEN, wide), wide);
      case SIN -> BigDecimalMath.sin(x.round(wide), wide);
      case COS -> BigDecimalMath.cos(x.round(wide), wide);
      case TAN -> BigDecimalMath.tan(x.round(wide), wide);
      case ASIN -> arc(x, cosineOfArc(x, wide), wide);
      case ACOS -> arc(cosineOfArc(x, wide), x, wide);
      case ATAN -> arc(x, ONE, wide);
      case SINH -> half(exp(x, wide).subtract(exp(x.negate(), wide), wide));
      case COSH -> half(exp(x, wide).add(exp(x.negate(), wide), wide));
      case TANH -> withSignOf(x, tanh(x.abs(), wide));
      case ASINH ->
          withSignOf(x, log(x.abs().add(sqrt(x.multiply(x).add(ONE, wide), wide), wide), wide));
      case ACOSH -> log(x.add(sqrt(x.multiply(x).subtract(ONE, wide), wide), wide), wide);
      case ATANH -> half(log(ONE.add(x).divide(ONE.subtract(x), wide), wide));
    };
  }

  private static void requireDomain(Elementary function, BigDecimal x) {
    boolean inside =
        switch (function) {
          case SQRT -> x.signum() >= 0;
          case LOG, LOG10 -> x.signum() > 0;
          case ASIN, ACOS -> x.abs().compareTo(ONE) <= 0;
          case ATANH -> x.abs().compareTo(ONE) < 0;
          case ACOSH -> x.compareTo(ONE) >= 0;
          case SIN, COS, TAN -> Decimals.exponent(x) <= LARGEST_ANGLE_EXPONENT;
          default -> true;
        };
    if (!inside) {
      String name = function.name().toLowerCase(Locale.ROOT);
      throw new ArithmeticException("it takes " + name + " of " + x.round(MathContext.DECIMAL32));
    }
  }

  private static BigDecimal sqrt(BigDecimal x, MathContext context) {
    int shift = (int) (Decimals.exponent(x) / 2);
    BigDecimal near = x.round(context).scaleByPowerOfTen(-2 * shift);
    return BigDecimalMath.sqrt(near, context).scaleByPowerOfTen(shift);
  }

  private static BigDecimal exp(BigDecimal x, MathContext context) {
    if (Decimals.exponent(x) < -context.getPrecision()) {
      return ONE;
    }
    // The argument's digits before the point, ten at most, are lost in the result.
    return BigDecimalMath.exp(x.round(new MathContext(context.getPrecision() + 10)), context);
  }

  /**
   * The logarithm y in double, plus that of x / exp(y) = 1 + d by its series, which gains 12 digits
   * or more a term. That takes one exponential, where big-math's own takes several.
   */
  private static BigDecimal log(BigDecimal x, MathContext context) {
    double near = x.round(MathContext.DECIMAL64).doubleValue();
    if (near < Double.MIN_NORMAL || near > Double.MAX_VALUE) {
      return BigDecimalMath.log(x, context);
    }
    BigDecimal rough = BigDecimal.valueOf(StrictMath.log(near));
    MathContext wide = new MathContext(context.getPrecision() + DOUBLE_DIGITS);
    BigDecimal d =
        (rough.signum() == 0 ? x : x.multiply(exp(rough.negate(), wide))).subtract(ONE, wide);
    BigDecimal sum = rough.add(d, wide);
    BigDecimal power = d;
    for (int k = 2; k <= 2 + context.getPrecision() / 12; k++) {
      power = power.multiply(d, wide).negate();
      sum = sum.add(power.divide(BigDecimal.valueOf(k), wide), wide);
    }
    return sum.round(context);
  }

  private static BigDecimal tanh(BigDecimal positive, MathContext context) {
    if (positive.doubleValue() > 2.0 * context.getPrecision()) {
      return ONE;
    }
    BigDecimal square = exp(positive.add(positive), context);
    return square.subtract(ONE).divide(square.add(ONE), context);
  }

  private static BigDecimal cosineOfArc(BigDecimal sine, MathContext context) {
    return sqrt(ONE.subtract(sine.multiply(sine), context), context);
  }

  /**
   * The angle of a point other than the origin, in the right or upper half plane. The point is
   * turned back by its angle in double, since big-math's series is quick only for small angles.
   */
  private static BigDecimal arc(BigDecimal y, BigDecimal x, MathContext context) {
    BigDecimal rough = BigDecimal.valueOf(StrictMath.atan2(y.doubleValue(), x.doubleValue()));
    BigDecimal sine = BigDecimalMath.sin(rough, context);
    BigDecimal cosine = BigDecimalMath.cos(rough, context);
    BigDecimal across = y.multiply(cosine).subtract(x.multiply(sine), context);
    BigDecimal along = x.multiply(cosine).add(y.multiply(sine), context);
    return rough.add(BigDecimalMath.atan(across.divide(along, context), context), context);
  }

  private static BigDecimal half(BigDecimal x) {
    return x.multiply(BigDecimal.valueOf(5, 1));
  }

  private static BigDecimal withSignOf(BigDecimal x, BigDecimal magnitude) {
    return x.signum() < 0 ? magnitude.negate() : magnitude;
  }
}
