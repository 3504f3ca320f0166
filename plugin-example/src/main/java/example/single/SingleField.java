package example.single;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;

/** IEEE 754 single precision. It supplies scalars only, and gets its vectors from the defaults. */
final class SingleField implements Field<Float> {
  @Override
  public String name() {
    return "single";
  }

  @Override
  public int precision() {
    return 24;
  }

  /**
   * Rounding to a double and then to a float can miss the nearest float. It cannot if an inexact
   * double is first moved, towards the value, onto an odd last bit (Boldo and Melquiond, 2008).
   */
  @Override
  public Float of(Rational value) {
    double nearest = value.doubleValue();
    if (!Double.isFinite(nearest) || (Double.doubleToRawLongBits(nearest) & 1) == 1) {
      return (float) nearest;
    }
    int side = value.compareTo(Rational.exactly(nearest));
    return (float) (side == 0 ? nearest : Math.nextAfter(nearest, side * Double.MAX_VALUE));
  }

  @Override
  public Rational toRational(Float value) {
    return Rational.exactly(value);
  }

  /** Optional, but the default goes through a rational for each element that a vector stores. */
  @Override
  public double toDouble(Float value) {
    return value;
  }

  @Override
  public Float add(Float left, Float right) {
    return left + right;
  }

  @Override
  public Float multiply(Float left, Float right) {
    return left * right;
  }

  @Override
  public Float divide(Float dividend, Float divisor) {
    return dividend / divisor;
  }

  @Override
  public Float negate(Float value) {
    return -value;
  }

  @Override
  public int signum(Float value) {
    return (int) Math.signum(value);
  }
}
