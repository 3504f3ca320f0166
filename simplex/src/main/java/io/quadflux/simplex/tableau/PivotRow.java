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

  /** An entry costs about this much more by rows, where it is stored to, than by columns. */
  private static final double DENSE = 1.5;

  private final BasisMatrix<S> basis;
  private final PricedRows<S> rows;
  private final Statistics statistics;
  private final SparseVector<S> inverseRow;
  private final SparseVector<S> rates;
  private final ColumnProducts<S> products;
  private long work;
  private boolean byColumns;

  PivotRow(
      NumericProgram<S> program, BasisMatrix<S> basis, PricedRows<S> rows, Statistics statistics) {
    this.basis = basis;
    this.rows = rows;
    this.statistics = statistics;
    inverseRow = new SparseVector<>(program.field(), program.rowCount());
    rates = new SparseVector<>(program.field(), program.variableCount());
    products = new ColumnProducts<>(program.columns(), rows, inverseRow.values(), rates.values());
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
    beginPricing();
    finishPricing();
  }

  /** Lets another thread {@link #help} from now until {@link #finishPricing}. */
  public void beginPricing() {
    work = rows.work(inverseRow);
    byColumns = DENSE * (double) work > (double) rows.workByColumns();
    if (byColumns) {
      rates.clear();
      products.begin();
    }
  }

  /** Takes a share of the pricing, if ρ is dense enough for it to go by columns. */
  public void help() {
    products.help();
  }

  public void finishPricing() {
    Part outer = statistics.enter(Part.PIVOT_ROWS);
    if (byColumns) {
      products.finish();
      rates.listNonzeros();
    } else {
      rows.negatedProduct(inverseRow, work, rates);
    }
    statistics.countWork(work + WORK_PER_RATE * rates.count());
    statistics.enter(outer);
  }
}
