package io.quadflux.interior.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of the variables. A <em>side</em> is 1 for a lower bound and −1 for an upper: the sign
 * of the multiplier that leans on it.
 *
 * @param <S> the field's boxed number
 */
public final class Box<S> {
  /** The lower bound of variable j at 2j, and its upper bound after it. */
  private final Vector<S> values;

  private final boolean[] present;
  private final boolean[] fixed;

  /** Free variables. */
  public Box(Field<S> field, int count) {
    values = field.vector(2 * count);
    present = new boolean[2 * count];
    fixed = new boolean[count];
  }

  private static int place(int j, int side) {
    return side > 0 ? 2 * j : 2 * j + 1;
  }

  /** The number of variables. */
  public int count() {
    return present.length / 2;
  }

  /** Sets a variable's bounds; null is none, and so is a bound that has overflowed. */
  public void set(int j, @Nullable S lower, @Nullable S upper) {
    setAt(2 * j, lower);
    setAt(2 * j + 1, upper);
    compareBounds(j);
  }

  private void compareBounds(int j) {
    fixed[j] =
        present[2 * j] && present[2 * j + 1] && values.difference(2 * j, values, 2 * j + 1) == 0;
  }

  private void setAt(int place, @Nullable S bound) {
    values.set(place, bound == null ? values.field().zero() : bound);
    present[place] = bound != null && Double.isFinite(values.approximations()[place]);
  }

  /** Takes a variable's bounds from another box, times 2^exponent. */
  void copyScaled(int j, Box<S> source, int exponent) {
    for (int place = 2 * j; place < 2 * j + 2; place++) {
      values.copy(place, source.values, place);
      values.scalb(place, exponent);
      present[place] = source.present[place] && Double.isFinite(values.approximations()[place]);
    }
    compareBounds(j);
  }

  /** Whether a variable has a bound on a side. */
  public boolean has(int j, int side) {
    return present[place(j, side)];
  }

  /** A bound to double precision; infinite if it is absent. */
  public double bound(int j, int side) {
    return has(j, side)
        ? values.approximations()[place(j, side)]
        : -side * Double.POSITIVE_INFINITY;
  }

  /** Whether a variable's bounds are equal. */
  public boolean isFixed(int j) {
    return fixed[j];
  }

  /** How far {@code v[j]} is inside a bound, subtracted in the field; infinite if it is absent. */
  public double distance(Vector<S> v, int j, int side) {
    return has(j, side) ? side * v.difference(j, values, place(j, side)) : Double.POSITIVE_INFINITY;
  }

  /** Puts {@code v[j]} on a bound. */
  public void rest(Vector<S> v, int j, int side) {
    v.copy(j, values, place(j, side));
  }

  /** Moves {@code v[j]} to the nearest value within its bounds. */
  public void project(Vector<S> v, int j) {
    for (int side = -1; side <= 1; side += 2) {
      if (distance(v, j, side) < 0) {
        rest(v, j, side);
      }
    }
  }
}
