package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import java.util.List;

/**
 * A smaller LP with the same optimum, and the way from its bases to the original's (after Andersen
 * and Andersen, "Presolving in linear programming", 1995).
 *
 * <p>Presolve draws no verdict: a row or column that shows infeasibility or unboundedness stays for
 * the simplex to find. And since only a basis comes back, a wrong reduction costs pivots on the
 * original LP and nothing else.
 *
 * @param <S> the field's boxed number
 */
public final class Presolve<S> {
  private final NumericProgram<S> reduced;
  private final int variableCount;

  /** The original number of each variable of the reduced LP. */
  private final int[] origins;

  private final List<Undo<S>> trail;
  private final SparseLines<S> archive;

  private Presolve(ShrinkingProgram<S> lp) {
    variableCount = lp.variableCount;
    trail = lp.trail;
    archive = lp.archive;
    origins = new int[variableCount - lp.removedCount()];
    int[] numbers = new int[variableCount];
    int count = 0;
    int n = 0;
    for (int j = 0; j < variableCount; j++) {
      if (!lp.isRemoved(j)) {
        numbers[j] = count;
        origins[count++] = j;
        n += j < lp.columnCount ? 1 : 0;
      }
    }
    reduced = NumericProgram.over(columns(lp, numbers, n), count - n, lp.offset());
    for (int j = 0; j < count; j++) {
      reduced.bounds().set(j, lp.bounds.boxedLower(origins[j]), lp.bounds.boxedUpper(origins[j]));
      reduced.costs().copy(j, lp.costs, origins[j]);
    }
  }

  /** Reduces a program whose logicals have no costs. */
  public static <S> Presolve<S> of(NumericProgram<S> program) {
    ShrinkingProgram<S> lp = new ShrinkingProgram<>(program);
    new Reducer<>(lp).run();
    return new Presolve<>(lp);
  }

  private SparseLines<S> columns(ShrinkingProgram<S> lp, int[] numbers, int n) {
    int entries = origins.length - n;
    for (int j = 0; j < n; j++) {
      entries += lp.matrix.length(origins[j]);
    }
    SparseLines<S> columns = new SparseLines<>(lp.field, origins.length, entries);
    for (int j = 0; j < n; j++) {
      columns.addLine(lp.matrix.length(origins[j]));
      for (int k = lp.matrix.first(origins[j]); k != END; k = lp.matrix.next(k)) {
        columns.add(
            j, numbers[lp.matrix.crossing(k)] - n, lp.matrix.values(), LinkedMatrix.entry(k));
      }
    }
    return columns;
  }

  /** The reduced LP. */
  public NumericProgram<S> reduced() {
    return reduced;
  }

  /** The original LP's basis for a basis of the reduced one, given with its values and duals. */
  public BasisSnapshot restore(BasisSnapshot basis, Vector<S> values, Vector<S> duals) {
    return new BasisSnapshot(
        recover(basis, values, duals, true).statuses, BasisSnapshot.NO_CONFLICT);
  }

  /**
   * The same for a basis with a conflict, given with its Farkas vector.
   *
   * <p>The conflict is put on the bound that it violates, which leaves one basic variable too few.
   * Back in the original LP, any variable with a multiplier completes the basis, and is its
   * conflict.
   */
  public BasisSnapshot restoreConflict(BasisSnapshot basis, Vector<S> values, Vector<S> farkas) {
    Recovery<S> solution = recover(basis, values, farkas, false);
    double[] multipliers = solution.multipliers.approximations();
    int conflict = BasisSnapshot.NO_CONFLICT;
    double largest = 0;
    for (int j = 0; j < variableCount; j++) {
      if (solution.statuses[j] != BasisStatus.BASIC && Math.abs(multipliers[j]) > largest) {
        largest = Math.abs(multipliers[j]);
        conflict = j;
      }
    }
    if (conflict != BasisSnapshot.NO_CONFLICT) {
      solution.statuses[conflict] = BasisStatus.BASIC;
    }
    return new BasisSnapshot(solution.statuses, conflict);
  }

  private Recovery<S> recover(
      BasisSnapshot basis, Vector<S> values, Vector<S> duals, boolean withCosts) {
    Recovery<S> solution = new Recovery<>(reduced.field(), variableCount, archive, withCosts);
    SparseLines<S> columns = reduced.columns();
    for (int j = 0; j < origins.length; j++) {
      int origin = origins[j];
      boolean conflict = !withCosts && j == basis.conflict();
      solution.statuses[origin] = basis.status(j);
      solution.values.copy(origin, values, j);
      if (basis.status(j) != BasisStatus.BASIC || conflict) {
        solution.multipliers.set(origin, solution.cost(reduced.costs().get(j)));
        solution.multipliers.subtractDot(
            origin, columns.indices(), columns.values(), columns.start(j), columns.end(j), duals);
        // A conflict's row may count on variables at bounds that the simplex never flipped them to.
        boolean leans =
            !withCosts
                && solution.multipliers.approximations()[origin] != 0
                && reduced.bounds().width(j) < Double.POSITIVE_INFINITY;
        if (conflict || leans || reduced.bounds().isFixed(j)) {
          solution.restByMultiplier(origin);
        }
      }
    }
    for (int k = trail.size() - 1; k >= 0; k--) {
      trail.get(k).apply(solution);
    }
    return solution;
  }
}
