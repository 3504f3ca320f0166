package io.quadflux.simplex.presolve;

import io.quadflux.simplex.program.Bounds;

/**
 * Drops each bound of a row that the columns' bounds imply, and a row, empty or not, left with
 * none.
 */
final class RedundantRows {
  private RedundantRows() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, int row) {
    Bounds<S> bounds = lp.bounds;
    boolean needsLower =
        bounds.hasLower(row) && !lp.activities.staysWithin(row, false, bounds.lower(row));
    boolean needsUpper =
        bounds.hasUpper(row) && !lp.activities.staysWithin(row, true, bounds.upper(row));
    if (!needsLower && !needsUpper) {
      lp.remove(row);
      return true;
    }
    if (!bounds.isFixed(row)
        && (needsLower != bounds.hasLower(row) || needsUpper != bounds.hasUpper(row))) {
      lp.setBounds(
          row,
          needsLower ? bounds.boxedLower(row) : null,
          needsUpper ? bounds.boxedUpper(row) : null);
    }
    return false;
  }
}
