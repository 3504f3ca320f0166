package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.simplex.program.Bounds;

/**
 * The least and the greatest activity that the columns' bounds allow each row, in double. They are
 * computed on demand, and kept until the row is touched.
 */
final class Activities {
  /** Sums in double that agree to this fraction of their terms are taken to be equal. */
  private static final double MARGIN = 1e-14;

  /** Recomputing a longer row for each of its columns would take quadratic time. */
  private static final int LONG_ROW = 64;

  private final LinkedMatrix<?> matrix;
  private final Bounds<?> bounds;
  private final boolean[] known;

  /**
   * By 2 × row for the least and 2 × row + 1 for the greatest: the finite terms, and the others.
   */
  private final double[] sums;

  private final double[] magnitudes;
  private final int[] infinities;

  Activities(LinkedMatrix<?> matrix, Bounds<?> bounds, int variableCount) {
    this.matrix = matrix;
    this.bounds = bounds;
    known = new boolean[variableCount];
    sums = new double[2 * variableCount];
    magnitudes = new double[2 * variableCount];
    infinities = new int[2 * variableCount];
  }

  void forget(int row) {
    known[row] = false;
  }

  /** Whether a row's greatest or least activity goes no further than a value. */
  boolean staysWithin(int row, boolean greatest, double value) {
    compute(row);
    int at = 2 * row + (greatest ? 1 : 0);
    return infinities[at] == 0 && isWithin(sums[at], greatest, value, magnitudes[at]);
  }

  /** Whether a row's greatest or least activity is the given value. */
  boolean reaches(int row, boolean greatest, double value) {
    compute(row);
    int at = 2 * row + (greatest ? 1 : 0);
    return infinities[at] == 0 && Math.abs(sums[at] - value) <= MARGIN * magnitudes[at];
  }

  /** Whether a column's upper or lower bound is absent, or follows from one of its rows. */
  boolean isImplied(int column, boolean upper) {
    double bound = upper ? bounds.upper(column) : bounds.lower(column);
    boolean implied = Double.isInfinite(bound);
    for (int k = matrix.first(column); k != END && !implied; k = matrix.next(k)) {
      int row = matrix.crossing(k);
      implied = (known[row] || matrix.length(row) <= LONG_ROW) && implies(k, upper, bound);
    }
    return implied;
  }

  /** With the column on that bound, the row is at or past its own whatever the others do. */
  private boolean implies(int link, boolean upper, double bound) {
    int row = matrix.crossing(link);
    double entry = matrix.approximation(link);
    boolean greatest = upper != entry > 0;
    double side = greatest ? bounds.lower(row) : bounds.upper(row);
    if (Double.isInfinite(side)) {
      return false;
    }
    compute(row);
    int at = 2 * row + (greatest ? 1 : 0);
    double own =
        entry * (upper ? bounds.lower(matrix.line(link)) : bounds.upper(matrix.line(link)));
    boolean ownIsInfinite = Double.isInfinite(own);
    if (infinities[at] > (ownIsInfinite ? 1 : 0)) {
      return false;
    }
    double activity = sums[at] - (ownIsInfinite ? 0 : own) + entry * bound;
    return isWithin(activity, greatest, side, magnitudes[at]);
  }

  private static boolean isWithin(double activity, boolean greatest, double value, double terms) {
    return (greatest ? activity - value : value - activity) <= MARGIN * terms;
  }

  private void compute(int row) {
    if (known[row]) {
      return;
    }
    known[row] = true;
    for (int at = 2 * row; at <= 2 * row + 1; at++) {
      sums[at] = 0;
      magnitudes[at] = 0;
      infinities[at] = 0;
    }
    for (int k = matrix.first(row); k != END; k = matrix.next(k)) {
      double entry = matrix.approximation(k);
      int rising = entry > 0 ? 1 : 0;
      add(2 * row + rising, entry * bounds.upper(matrix.crossing(k)));
      add(2 * row + 1 - rising, entry * bounds.lower(matrix.crossing(k)));
    }
  }

  private void add(int at, double term) {
    if (Double.isInfinite(term)) {
      infinities[at]++;
    } else {
      sums[at] += term;
      magnitudes[at] += Math.abs(term);
    }
  }
}
