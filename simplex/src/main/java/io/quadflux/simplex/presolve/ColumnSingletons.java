package io.quadflux.simplex.presolve;

import io.quadflux.model.BasisStatus;

/**
 * A column with one entry, in an equation, becomes that row's slack. If it is free or implied free,
 * the row goes with it, and an inequality will do too: the column's cost decides which side holds.
 */
final class ColumnSingletons {
  private ColumnSingletons() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, Substitution<S> substitution, int column) {
    if (lp.matrix.length(column) != 1) {
      return false;
    }
    int link = lp.matrix.first(column);
    int row = lp.matrix.crossing(link);
    boolean needsLower = !lp.activities.isImplied(column, false);
    boolean needsUpper = !lp.activities.isImplied(column, true);
    if (!lp.bounds.isFixed(row)) {
      double dual = lp.cost(column) / lp.matrix.approximation(link);
      boolean atLower = dual > 0 || (dual == 0 && lp.bounds.hasLower(row));
      S side = atLower ? lp.bounds.boxedLower(row) : lp.bounds.boxedUpper(row);
      if (needsLower || needsUpper || side == null) {
        return false;
      }
      lp.bounds.set(row, side, side);
      lp.trail.add(new ChosenSide<>(row, atLower ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER));
    }
    substitution.apply(link, needsLower, needsUpper);
    return true;
  }

  private record ChosenSide<S>(int row, BasisStatus status) implements Undo<S> {
    @Override
    public void apply(Recovery<S> solution) {
      solution.statuses[row] = status;
    }
  }
}
