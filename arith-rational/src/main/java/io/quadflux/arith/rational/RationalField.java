package io.quadflux.arith.rational;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;

/**
 * Exact arithmetic on the {@link Rational}s that models hold. Short values stay in longs, and
 * decimals are added and multiplied without any greatest common divisor.
 */
public final class RationalField implements Field<Rational> {
  /** The one instance. */
  public static final RationalField INSTANCE = new RationalField();

  private RationalField() {}

  @Override
  public String name() {
    return "rational";
  }

  @Override
  public int precision() {
    return EXACT;
  }

  @Override
  public Rational of(Rational value) {
    return value;
  }

  @Override
  public Rational toRational(Rational value) {
    return value;
  }

  @Override
  public Rational add(Rational left, Rational right) {
    return left.add(right);
  }

  @Override
  public Rational multiply(Rational left, Rational right) {
    return left.multiply(right);
  }

  @Override
  public Rational divide(Rational dividend, Rational divisor) {
    return dividend.divide(divisor);
  }

  @Override
  public Rational negate(Rational value) {
    return value.negate();
  }

  @Override
  public Rational scalb(Rational value, int exponent) {
    return value.scalb(exponent);
  }

  @Override
  public int signum(Rational value) {
    return value.signum();
  }

  @Override
  public Vector<Rational> vector(int length) {
    return new RationalVector(length);
  }
}
