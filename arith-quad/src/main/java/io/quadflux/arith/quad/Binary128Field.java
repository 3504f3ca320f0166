package io.quadflux.arith.quad;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.util.Optional;

/**
 * IEEE 754 binary128 in software, the Quad of Ma et al. (2017): 34 digits, magnitudes up to 1e4932,
 * and every operation correctly rounded to nearest with ties to even.
 */
public final class Binary128Field implements Field<Binary128> {
  /** The one instance. */
  public static final Binary128Field INSTANCE = new Binary128Field();

  static final int PRECISION = Binary128Math.FRACTION_BITS + 1;

  private Binary128Field() {}

  @Override
  public String name() {
    return "binary128";
  }

  @Override
  public int precision() {
    return PRECISION;
  }

  @Override
  public Binary128 zero() {
    return Binary128.ZERO;
  }

  @Override
  public Binary128 of(Rational value) {
    long[] result = new long[2];
    Binary128Conversion.storeRational(value, result, 0);
    return Binary128.at(result, 0);
  }

  @Override
  public Binary128 ofDouble(double value) {
    long[] result = new long[2];
    Binary128Conversion.storeDouble(value, result, 0);
    return Binary128.at(result, 0);
  }

  @Override
  public Rational toRational(Binary128 value) {
    return Binary128Conversion.toRational(value.high(), value.low());
  }

  @Override
  public double toDouble(Binary128 value) {
    return Binary128Conversion.toDouble(value.high(), value.low());
  }

  @Override
  public Binary128 add(Binary128 left, Binary128 right) {
    long[] result = new long[2];
    Binary128Math.add(left.high(), left.low(), right.high(), right.low(), result, 0);
    return Binary128.at(result, 0);
  }

  @Override
  public Binary128 multiply(Binary128 left, Binary128 right) {
    long[] result = new long[2];
    Binary128Math.multiply(left.high(), left.low(), right.high(), right.low(), result, 0);
    return Binary128.at(result, 0);
  }

  @Override
  public Binary128 divide(Binary128 dividend, Binary128 divisor) {
    long[] result = new long[2];
    Binary128Math.divide(dividend.high(), dividend.low(), divisor.high(), divisor.low(), result, 0);
    return Binary128.at(result, 0);
  }

  @Override
  public Binary128 negate(Binary128 value) {
    return new Binary128(value.high() ^ Binary128Math.SIGN, value.low());
  }

  @Override
  public Binary128 scalb(Binary128 value, int exponent) {
    long[] result = new long[2];
    Binary128Math.scalb(value.high(), value.low(), exponent, result, 0);
    return Binary128.at(result, 0);
  }

  @Override
  public int signum(Binary128 value) {
    return Binary128Math.signum(value.high(), value.low());
  }

  @Override
  public Optional<Binary128> apply(Elementary function, Binary128 argument) {
    return Binary128Functions.apply(function, argument);
  }

  @Override
  public Optional<Binary128> pow(Binary128 base, Binary128 exponent) {
    return Binary128Functions.pow(base, exponent);
  }

  @Override
  public Optional<Binary128> atan2(Binary128 y, Binary128 x) {
    return Binary128Functions.atan2(y, x);
  }

  @Override
  public Vector<Binary128> vector(int length) {
    return new Binary128Vector(length);
  }
}
