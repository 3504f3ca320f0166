package io.quadflux.cobra.expression;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A ratio of two decimals whose division is put off to the end. A formula of ordinary length is
 * thus evaluated exactly, so terms that cancel leave a true zero and no tiny matrix entry.
 */
final class Quotient {
  /** Digits of a fractional power: enough to lose twenty by cancellation and still round right. */
  private static final MathContext POWER = new MathContext(Expression.DIGITS + 20);

  /** Longer numbers are rounded to this length, which bounds the time of any formula. */
  private static final MathContext LONGEST = new MathContext(400);

  private static final int LARGEST_EXPONENT = Rational.MAX_PARSED_EXPONENT;

  private final BigDecimal top;
  private final BigDecimal bottom;

  private Quotient(BigDecimal top, BigDecimal bottom) {
    this.top = bounded(top);
    this.bottom = bounded(bottom);
  }

  static Quotient of(BigDecimal value) {
    return new Quotient(value, BigDecimal.ONE);
  }

  static Quotient of(Rational value) {
    return new Quotient(new BigDecimal(value.numerator()), new BigDecimal(value.denominator()));
  }

  Quotient negate() {
    return new Quotient(top.negate(), bottom);
  }

  Quotient reciprocal() {
    if (top.signum() == 0) {
      throw new ArithmeticException("it divides by zero");
    }
    return new Quotient(bottom, top);
  }

  Quotient add(Quotient other) {
    return bottom.compareTo(other.bottom) == 0
        ? new Quotient(top.add(other.top), bottom)
        : new Quotient(
            top.multiply(other.bottom).add(other.top.multiply(bottom)),
            bottom.multiply(other.bottom));
  }

  Quotient multiply(Quotient other) {
    return new Quotient(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Quotient pow(Quotient exponent) {
    BigDecimal power = exponent.top.divide(exponent.bottom, POWER);
    if (power.signum() < 0) {
      return reciprocal().pow(exponent.negate());
    }
    BigDecimal base = top.divide(bottom, POWER);
    if (power.doubleValue() * (1 + Math.abs(decimalExponent(base))) > LARGEST_EXPONENT) {
      throw outOfRange();
    }
    if (BigDecimalMath.isIntValue(power)) {
      int count = power.intValueExact();
      return new Quotient(top.pow(count, LONGEST), bottom.pow(count, LONGEST));
    }
    if (base.signum() < 0) {
      throw new ArithmeticException("it takes a fractional power of a negative number");
    }
    return of(base.signum() == 0 ? base : BigDecimalMath.pow(base, power, POWER));
  }

  Rational round(int digits) {
    return Rational.of(top).divideUnreduced(Rational.of(bottom)).round(digits);
  }

  private static BigDecimal bounded(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs(decimalExponent(value)) > LARGEST_EXPONENT) {
      throw outOfRange();
    }
    return value.round(LONGEST);
  }

  private static long decimalExponent(BigDecimal value) {
    return value.precision() - 1L - value.scale();
  }

  private static ArithmeticException outOfRange() {
    return new ArithmeticException("a term's exponent is beyond " + LARGEST_EXPONENT);
  }
}
