package io.quadflux.simplex.tableau;

import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.program.NumericProgram;

/**
 * The working costs c, and d(j) = c(j) − yᵀa(j) for each priced variable, where Bᵀy = c(B). The
 * working costs are the true ones but for perturbations, shifts and the primal phase 1.
 */
public final class ReducedCosts<S> {
  private final NoiseProbe<S> probe;
  private final Vector<S> trueCosts;
  private final Vector<S> costs;
  private final Vector<S> reduced;
  private final Partition partition;
  private final BasisMatrix<S> basis;
  private final PricedRows<S> rows;

  /** y as of the last {@link #recompute}. */
  private final SparseVector<S> duals;

  private final SparseVector<S> rates;
  private final Vector<S> step;

  ReducedCosts(
      NumericProgram<S> program, Partition partition, BasisMatrix<S> basis, PricedRows<S> rows) {
    probe = new NoiseProbe<>(program, partition, basis);
    this.trueCosts = program.costs();
    this.partition = partition;
    this.basis = basis;
    this.rows = rows;
    costs = program.field().vector(program.variableCount());
    reduced = program.field().vector(program.variableCount());
    duals = new SparseVector<>(program.field(), program.rowCount());
    rates = new SparseVector<>(program.field(), program.variableCount());
    step = program.field().vector(1);
  }

  public Vector<S> values() {
    return reduced;
  }

  public SparseVector<S> duals() {
    return duals;
  }

  public double workingCost(int j) {
    return costs.approximations()[j];
  }

  /** Returns to the true costs. {@link #recompute} must follow. */
  public void restoreCosts() {
    costs.copyRange(0, trueCosts, 0, costs.length());
  }

  /** Makes all working costs zero. {@link #recompute} must follow. */
  public void clearCosts() {
    costs.clearRange(0, costs.length());
  }

  /** Computes duals and reduced costs afresh, with a refined solve if careful. */
  void recompute(boolean careful) {
    duals.clear();
    for (int slot = 0; slot < duals.values().length(); slot++) {
      if (workingCost(partition.basic(slot)) != 0) {
        duals.values().copy(slot, costs, partition.basic(slot));
        duals.list(slot);
      }
    }
    basis.leftSolve(duals, careful);
    reduced.copyRange(0, costs, 0, costs.length());
    rows.subtractProduct(duals, reduced);
  }

  /** Makes zero those of the reduced costs just computed whose wrong sign may be noise. */
  void discountNoise(double tolerance) {
    if (!probe.isNeeded() || largestViolation() <= tolerance) {
      return;
    }
    double[] y = duals.values().approximations();
    probe.probeDuals(y);
    double largestRatio = 0;
    for (int j = 0; j < reduced.length(); j++) {
      double violation = violation(j);
      double ratio = violation > 0 ? violation / probe.reducedCostLevel(j, y) : 1;
      if (ratio < 1) {
        reduced.clear(j);
      } else if (violation > tolerance) {
        largestRatio = Math.max(largestRatio, ratio);
      }
    }
    probe.learn(largestRatio);
  }

  /** Prepares for a new solve. */
  void reset() {
    probe.reset();
  }

  /** How much the objective falls per unit that a variable moves in a direction open to it. */
  public double violation(int j) {
    byte direction = partition.directions()[j];
    double d = reduced.approximations()[j];
    return direction == Partition.EITHER ? Math.abs(d) : -direction * d;
  }

  public double largestViolation() {
    double largest = 0;
    for (int j = 0; j < reduced.length(); j++) {
      double violation = violation(j);
      largest = violation > largest ? violation : largest;
    }
    return largest;
  }

  /** Adds to a working cost. For a basic variable, the reduced costs must then be corrected. */
  public void addToCost(int j, double amount) {
    step.setDouble(0, amount);
    costs.add(j, step, 0);
    reduced.add(j, step, 0);
  }

  /** Shifts a nonbasic variable's cost so that its reduced cost is zero. */
  public void cancel(int j) {
    costs.subtract(j, reduced, j);
    reduced.clear(j);
  }

  /**
   * Corrects the reduced costs for changes of basic costs, given by slot and overwritten.
   *
   * @return the changes of the reduced costs
   */
  public SparseVector<S> correctFor(SparseVector<S> costChanges) {
    basis.leftSolve(costChanges);
    rows.negatedProduct(costChanges, rows.work(costChanges), rates);
    step.setDouble(0, -1);
    reduced.subtractAt(rates.indices(), rates.count(), rates.values(), step, 0);
    return rates;
  }

  /** Updates for an exchange, given the rates of its pivot row. */
  void pivot(int entering, int leaving, SparseVector<S> pivotRates) {
    step.copy(0, reduced, entering);
    step.divide(0, pivotRates.values(), entering);
    if (step.approximations()[0] != 0) {
      reduced.subtractAt(pivotRates.indices(), pivotRates.count(), pivotRates.values(), step, 0);
    }
    reduced.clear(entering);
    reduced.copy(leaving, step, 0);
  }
}
