package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.model.BasisStatus;
import org.jspecify.annotations.Nullable;

/** Moves a column of known value into the rows' bounds and the objective's constant. */
final class FixedColumns {
  private FixedColumns() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, int column) {
    if (lp.bounds.isFixed(column)) {
      fix(lp, column, BasisStatus.AT_LOWER);
    }
    return lp.isRemoved(column);
  }

  /** Fixes a column where a nonbasic status puts it. */
  static <S> void fix(ShrinkingProgram<S> lp, int column, BasisStatus status) {
    S value =
        status == BasisStatus.FREE
            ? lp.field.zero()
            : (status == BasisStatus.AT_UPPER ? lp.bounds.upperValues() : lp.bounds.lowerValues())
                .get(column);
    S cost = lp.costs.get(column);
    if (lp.field.signum(value) != 0) {
      for (int k = lp.matrix.first(column); k != END; k = lp.matrix.next(k)) {
        lp.shiftRow(lp.matrix.crossing(k), lp.matrix.value(k), value);
      }
      lp.addToOffset(cost, value);
    }
    BasisStatus chosen = lp.bounds.isFixed(column) ? null : status;
    lp.trail.add(new Fixing<>(column, value, cost, chosen, lp.archive(column)));
    lp.remove(column);
  }

  /** The status is null for a column whose bounds were equal. */
  private record Fixing<S>(int column, S value, S cost, @Nullable BasisStatus status, int entries)
      implements Undo<S> {
    @Override
    public void apply(Recovery<S> solution) {
      solution.values.set(column, value);
      solution.multipliers.set(
          column, solution.minusProduct(solution.cost(cost), entries, solution.multipliers));
      if (status == null) {
        solution.restByMultiplier(column);
      } else {
        solution.statuses[column] = status;
      }
    }
  }
}
