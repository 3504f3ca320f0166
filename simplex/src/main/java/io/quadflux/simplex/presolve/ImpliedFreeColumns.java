package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

/**
 * Substitutes a column whose bounds are absent or implied, through its shortest equation. Column
 * and equation both go, and the rule applies only where that adds few entries.
 */
final class ImpliedFreeColumns {
  /** The entries that one substitution may add to the matrix, at worst. */
  private static final int FILL_LIMIT = 10;

  /** A pivot is at least this fraction of the largest entry in its row or in its column. */
  private static final double STABILITY = 0.01;

  /** Moving longer equations from row to row would take quadratic time. */
  private static final int LONGEST_EQUATION = 1000;

  private ImpliedFreeColumns() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, Substitution<S> substitution, int column) {
    LinkedMatrix<S> matrix = lp.matrix;
    int best = END;
    long leastFill = FILL_LIMIT + 1L;
    for (int k = matrix.first(column); k != END; k = matrix.next(k)) {
      int row = matrix.crossing(k);
      long fill = (matrix.length(row) - 2L) * (matrix.length(column) - 2L) - 2;
      if (lp.bounds.isFixed(row)
          && (fill < leastFill
              || (fill == leastFill
                  && best != END
                  && matrix.length(row) < matrix.length(matrix.crossing(best))))
          && (isLargeIn(matrix, k) || isLargeIn(matrix, LinkedMatrix.twin(k)))) {
        best = k;
        leastFill = fill;
      }
    }
    if (best == END
        || lp.bounds.isFixed(column)
        || matrix.length(matrix.crossing(best)) > LONGEST_EQUATION
        || !lp.activities.isImplied(column, false)
        || !lp.activities.isImplied(column, true)) {
      return false;
    }
    int row = matrix.crossing(best);
    substitution.apply(best, false, false);
    lp.remove(row);
    return true;
  }

  private static boolean isLargeIn(LinkedMatrix<?> matrix, int link) {
    double limit = Math.abs(matrix.approximation(link)) / STABILITY;
    for (int k = matrix.first(matrix.line(link)); k != END; k = matrix.next(k)) {
      if (Math.abs(matrix.approximation(k)) > limit) {
        return false;
      }
    }
    return true;
  }
}
