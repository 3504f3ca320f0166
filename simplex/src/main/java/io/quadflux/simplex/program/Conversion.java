package io.quadflux.simplex.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;

/** Carries numbers from one arithmetic to another. */
public final class Conversion {
  /** The bits of a double. An arithmetic with no more is held whole by its approximations. */
  public static final int DOUBLE_PRECISION = 53;

  private Conversion() {}

  /** A vector rounded to an arithmetic; elements that have overflowed become zero. */
  public static <S, T> Vector<T> of(Vector<S> source, Field<T> field) {
    Vector<T> target = field.vector(source.length());
    copy(source, target, source.length());
    return target;
  }

  /** Rounds the first elements of one vector into another. */
  static <S, T> void copy(Vector<S> source, Vector<T> target, int count) {
    if (source.field().equals(target.field())) {
      @SuppressWarnings("unchecked") // Equal fields have the same type of number.
      Vector<T> same = (Vector<T>) source;
      target.copyRange(0, same, 0, count);
      return;
    }
    double[] approximations = source.approximations();
    boolean doubleSuffices =
        Math.min(source.field().precision(), target.field().precision()) <= DOUBLE_PRECISION;
    for (int i = 0; i < count; i++) {
      if (approximations[i] == 0 || !Double.isFinite(approximations[i])) {
        target.clear(i);
      } else if (doubleSuffices) {
        target.setDouble(i, approximations[i]);
      } else {
        target.setRational(i, source.field().toRational(source.get(i)));
      }
    }
  }
}
