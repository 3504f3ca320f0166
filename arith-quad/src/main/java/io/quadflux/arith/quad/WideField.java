package io.quadflux.arith.quad;

import static io.quadflux.arith.quad.Wide.LIMB;
import static io.quadflux.arith.quad.Wide.LIMB_BITS;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.math.BigInteger;

/** {@link Wide} numbers as a working arithmetic for the elementary functions. */
final class WideField implements Field<Wide> {
  static final WideField INSTANCE = new WideField();

  private static final int LAST_BIT = 3 * LIMB_BITS - 1;

  private WideField() {}

  @Override
  public String name() {
    return "wide";
  }

  @Override
  public int precision() {
    return 174;
  }

  @Override
  public Wide zero() {
    return Wide.ZERO;
  }

  @Override
  public Wide of(Rational value) {
    BigInteger numerator = value.numerator().abs();
    int exponent = numerator.bitLength() - value.denominator().bitLength();
    BigInteger limbs = numerator.shiftLeft(LAST_BIT - exponent).divide(value.denominator());
    return Wide.normalized(
        value.signum(),
        exponent,
        limbs.shiftRight(2 * LIMB_BITS).longValue(),
        limbs.shiftRight(LIMB_BITS).longValue() & LIMB,
        limbs.longValue() & LIMB);
  }

  @Override
  public Wide ofDouble(double value) {
    return Wide.of(value);
  }

  @Override
  public Rational toRational(Wide value) {
    BigInteger limbs = BigInteger.ZERO;
    for (long limb : new long[] {value.a(), value.b(), value.c()}) {
      limbs = limbs.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(value.sign() * limb));
    }
    return Rational.decimal(limbs, 0).scalb(value.exponent() - LAST_BIT);
  }

  @Override
  public double toDouble(Wide value) {
    return value.toDouble();
  }

  @Override
  public Wide add(Wide left, Wide right) {
    return left.plus(right);
  }

  @Override
  public Wide multiply(Wide left, Wide right) {
    return left.times(right);
  }

  @Override
  public Wide divide(Wide dividend, Wide divisor) {
    return dividend.over(divisor);
  }

  @Override
  public Wide negate(Wide value) {
    return value.negated();
  }

  @Override
  public Wide scalb(Wide value, int exponent) {
    return value.scalb(exponent);
  }

  @Override
  public int signum(Wide value) {
    return value.sign();
  }
}
