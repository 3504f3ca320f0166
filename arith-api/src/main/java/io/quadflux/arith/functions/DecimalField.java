package io.quadflux.arith.functions;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** The working arithmetic of {@link DefaultFunctions}: results are rounded, arguments are not. */
final class DecimalField implements Field<BigDecimal> {
  private static final double BITS_PER_DIGIT = StrictMath.log(10) / StrictMath.log(2);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final int bits;
  private final MathContext context;

  DecimalField(int bits) {
    this.bits = bits;
    context = new MathContext((int) (bits / BITS_PER_DIGIT) + 2, RoundingMode.HALF_EVEN);
  }

  /** Returns log₂|x| to within 2. */
  static int exponent(BigDecimal x) {
    return (int) (x.unscaledValue().bitLength() - x.scale() * BITS_PER_DIGIT);
  }

  @Override
  public String name() {
    return "decimal:" + context.getPrecision();
  }

  @Override
  public int precision() {
    return bits;
  }

  /** Exact for a binary or decimal number, whose last digits matter to sin, or to log near 1. */
  @Override
  public BigDecimal of(Rational value) {
    BigInteger denominator = value.denominator();
    int places =
        denominator.bitLength() - 1 + (denominator.bitCount() == 1 ? 0 : context.getPrecision());
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(denominator), places, RoundingMode.HALF_EVEN);
  }

  @Override
  public Rational toRational(BigDecimal value) {
    return Rational.of(value);
  }

  @Override
  public BigDecimal add(BigDecimal left, BigDecimal right) {
    return left.add(right, context);
  }

  @Override
  public BigDecimal multiply(BigDecimal left, BigDecimal right) {
    return left.multiply(right, context);
  }

  @Override
  public BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, context);
  }

  @Override
  public BigDecimal negate(BigDecimal value) {
    return value.negate();
  }

  @Override
  public BigDecimal scalb(BigDecimal value, int exponent) {
    return exponent == 0 ? value : multiply(value, TWO.pow(exponent, context));
  }

  @Override
  public int signum(BigDecimal value) {
    return value.signum();
  }
}
