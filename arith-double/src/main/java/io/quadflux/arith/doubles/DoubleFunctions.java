package io.quadflux.arith.doubles;

import io.quadflux.arith.Elementary;

/**
 * The elementary functions on {@link StrictMath}, which gives the same bits on every machine. A
 * result is not finite where there is none, and for an argument that is not finite.
 */
final class DoubleFunctions {
  /** Beyond this, x² ± 1 rounds to x². */
  private static final double LARGE = 0x1p28;

  private static final double LOG_2 = StrictMath.log(2);

  private DoubleFunctions() {}

  static double apply(Elementary function, double x) {
    if (!Double.isFinite(x)) {
      return Double.NaN;
    }
    return switch (function) {
      case SQRT -> Math.sqrt(x);
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case LOG10 -> StrictMath.log10(x);
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TAN -> StrictMath.tan(x);
      case ASIN -> StrictMath.asin(x);
      case ACOS -> StrictMath.acos(x);
      case ATAN -> StrictMath.atan(x);
      case SINH -> StrictMath.sinh(x);
      case COSH -> StrictMath.cosh(x);
      case TANH -> StrictMath.tanh(x);
      case ASINH -> Math.copySign(asinh(Math.abs(x)), x);
      case ACOSH -> acosh(x);
      case ATANH -> Math.copySign(atanh(Math.abs(x)), x);
    };
  }

  static double pow(double base, double exponent) {
    if (!Double.isFinite(base) || !Double.isFinite(exponent)) {
      return Double.NaN;
    }
    return StrictMath.pow(base, exponent);
  }

  /** Adding zero takes the sign from a negative zero, which would choose the other branch. */
  static double atan2(double y, double x) {
    if (!Double.isFinite(y) || !Double.isFinite(x)) {
      return Double.NaN;
    }
    return StrictMath.atan2(y + 0.0, x + 0.0);
  }

  private static double asinh(double x) {
    if (x > LARGE) {
      return StrictMath.log(x) + LOG_2;
    }
    return StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }

  private static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    if (x > LARGE) {
      return StrictMath.log(x) + LOG_2;
    }
    return StrictMath.log1p((x - 1) + Math.sqrt((x - 1) * (x + 1)));
  }

  private static double atanh(double x) {
    return StrictMath.log1p(2 * x / (1 - x)) / 2;
  }
}
