package io.quadflux.simplex.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A lower and an upper bound for each variable. A field has no infinity, so an absent bound shows
 * only in the doubles that {@link #lower}, {@link #upper} and {@link #width} return.
 *
 * @param <S> the field's boxed number
 */
public final class Bounds<S> {
  private static final double ABSENT = Double.POSITIVE_INFINITY;

  private final Vector<S> lowerValues;
  private final Vector<S> upperValues;
  private final double[] lowers;
  private final double[] uppers;
  private final double[] widths;

  /** Free variables. */
  public Bounds(Field<S> field, int count) {
    lowerValues = field.vector(count);
    upperValues = field.vector(count);
    lowers = new double[count];
    uppers = new double[count];
    widths = new double[count];
    Arrays.fill(lowers, -ABSENT);
    Arrays.fill(uppers, ABSENT);
    Arrays.fill(widths, ABSENT);
  }

  /** The approximate lower bound, or minus infinity. */
  public double lower(int j) {
    return lowers[j];
  }

  /** The approximate upper bound, or infinity. */
  public double upper(int j) {
    return uppers[j];
  }

  /** The approximate distance between the bounds; zero only where they are equal. */
  public double width(int j) {
    return widths[j];
  }

  /** Whether the variable has a lower bound. */
  public boolean hasLower(int j) {
    return lowers[j] > -ABSENT;
  }

  /** Whether the variable has an upper bound. */
  public boolean hasUpper(int j) {
    return uppers[j] < ABSENT;
  }

  /** Whether the variable's bounds are equal. */
  public boolean isFixed(int j) {
    return widths[j] == 0;
  }

  /** The lower bounds in the field, where they are present. */
  public Vector<S> lowerValues() {
    return lowerValues;
  }

  /** The upper bounds in the field, where they are present. */
  public Vector<S> upperValues() {
    return upperValues;
  }

  /** The lower bound, or null for none. */
  public @Nullable S boxedLower(int j) {
    return hasLower(j) ? lowerValues.get(j) : null;
  }

  /** The upper bound, or null for none. */
  public @Nullable S boxedUpper(int j) {
    return hasUpper(j) ? upperValues.get(j) : null;
  }

  /** Sets both bounds; null is none. */
  public void set(int j, @Nullable S lower, @Nullable S upper) {
    if (lower != null) {
      lowerValues.set(j, lower);
    }
    if (upper != null) {
      upperValues.set(j, upper);
    }
    approximate(j, lower != null, upper != null);
  }

  /** Sets both bounds to finite doubles. */
  public void setFinite(int j, double lower, double upper) {
    lowerValues.setDouble(j, lower);
    upperValues.setDouble(j, upper);
    approximate(j, true, true);
  }

  /** Adds {@code amount[k]} to one of a variable's bounds, which it must have. */
  public void shift(int j, boolean upper, Vector<S> amount, int k) {
    (upper ? upperValues : lowerValues).add(j, amount, k);
    approximate(j, hasLower(j), hasUpper(j));
  }

  /** Multiplies both bounds by a power of two. */
  public void scalb(int j, int exponent) {
    lowerValues.scalb(j, exponent);
    upperValues.scalb(j, exponent);
    approximate(j, hasLower(j), hasUpper(j));
  }

  /** Takes over all bounds of as many other variables. */
  public void copyFrom(Bounds<S> source) {
    int count = lowers.length;
    lowerValues.copyRange(0, source.lowerValues, 0, count);
    upperValues.copyRange(0, source.upperValues, 0, count);
    System.arraycopy(source.lowers, 0, lowers, 0, count);
    System.arraycopy(source.uppers, 0, uppers, 0, count);
    System.arraycopy(source.widths, 0, widths, 0, count);
  }

  /** These bounds in another arithmetic. */
  <T> Bounds<T> convert(Field<T> field) {
    Bounds<T> result = new Bounds<>(field, lowers.length);
    Conversion.copy(lowerValues, result.lowerValues, lowers.length);
    Conversion.copy(upperValues, result.upperValues, lowers.length);
    for (int j = 0; j < lowers.length; j++) {
      result.approximate(j, hasLower(j), hasUpper(j));
    }
    return result;
  }

  private void approximate(int j, boolean hasLower, boolean hasUpper) {
    lowers[j] = hasLower ? lowerValues.approximations()[j] : -ABSENT;
    uppers[j] = hasUpper ? upperValues.approximations()[j] : ABSENT;
    widths[j] = hasLower(j) && hasUpper(j) ? upperValues.difference(j, lowerValues, j) : ABSENT;
  }
}
