package io.quadflux.arith.quad;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.math.BigInteger;
import java.util.Optional;

/** Double-double arithmetic on {@link Math#fma}: 31 digits, with the range of a double. */
public final class DoubleDoubleField implements Field<DoubleDouble> {
  /** The one instance. */
  public static final DoubleDoubleField INSTANCE = new DoubleDoubleField();

  /** 106 bits are stored; the operations' errors take up to three of them. */
  static final int PRECISION = 103;

  /** The decimal digits that are certain after a few operations. */
  private static final int DIGITS = 30;

  /** The powers of ten from 10^-RANGE to 10^RANGE have a table; others take the slow way. */
  private static final int RANGE = 120;

  private static final DoubleDouble[] POWERS_OF_TEN = powersOfTen();

  private DoubleDoubleField() {}

  @Override
  public String name() {
    return "double-double";
  }

  @Override
  public int precision() {
    return PRECISION;
  }

  @Override
  public DoubleDouble zero() {
    return DoubleDouble.ZERO;
  }

  @Override
  public DoubleDouble of(Rational value) {
    return new DoubleDouble(value.doubleValue(), value.doubleRemainder());
  }

  @Override
  public DoubleDouble ofDouble(double value) {
    return new DoubleDouble(value, 0);
  }

  @Override
  public Rational toRational(DoubleDouble value) {
    return Rational.exactly(value.high()).add(Rational.exactly(value.low()));
  }

  @Override
  public double toDouble(DoubleDouble value) {
    return value.high();
  }

  @Override
  public Rational toDecimal(DoubleDouble value) {
    if (value.low() == 0
        && Math.abs(value.high()) < 1e15
        && Math.rint(value.high()) == value.high()) {
      return Rational.of((long) value.high());
    }
    // 0.30103 is just above log10(2), so the scaled value lies between 10^29 and 2 × 10^30.
    int exponent = (int) Math.floor(Math.getExponent(value.high()) * 0.30103) - (DIGITS - 1);
    if (Math.abs(exponent) > RANGE) {
      return Field.super.toDecimal(value);
    }
    DoubleDouble scaled = value.times(POWERS_OF_TEN[RANGE - exponent]);
    int shift = Math.getExponent(scaled.high()) - 52;
    BigInteger leading = BigInteger.valueOf((long) Math.scalb(scaled.high(), -shift));
    BigInteger digits = leading.shiftLeft(shift).add(BigInteger.valueOf(Math.round(scaled.low())));
    return Rational.decimal(digits, exponent);
  }

  @Override
  public DoubleDouble add(DoubleDouble left, DoubleDouble right) {
    return left.plus(right);
  }

  @Override
  public DoubleDouble multiply(DoubleDouble left, DoubleDouble right) {
    return left.times(right);
  }

  @Override
  public DoubleDouble divide(DoubleDouble dividend, DoubleDouble divisor) {
    return dividend.over(divisor);
  }

  @Override
  public DoubleDouble negate(DoubleDouble value) {
    return value.negated();
  }

  @Override
  public DoubleDouble scalb(DoubleDouble value, int exponent) {
    return new DoubleDouble(Math.scalb(value.high(), exponent), Math.scalb(value.low(), exponent));
  }

  @Override
  public int signum(DoubleDouble value) {
    return (int) Math.signum(value.high());
  }

  @Override
  public Optional<DoubleDouble> apply(Elementary function, DoubleDouble argument) {
    return DoubleDoubleFunctions.apply(function, argument);
  }

  @Override
  public Optional<DoubleDouble> pow(DoubleDouble base, DoubleDouble exponent) {
    return DoubleDoubleFunctions.pow(base, exponent);
  }

  @Override
  public Optional<DoubleDouble> atan2(DoubleDouble y, DoubleDouble x) {
    return DoubleDoubleFunctions.atan2(y, x);
  }

  @Override
  public Vector<DoubleDouble> vector(int length) {
    return new DoubleDoubleVector(length);
  }

  private static DoubleDouble[] powersOfTen() {
    DoubleDouble[] powers = new DoubleDouble[2 * RANGE + 1];
    for (int i = 0; i < powers.length; i++) {
      Rational power = Rational.decimal(1, i - RANGE);
      powers[i] = new DoubleDouble(power.doubleValue(), power.doubleRemainder());
    }
    return powers;
  }
}
