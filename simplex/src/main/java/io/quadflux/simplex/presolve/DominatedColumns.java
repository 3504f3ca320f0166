package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.Bounds;

/**
 * Fixes a column, empty or not, that can move towards a bound without harm to any row and without
 * raising the objective.
 */
final class DominatedColumns {
  private DominatedColumns() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, int column) {
    Bounds<S> bounds = lp.bounds;
    boolean mayFall = lp.cost(column) >= 0;
    boolean mayRise = lp.cost(column) <= 0;
    for (int k = lp.matrix.first(column); k != END && (mayFall || mayRise); k = lp.matrix.next(k)) {
      int row = lp.matrix.crossing(k);
      boolean positive = lp.matrix.approximation(k) > 0;
      mayFall &= !(positive ? bounds.hasLower(row) : bounds.hasUpper(row));
      mayRise &= !(positive ? bounds.hasUpper(row) : bounds.hasLower(row));
    }
    if (mayFall && bounds.hasLower(column)) {
      FixedColumns.fix(lp, column, BasisStatus.AT_LOWER);
    } else if (mayRise && bounds.hasUpper(column)) {
      FixedColumns.fix(lp, column, BasisStatus.AT_UPPER);
    } else if (mayFall && mayRise) {
      FixedColumns.fix(lp, column, BasisStatus.FREE);
    }
    return lp.isRemoved(column);
  }
}
