package io.quadflux.model;

import io.quadflux.arith.Estimates;
import io.quadflux.arith.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Shows by rigorous bounds that every error of {@link ExactCheck} for an LP's optimum is within a
 * tolerance, or else leaves the question open. It demands more than that check: each reduced cost
 * must rest on its bound or be noise beside its own largest term, and each row with a dual must be
 * on its bound, so that the duality gap has no significant term. For one matrix and one thread.
 */
final class QuickCheck {
  private static final int LOWER = 0;
  private static final int UPPER = 1;

  /** Estimates of a vector, which are kept for as long as an element is the same object. */
  private static final class Known {
    final Estimates estimates;
    private final @Nullable Rational[] sources;

    Known(int length) {
      estimates = new Estimates(length);
      sources = new Rational[length];
    }

    @SuppressWarnings("ReferenceEquality") // Comparing values would cost as much as estimating.
    Estimates with(int k, Rational value) {
      if (sources[k] != value) {
        sources[k] = value;
        estimates.set(k, value);
      }
      return estimates;
    }
  }

  private final SparseMatrix columns;
  private final SparseMatrix rows;
  private final Estimates byColumns;
  private final Estimates byRows;
  private final Known values;
  private final Known duals;
  private final Known costs;
  private final Known columnBounds;
  private final Known rowBounds;
  private final Known scalars = new Known(2);
  private final Estimates.Sum sum = new Estimates.Sum();

  /** Half the tolerance, which leaves room for the rounding of the bounds themselves. */
  private double allowed;

  QuickCheck(SparseMatrix matrix) {
    columns = matrix;
    rows = matrix.transpose();
    byColumns = estimate(columns.value);
    byRows = estimate(rows.value);
    values = new Known(columns.lineCount());
    costs = new Known(columns.lineCount());
    duals = new Known(rows.lineCount());
    columnBounds = new Known(2 * columns.lineCount());
    rowBounds = new Known(2 * rows.lineCount());
  }

  private static Estimates estimate(Rational[] exact) {
    Estimates estimates = new Estimates(exact.length);
    for (int k = 0; k < exact.length; k++) {
      estimates.set(k, exact[k]);
    }
    return estimates;
  }

  boolean holds(LinearProgram lp, Evidence.Optimum optimum, Rational tolerance) {
    Rational[] x = ExactCheck.vector(optimum.primal(), lp.columns);
    Rational[] y = ExactCheck.vector(optimum.dual(), lp.rows);
    allowed = tolerance.doubleValue() / 2;
    for (int j = 0; j < x.length; j++) {
      values.with(j, x[j]);
      costs.with(j, lp.cost(j));
    }
    for (int i = 0; i < y.length; i++) {
      duals.with(i, y[i]);
    }
    int sense = lp.sense() == Sense.MAXIMIZE ? -1 : 1;
    boolean holds = allowed > 0 && objectiveHolds(lp, optimum.objective());
    for (int j = 0; holds && j < x.length; j++) {
      holds = columnHolds(lp.columns, j, x[j], sense);
    }
    for (int i = 0; holds && i < y.length; i++) {
      holds = rowHolds(lp.rows, i, sense * y[i].signum());
    }
    return holds;
  }

  private boolean objectiveHolds(LinearProgram lp, Rational stated) {
    sum.clear();
    sum.add(1, scalars.with(0, lp.objectiveConstant()), 0);
    for (int j = 0; j < lp.columnCount(); j++) {
      sum.addProduct(1, costs.estimates, j, values.estimates, j);
    }
    return isSmall(Math.abs(sum.minus(scalars.with(1, stated), 1)));
  }

  private boolean columnHolds(Axis axis, int j, Rational value, int sense) {
    sum.clear();
    sum.add(1, values.estimates, j);
    if (!isWithin(axis, columnBounds, j)) {
      return false;
    }
    sum.clear();
    sum.add(1, costs.estimates, j);
    for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
      sum.addProduct(-1, byColumns, k, duals.estimates, columns.index[k]);
    }
    double multiplier = sense * sum.value();
    return Math.abs(multiplier) + sum.doubt() <= allowed * sum.largestTerm()
        || (Math.abs(multiplier) > 2 * sum.doubt()
            && value.equals(multiplier > 0 ? axis.lower(j) : axis.upper(j)));
  }

  private boolean rowHolds(Axis axis, int i, int multiplier) {
    sum.clear();
    for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
      sum.addProduct(1, byRows, k, values.estimates, rows.index[k]);
    }
    if (multiplier == 0) {
      return isWithin(axis, rowBounds, i);
    }
    Rational bound = multiplier > 0 ? axis.lower(i) : axis.upper(i);
    return bound != null
        && isSmall(Math.abs(above(rowBounds, 2 * i + (multiplier > 0 ? LOWER : UPPER), bound)))
        && isWithin(axis, rowBounds, i);
  }

  private boolean isWithin(Axis axis, Known bounds, int k) {
    Rational lower = axis.lower(k);
    Rational upper = axis.upper(k);
    return (lower == null || isSmall(-above(bounds, 2 * k + LOWER, lower)))
        && (upper == null || isSmall(above(bounds, 2 * k + UPPER, upper)));
  }

  private double above(Known bounds, int place, Rational bound) {
    return sum.minus(bounds.with(place, bound), place);
  }

  /** Whether an excess of the sum over something is surely within the tolerance of 1 + its size. */
  private boolean isSmall(double excess) {
    return excess + sum.doubt() <= allowed * (sum.largestTerm() > 1 ? sum.largestTerm() : 1);
  }
}
