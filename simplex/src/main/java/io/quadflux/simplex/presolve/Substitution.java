package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates a column x through an equation a x + r = b, from the objective and all other rows. The
 * equation stays as the row r, with the bounds that x's imply; other rules may then remove it.
 */
final class Substitution<S> {
  private final ShrinkingProgram<S> lp;

  /** By row: its link in the column being changed, where that is marked. */
  private final int[] links;

  private final Vector<S> factor;

  Substitution(ShrinkingProgram<S> lp) {
    this.lp = lp;
    links = new int[lp.variableCount];
    factor = lp.field.vector(1);
    Arrays.fill(links, END);
  }

  /**
   * Pivots on an entry of an equation.
   *
   * @param pivot the entry's link in its column
   * @param keepsLower false if the column's lower bound is implied by the rest of the LP
   * @param keepsUpper the same for its upper bound
   */
  void apply(int pivot, boolean keepsLower, boolean keepsUpper) {
    Field<S> field = lp.field;
    int column = lp.matrix.line(pivot);
    int row = lp.matrix.crossing(pivot);
    S entry = lp.matrix.value(pivot);
    S side = lp.bounds.lowerValues().get(row);
    S cost = lp.costs.get(column);
    lp.matrix.remove(pivot);
    int columnEntries = lp.archive(column);
    lp.trail.add(new Step<>(column, row, entry, side, cost, columnEntries, lp.archive(row)));
    if (field.signum(side) != 0) {
      S constant = field.divide(side, entry);
      lp.addToOffset(cost, constant);
      for (int k = lp.matrix.first(column); k != END; k = lp.matrix.next(k)) {
        lp.shiftRow(lp.matrix.crossing(k), lp.matrix.value(k), constant);
      }
    }
    lp.remove(column);
    if (lp.cost(column) != 0 || lp.archive.length(columnEntries) > 0) {
      for (int k = lp.matrix.first(row); k != END; k = lp.matrix.next(k)) {
        factor.set(0, field.divide(lp.matrix.value(k), entry));
        lp.costs.subtractProduct(lp.matrix.crossing(k), lp.costs, column, factor, 0);
        subtractColumn(lp.matrix.crossing(k), columnEntries);
      }
    }
    S fromLower = keepsLower ? rest(side, entry, lp.bounds.boxedLower(column)) : null;
    S fromUpper = keepsUpper ? rest(side, entry, lp.bounds.boxedUpper(column)) : null;
    boolean positive = field.signum(entry) > 0;
    lp.setBounds(row, positive ? fromUpper : fromLower, positive ? fromLower : fromUpper);
  }

  private @Nullable S rest(S side, S entry, @Nullable S bound) {
    return bound == null ? null : lp.minusProduct(side, entry, bound);
  }

  /** Subtracts the factor times an archived column from a column. */
  private void subtractColumn(int target, int source) {
    SparseLines<S> archive = lp.archive;
    LinkedMatrix<S> matrix = lp.matrix;
    if (archive.length(source) == 0) {
      return;
    }
    for (int k = matrix.first(target); k != END; k = matrix.next(k)) {
      links[matrix.crossing(k)] = k;
    }
    for (int k = archive.start(source); k < archive.end(source); k++) {
      int row = archive.indices()[k];
      int link = links[row] == END ? matrix.add(target, row) : links[row];
      matrix.values().subtractProduct(LinkedMatrix.entry(link), archive.values(), k, factor, 0);
      if (matrix.approximation(link) == 0) {
        matrix.remove(link);
        links[row] = END;
      }
    }
    for (int k = matrix.first(target); k != END; k = matrix.next(k)) {
      links[matrix.crossing(k)] = END;
    }
  }

  /** The column takes over the status of the row r, and the equation becomes nonbasic. */
  private record Step<S>(
      int column, int row, S entry, S side, S cost, int columnEntries, int rowEntries)
      implements Undo<S> {
    @Override
    public void apply(Recovery<S> solution) {
      Field<S> field = solution.field;
      Vector<S> multipliers = solution.multipliers;
      S dual = multipliers.get(row);
      S rest = solution.minusProduct(solution.cost(cost), columnEntries, multipliers);
      solution.values.set(
          column, field.divide(solution.minusProduct(side, rowEntries, solution.values), entry));
      multipliers.set(column, field.negate(field.multiply(entry, dual)));
      multipliers.set(row, field.add(dual, field.divide(rest, entry)));
      solution.statuses[column] = Recovery.carried(solution.statuses[row], -field.signum(entry));
      solution.restByMultiplier(row);
    }
  }
}
