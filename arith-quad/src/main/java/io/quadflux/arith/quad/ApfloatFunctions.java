package io.quadflux.arith.quad;

import io.quadflux.arith.functions.Primitives;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** The functions near zero by the Apfloat library, in an arithmetic with guard digits. */
final class ApfloatFunctions extends Primitives<Apfloat> {
  /** Nine for the reduction of an angle, five for the size of a power's logarithm, and spares. */
  private static final int GUARD_DIGITS = 20;

  private static final double BITS_PER_DIGIT = StrictMath.log(10) / StrictMath.log(2);

  private final ApfloatField guarded;
  private final int digits;

  /** Functions whose results are to be rounded to so many digits. */
  ApfloatFunctions(int digits) {
    this(new ApfloatField(digits + GUARD_DIGITS), digits + GUARD_DIGITS);
  }

  private ApfloatFunctions(ApfloatField guarded, int digits) {
    super(guarded, guarded.precision() - REDUCTION_BITS);
    this.guarded = guarded;
    this.digits = digits;
  }

  @Override
  protected int exponent(Apfloat x) {
    return (int) Math.max(-1e9, Math.min((x.scale() - 0.5) * BITS_PER_DIGIT, 1e9));
  }

  @Override
  protected Apfloat sqrt(Apfloat x) {
    return guarded.rounded(exact(ApfloatMath.sqrt(x.precision(digits))));
  }

  @Override
  protected Apfloat expm1Small(Apfloat x) {
    return nearZero(x, near -> exact(ApfloatMath.exp(near)).subtract(one));
  }

  @Override
  protected Apfloat log1pSmall(Apfloat x) {
    return nearZero(x, near -> ApfloatMath.log(exact(near).add(one).precision(near.precision())));
  }

  @Override
  protected Apfloat sinSmall(Apfloat x) {
    return nearZero(x, ApfloatMath::sin);
  }

  @Override
  protected Apfloat cosSmall(Apfloat x) {
    return isNegligible(x) ? one : guarded.rounded(exact(ApfloatMath.cos(x.precision(digits))));
  }

  @Override
  protected Apfloat atanSmall(Apfloat x) {
    return nearZero(x, ApfloatMath::atan);
  }

  /** Returns a function that is x + O(x²), with a digit more for each that may cancel. */
  private Apfloat nearZero(Apfloat x, UnaryOperator<Apfloat> function) {
    if (isNegligible(x)) {
      return x;
    }
    return guarded.rounded(exact(function.apply(x.precision(digits + 1 - x.scale()))));
  }

  private boolean isNegligible(Apfloat x) {
    return x.signum() == 0 || x.scale() < -digits;
  }

  private static Apfloat exact(Apfloat x) {
    return x.precision(Apfloat.INFINITE);
  }
}
