package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.model.BasisStatus;

/** A row that its columns can satisfy only at their extremes fixes them all. */
final class ForcingRows {
  private ForcingRows() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, int row) {
    boolean atLower = lp.activities.reaches(row, true, lp.bounds.lower(row));
    if ((!atLower && !lp.activities.reaches(row, false, lp.bounds.upper(row)))
        || !isExactlyForcing(lp, row, atLower)) {
      return false;
    }
    int entries = lp.archive(row);
    lp.trail.add(new Forcing<>(row, atLower, entries));
    lp.remove(row);
    for (int k = 0; k < lp.archive.length(entries); k++) {
      int entry = lp.archive.start(entries) + k;
      boolean atUpper = atLower == lp.archive.values().approximations()[entry] > 0;
      FixedColumns.fix(
          lp, lp.archive.indices()[entry], atUpper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER);
    }
    return true;
  }

  /** Repeats the test in the field. A column with equal bounds has to be removed first. */
  private static <S> boolean isExactlyForcing(ShrinkingProgram<S> lp, int row, boolean atLower) {
    S rest = (atLower ? lp.bounds.lowerValues() : lp.bounds.upperValues()).get(row);
    for (int k = lp.matrix.first(row); k != END; k = lp.matrix.next(k)) {
      int column = lp.matrix.crossing(k);
      if (lp.bounds.isFixed(column)) {
        return false;
      }
      boolean atUpper = atLower == lp.matrix.approximation(k) > 0;
      S value = (atUpper ? lp.bounds.upperValues() : lp.bounds.lowerValues()).get(column);
      rest = lp.minusProduct(rest, lp.matrix.value(k), value);
    }
    return lp.field.signum(rest) == 0;
  }

  /** The row's dual is the smallest that gives all its columns' reduced costs the right sign. */
  private record Forcing<S>(int row, boolean atLower, int entries) implements Undo<S> {
    @Override
    public void apply(Recovery<S> solution) {
      SparseLines<S> archive = solution.archive();
      Vector<S> multipliers = solution.multipliers;
      int from = archive.start(entries);
      int to = archive.end(entries);
      int best = END;
      double largest = 0;
      for (int k = from; k < to; k++) {
        double dual =
            multipliers.approximations()[archive.indices()[k]]
                / archive.values().approximations()[k];
        if ((atLower ? dual : -dual) > largest) {
          largest = Math.abs(dual);
          best = k;
        }
      }
      if (best != END) {
        int column = archive.indices()[best];
        multipliers.copy(row, multipliers, column);
        multipliers.divide(row, archive.values(), best);
        multipliers.subtractSparse(archive.indices(), archive.values(), from, to, multipliers, row);
        multipliers.clear(column);
        solution.statuses[column] = BasisStatus.BASIC;
        solution.statuses[row] = atLower ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
      }
    }
  }
}
