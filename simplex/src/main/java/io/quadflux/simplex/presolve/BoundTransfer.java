package io.quadflux.simplex.presolve;

import io.quadflux.model.BasisStatus;

/**
 * Removes a row whose activity is a multiple of another variable, by giving that variable its
 * bounds.
 *
 * @param row the row that goes, equal to factor × kept
 * @param kept a column, or the logical of another row
 * @param lowerMoved whether the kept variable's lower bound now comes from the row
 * @param upperMoved the same for its upper bound
 */
record BoundTransfer<S>(int row, int kept, S factor, boolean lowerMoved, boolean upperMoved)
    implements Undo<S> {

  /**
   * Returns false, and leaves the verdict to the simplex, where the bounds contradict each other.
   */
  static <S> boolean apply(ShrinkingProgram<S> lp, int row, int kept, S factor) {
    boolean positive = lp.field.signum(factor) > 0;
    S below = positive ? lp.bounds.boxedLower(row) : lp.bounds.boxedUpper(row);
    S above = positive ? lp.bounds.boxedUpper(row) : lp.bounds.boxedLower(row);
    S lower = lp.bounds.boxedLower(kept);
    S upper = lp.bounds.boxedUpper(kept);
    S rowLower = below == null ? null : lp.field.divide(below, factor);
    S rowUpper = above == null ? null : lp.field.divide(above, factor);
    boolean lowerMoved = rowLower != null && (lower == null || lp.compare(rowLower, lower) > 0);
    boolean upperMoved = rowUpper != null && (upper == null || lp.compare(rowUpper, upper) < 0);
    lower = lowerMoved ? rowLower : lower;
    upper = upperMoved ? rowUpper : upper;
    int order = lower == null || upper == null ? -1 : lp.compare(lower, upper);
    if (order > 0) {
      return false;
    }
    if (lowerMoved || upperMoved) {
      lp.setBounds(
          kept,
          order == 0 && lowerMoved ? upper : lower,
          order == 0 && !lowerMoved ? lower : upper);
      lp.trail.add(new BoundTransfer<>(row, kept, factor, lowerMoved, upperMoved));
    }
    lp.remove(row);
    return true;
  }

  /** If the kept variable rests on a bound of the row's, the row rests there and it is basic. */
  @Override
  public void apply(Recovery<S> solution) {
    BasisStatus status = solution.statuses[kept];
    if ((status == BasisStatus.AT_LOWER && lowerMoved)
        || (status == BasisStatus.AT_UPPER && upperMoved)) {
      solution.statuses[row] = Recovery.carried(status, solution.field.signum(factor));
      solution.statuses[kept] = BasisStatus.BASIC;
      solution.multipliers.set(row, solution.field.divide(solution.multipliers.get(kept), factor));
      solution.multipliers.clear(kept);
    }
  }
}
