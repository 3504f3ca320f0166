package io.quadflux.arith.doubles;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.util.Optional;

/** IEEE 754 double precision, the paper's Double. */
public final class DoubleField implements Field<Double> {
  /** The one instance. */
  public static final DoubleField INSTANCE = new DoubleField();

  /** The decimal digits that always survive the trip through a double. */
  private static final int DIGITS = 15;

  /** Within 1/this and this, the powers of ten that {@link #toDecimal} needs are doubles. */
  private static final double DECIMAL_RANGE = 1e280;

  private DoubleField() {}

  @Override
  public String name() {
    return "double";
  }

  @Override
  public int precision() {
    return 53;
  }

  @Override
  public Double of(Rational value) {
    return value.doubleValue();
  }

  @Override
  public Double ofDouble(double value) {
    return value;
  }

  @Override
  public Rational toRational(Double value) {
    return Rational.exactly(value);
  }

  @Override
  public double toDouble(Double value) {
    return value;
  }

  @Override
  public Rational toDecimal(Double value) {
    if (!(Math.abs(value) > 1 / DECIMAL_RANGE && Math.abs(value) < DECIMAL_RANGE)) {
      return Field.super.toDecimal(value);
    }
    int exponent = (int) Math.floor(StrictMath.log10(Math.abs(value))) - (DIGITS - 1);
    double power = Rational.decimal(1, -exponent).doubleValue();
    return Rational.decimal(Math.round(value * power), exponent);
  }

  @Override
  public Double add(Double left, Double right) {
    return left + right;
  }

  @Override
  public Double multiply(Double left, Double right) {
    return left * right;
  }

  @Override
  public Double divide(Double dividend, Double divisor) {
    return dividend / divisor;
  }

  @Override
  public Double negate(Double value) {
    return -value;
  }

  @Override
  public Double scalb(Double value, int exponent) {
    return Math.scalb(value, exponent);
  }

  @Override
  public int signum(Double value) {
    return (int) Math.signum(value);
  }

  @Override
  public Optional<Double> apply(Elementary function, Double argument) {
    return ifFinite(DoubleFunctions.apply(function, argument));
  }

  @Override
  public Optional<Double> pow(Double base, Double exponent) {
    return ifFinite(DoubleFunctions.pow(base, exponent));
  }

  @Override
  public Optional<Double> atan2(Double y, Double x) {
    return ifFinite(DoubleFunctions.atan2(y, x));
  }

  private static Optional<Double> ifFinite(double value) {
    return Double.isFinite(value) ? Optional.of(value) : Optional.empty();
  }

  @Override
  public Vector<Double> vector(int length) {
    return new DoubleVector(length);
  }
}
