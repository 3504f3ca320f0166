package io.quadflux.simplex.tableau;

import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.control.Statistics;
import io.quadflux.simplex.control.Statistics.Part;
import io.quadflux.simplex.program.NumericProgram;

/**
 * One row of the tableau: the <em>rate</em> −ρᵀa(j) at which a basic variable changes per unit of
 * each priced variable j, where ρ is that slot's row of B⁻¹.
 */
public final class PivotRow<S> {
  /** A rate is listed, tested, used and cleared. */
  private static final long WORK_PER_RATE = 12;

  private final BasisMatrix<S> basis;
  private final PricedRows<S> rows;
  private final Statistics statistics;
  private final SparseVector<S> inverseRow;
  private final SparseVector<S> rates;

  PivotRow(
      NumericProgram<S> program, BasisMatrix<S> basis, PricedRows<S> rows, Statistics statistics) {
    this.basis = basis;
    this.rows = rows;
    this.statistics = statistics;
    inverseRow = new SparseVector<>(program.field(), program.rowCount());
    rates = new SparseVector<>(program.field(), program.variableCount());
  }

  public SparseVector<S> inverseRow() {
    return inverseRow;
  }

  public SparseVector<S> rates() {
    return rates;
  }

  public double rate(int variable) {
    return rates.values().approximations()[variable];
  }

  /** The first half of the work: ρ. */
  public void solve(int slot) {
    basis.solveLeaving(slot, inverseRow);
  }

  /** The second half: the rates. */
  public void price() {
    Part outer = statistics.enter(Part.PIVOT_ROWS);
    long entries = rows.negatedProduct(inverseRow, rates);
    statistics.countWork(entries + WORK_PER_RATE * rates.count());
    statistics.enter(outer);
  }
}
