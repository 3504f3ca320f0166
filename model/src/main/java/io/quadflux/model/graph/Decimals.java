package io.quadflux.model.graph;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Arithmetic on {@link Quotient}s that rounds only where it must, and remembers whether it has. An
 * operation without a real result throws an {@link ArithmeticException} that says why.
 */
final class Decimals {
  /** Numbers stay exact up to this length at least. Rounding longer ones bounds the time. */
  private static final int LONGEST = 400;

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final MathContext digits;
  private final MathContext longest;
  private final int largestExponent;
  private final DecimalFunctions functions;
  private boolean exact = true;

  /**
   * @param digits of an irrational result
   * @param largestExponent the power of ten beyond which a term is out of range
   */
  Decimals(int digits, int largestExponent) {
    this.digits = new MathContext(digits);
    this.longest = new MathContext(Math.max(LONGEST, 4 * digits));
    this.largestExponent = largestExponent;
    functions = new DecimalFunctions(this.digits);
  }

  boolean hasRounded() {
    return !exact;
  }

  /** A given number, if it is within range. */
  Quotient admit(Quotient value) {
    return bounded(value.top(), value.bottom());
  }

  Quotient add(Quotient a, Quotient b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.signum() == 0 ? b : a;
    }
    return a.bottom().compareTo(b.bottom()) == 0
        ? bounded(sum(a.top(), b.top()), a.bottom())
        : bounded(
            sum(a.top().multiply(b.bottom()), b.top().multiply(a.bottom())),
            a.bottom().multiply(b.bottom()));
  }

  /** Drops a term that is too small to show, rather than write out the zeros before it. */
  private BigDecimal sum(BigDecimal a, BigDecimal b) {
    if (Math.abs((long) a.scale() - b.scale()) > 3L * longest.getPrecision()) {
      exact = false;
      return a.add(b, longest);
    }
    return a.add(b);
  }

  Quotient subtract(Quotient a, Quotient b) {
    return add(a, b.negate());
  }

  Quotient multiply(Quotient a, Quotient b) {
    if (a.isPlainOne() || b.isPlainOne()) {
      return a.isPlainOne() ? b : a;
    }
    return bounded(a.top().multiply(b.top()), a.bottom().multiply(b.bottom()));
  }

  Quotient divide(Quotient a, Quotient b) {
    return multiply(a, b.reciprocal());
  }

  int compare(Quotient a, Quotient b) {
    return a.top().multiply(b.bottom()).compareTo(b.top().multiply(a.bottom()));
  }

  Quotient floor(Quotient a) {
    long exponent = exponent(a);
    if (exponent < -1) {
      return a.signum() < 0 ? Quotient.MINUS_ONE : Quotient.ZERO;
    }
    if (exponent > longest.getPrecision()) {
      exact = false;
      return a;
    }
    return Quotient.of(a.top().divide(a.bottom(), 0, RoundingMode.FLOOR));
  }

  Quotient pow(Quotient base, Quotient exponent) {
    if (exponent.signum() <= 0) {
      return exponent.signum() == 0 ? Quotient.ONE : pow(base.reciprocal(), exponent.negate());
    }
    if (base.signum() == 0 || exponent.isPlainOne()) {
      return base;
    }
    Quotient whole = floor(exponent);
    boolean isWhole = compare(whole, exponent) == 0;
    double power = decimal(exponent, MathContext.DECIMAL64).doubleValue();
    long span = Math.max(Math.abs(exponent(base.top())), Math.abs(exponent(base.bottom())));
    if (isWhole && power * (1 + span) <= largestExponent) {
      return wholePower(base, (int) power);
    }
    if (base.signum() < 0) {
      if (!isWhole) {
        throw new ArithmeticException("it takes a fractional power of a negative number");
      }
      Quotient half = divide(whole, Quotient.of(TWO));
      Quotient magnitude = pow(base.negate(), exponent);
      return compare(floor(half), half) == 0 ? magnitude : magnitude.negate();
    }
    Quotient twice = add(exponent, exponent);
    if (!isWhole && power < LONGEST && compare(floor(twice), twice) == 0) {
      return multiply(pow(base, whole), apply(Elementary.SQRT, base));
    }
    return apply(Elementary.EXP, multiply(exponent, apply(Elementary.LOG, base)));
  }

  private Quotient wholePower(Quotient base, int count) {
    Quotient power = Quotient.ONE;
    for (int bit = Integer.highestOneBit(count); bit > 0; bit >>= 1) {
      power = multiply(power, power);
      power = (count & bit) == 0 ? power : multiply(power, base);
    }
    return power;
  }

  Quotient apply(Elementary function, Quotient argument) {
    BigDecimal x = decimal(argument, longest);
    exact = false;
    boolean isLarge = exponent(x) > 3 && Math.abs(x.doubleValue()) > largestExponent * Math.log(10);
    if (isLarge && function == Elementary.EXP && x.signum() < 0) {
      return Quotient.ZERO;
    }
    if (isLarge && DecimalFunctions.isExponential(function)) {
      throw outOfRange();
    }
    return bounded(functions.apply(function, x), BigDecimal.ONE);
  }

  Quotient atan2(Quotient y, Quotient x) {
    exact = false;
    Quotient pi = Quotient.of(BigDecimalMath.pi(digits));
    if (x.signum() == 0) {
      return multiply(pi, new Quotient(BigDecimal.valueOf(y.signum()), TWO));
    }
    Quotient angle = apply(Elementary.ATAN, divide(y, x));
    return x.signum() > 0 ? angle : add(angle, y.signum() < 0 ? pi.negate() : pi);
  }

  /**
   * A number that is cheap to compute with further. A long fraction is divided out, and what is
   * smaller than any number in a file becomes zero.
   */
  Rational shortened(Quotient value) {
    long exponent = exponent(value);
    if (exponent > Rational.MAX_PARSED_EXPONENT) {
      throw new ArithmeticException("its exponent is beyond " + Rational.MAX_PARSED_EXPONENT);
    }
    if (exponent < -Rational.MAX_PARSED_EXPONENT) {
      exact = false;
      return Rational.ZERO;
    }
    long length = value.bottom().precision() + Math.abs((long) value.bottom().scale());
    if (3 * length <= digits.getPrecision()) {
      return value.toRational();
    }
    exact = false;
    return Rational.of(decimal(value, digits));
  }

  private static BigDecimal decimal(Quotient value, MathContext context) {
    return value.isDecimal() ? value.top() : value.top().divide(value.bottom(), context);
  }

  private Quotient bounded(BigDecimal top, BigDecimal bottom) {
    return top.signum() == 0 ? Quotient.ZERO : new Quotient(bounded(top), bounded(bottom));
  }

  private BigDecimal bounded(BigDecimal value) {
    int bits = value.unscaledValue().bitLength();
    if (bits < 3 * longest.getPrecision() && Math.abs(value.scale()) + bits < largestExponent) {
      return value;
    }
    if (Math.abs(exponent(value)) > largestExponent) {
      throw outOfRange();
    }
    exact &= value.precision() <= longest.getPrecision();
    return value.round(longest);
  }

  /** The power of ten of a number, to within one. */
  private static long exponent(Quotient value) {
    return exponent(value.top()) - exponent(value.bottom());
  }

  static long exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - 1L - value.scale();
  }

  private ArithmeticException outOfRange() {
    return new ArithmeticException("a term's exponent is beyond " + largestExponent);
  }
}
