package io.quadflux.model.graph;

import io.quadflux.arith.Rational;
import java.math.BigDecimal;

/**
 * A ratio of two decimals whose division is put off to the end. A formula of ordinary length is
 * thus evaluated exactly, so terms that cancel leave a true zero.
 *
 * @param bottom positive
 */
record Quotient(BigDecimal top, BigDecimal bottom) {
  static final Quotient ZERO = of(BigDecimal.ZERO);
  static final Quotient ONE = of(BigDecimal.ONE);
  static final Quotient MINUS_ONE = ONE.negate();

  static Quotient of(BigDecimal value) {
    return new Quotient(value, BigDecimal.ONE);
  }

  static Quotient of(Rational value) {
    String text = value.toUnreducedString();
    int slash = text.indexOf('/');
    return slash < 0
        ? of(new BigDecimal(text))
        : new Quotient(
            new BigDecimal(text.substring(0, slash)), new BigDecimal(text.substring(slash + 1)));
  }

  static Quotient of(boolean condition) {
    return condition ? ONE : ZERO;
  }

  int signum() {
    return top.signum();
  }

  boolean isDecimal() {
    return isPlainOne(bottom);
  }

  /** Whether this is 1 over 1, which a product can pass over. */
  boolean isPlainOne() {
    return isPlainOne(top) && isDecimal();
  }

  private static boolean isPlainOne(BigDecimal value) {
    return value.scale() == 0 && value.compareTo(BigDecimal.ONE) == 0;
  }

  Quotient negate() {
    return new Quotient(top.negate(), bottom);
  }

  Quotient reciprocal() {
    if (signum() == 0) {
      throw new ArithmeticException("it divides by zero");
    }
    return signum() > 0 ? new Quotient(bottom, top) : new Quotient(bottom.negate(), top.negate());
  }

  Rational toRational() {
    return isDecimal() ? Rational.of(top) : Rational.of(top).divideUnreduced(Rational.of(bottom));
  }
}
