package io.quadflux.simplex.scaling;

import io.quadflux.arith.Vector;

/** Binary logarithms of a vector's elements, also of those beyond the range of a double. */
final class Logarithms {
  private Logarithms() {}

  /** log2 |vector[i]| for a nonzero element: to within 0.09 in the range of a double, else 2. */
  static <S> float of(Vector<S> vector, int i) {
    double magnitude = Math.abs(vector.approximations()[i]);
    if (magnitude == Double.MIN_NORMAL || magnitude == Double.MAX_VALUE) {
      return vector.field().toRational(vector.get(i)).binaryExponent();
    }
    // The bits of a double, read as a fixed-point number.
    return (float) (Double.doubleToRawLongBits(magnitude) * 0x1p-52 - Double.MAX_EXPONENT);
  }
}
