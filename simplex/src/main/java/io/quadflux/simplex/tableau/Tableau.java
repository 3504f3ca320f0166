package io.quadflux.simplex.tableau;

import io.quadflux.lu.LuSettings;
import io.quadflux.lu.SparseVector;
import io.quadflux.model.Status;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.control.Statistics;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.program.NumericProgram;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The parts that describe one basis, each the owner of its quantity, and the steps that both
 * simplex methods take to keep them consistent.
 */
public final class Tableau<S> {
  /** A solve that has had to repair this many bases is losing ground as fast as it gains it. */
  private static final int REPAIR_LIMIT = 100;

  /** A verdict is drawn from factors with no more updates than these. */
  private static final int TRUSTED_UPDATES = 32;

  /** Row and column that disagree by this fraction even with fresh factors give no usable pivot. */
  private static final double HOPELESS = 1e-3;

  /** While larger violations remain, rounding errors decide nothing and are not worth refining. */
  private static final double NEARLY_FEASIBLE = 1e-4;

  /** Row and column are compared in double, which cannot show a smaller disagreement. */
  private static final double LEAST_DRIFT = 1e-13;

  public final NumericProgram<S> program;

  /** The working bounds: the true ones but for perturbations, shifts and the dual phase 1. */
  public final Bounds<S> bounds;

  public final Statistics statistics = new Statistics();
  public final Partition partition;
  public final BasisMatrix<S> basis;
  public final VariableValues<S> values;
  public final ReducedCosts<S> reducedCosts;
  public final PivotRow<S> pivotRow;

  /** B⁻¹ a for the entering variable's column a. */
  public final SparseVector<S> pivotColumn;

  private final PricedRows<S> rows;

  /** The slots whose variable has been exchanged in this solve. */
  private final BitSet exchanged = new BitSet();

  /** The relative disagreement of row and column at which the factors are renewed. */
  private final double drift;

  private SimplexSettings settings;
  private @Nullable Monitor monitor;
  private @Nullable Status stopReason;

  public Tableau(NumericProgram<S> program, SimplexSettings settings) {
    this.program = program;
    this.settings = settings;
    bounds = new Bounds<>(program.field(), program.variableCount());
    partition = new Partition(program, bounds);
    basis = new BasisMatrix<>(program, partition, statistics, settings);
    rows = new PricedRows<>(program, partition);
    values = new VariableValues<>(program, bounds, partition, basis);
    reducedCosts = new ReducedCosts<>(program, partition, basis, rows);
    pivotRow = new PivotRow<>(program, basis, rows, statistics);
    pivotColumn = new SparseVector<>(program.field(), program.rowCount());
    drift = Math.max(LEAST_DRIFT, Math.sqrt(program.field().epsilon()));
  }

  public SimplexSettings settings() {
    return settings;
  }

  /** Begins a solve. */
  public void start(SimplexSettings newSettings, Monitor newMonitor) {
    settings = newSettings;
    monitor = newMonitor;
    stopReason = null;
    basis.configure(newSettings);
    statistics.reset();
    exchanged.clear();
    values.reset();
    reducedCosts.reset();
  }

  /** Takes a basis; returns whether its basic variables differ from the current ones. */
  public boolean load(BasisSnapshot snapshot) {
    bounds.copyFrom(program.bounds());
    if (basis.isFactorized() && partition.hasBasicsOf(snapshot)) {
      partition.loadNonbasics(snapshot);
      return false;
    }
    partition.load(snapshot);
    basis.invalidate();
    return true;
  }

  /** Returns to the true costs and bounds, with every nonbasic variable on its bound. */
  public void restore() {
    bounds.copyFrom(program.bounds());
    reducedCosts.restoreCosts();
    if (!basis.isFactorized() && basis.factorize()) {
      partition.adopt();
    }
    partition.settle();
    rows.followAll();
    values.restAll();
    recompute(true);
  }

  /** Factorizes afresh, for a method that keeps its own values and reduced costs. */
  public void renewFactors() {
    if (basis.factorize()) {
      partition.adopt();
      rows.followAll();
    }
  }

  /** As {@link #restore}; a basic column goes that is dependent to within a fraction of itself. */
  public void restoreDropping(double dependent) {
    LuSettings lu = settings.lu();
    basis.invalidate();
    basis.configure(
        new LuSettings(lu.factorTolerance(), lu.updateTolerance(), lu.negligible(), dependent));
    restore();
    basis.configure(lu);
  }

  /** Factorizes afresh, repairing the basis if need be, and recomputes all that depends on it. */
  public void refactorize() {
    refactorize(values.largestViolation() < NEARLY_FEASIBLE);
  }

  private void refactorize(boolean careful) {
    double before = objective();
    boolean repaired = basis.factorize();
    if (repaired) {
      partition.adopt();
      rows.followAll();
      values.restAll();
    }
    recompute(careful);
    if (repaired) {
      statistics.countRepair(objective() - before);
    }
    double violation = values.largestViolation();
    if (Double.isNaN(violation) || statistics.repairs() > REPAIR_LIMIT) {
      stopReason = Status.NUMERICAL_FAILURE;
    } else if (monitor != null) {
      monitor.progressed(statistics.iterations(), objective(), violation);
    }
  }

  /** Rids values and reduced costs of the errors of their updates, before a verdict. */
  public void verify() {
    if (basis.updateCount() > TRUSTED_UPDATES || !basis.isFactorized()) {
      refactorize(true);
    } else {
      recompute(true);
    }
  }

  private void recompute(boolean careful) {
    recomputeValues(careful);
    recomputeReducedCosts(careful);
  }

  public void recomputeValues(boolean careful) {
    values.recompute(careful);
    if (careful) {
      values.discountNoise(settings.feasibilityTolerance());
    }
  }

  public void recomputeReducedCosts(boolean careful) {
    reducedCosts.recompute(careful);
    if (careful) {
      reducedCosts.discountNoise(optimalityTolerance());
    }
  }

  /** The scaled objective with the true costs, without its offset. */
  double objective() {
    return values.cost(program.costs().approximations());
  }

  /** The optimality tolerance for the duals as last computed. */
  public double optimalityTolerance() {
    double size = settings.relativeOptimality() ? 1 + reducedCosts.duals().largest() : 1;
    return size * settings.optimalityTolerance();
  }

  /** The number of slots that have had a pivot in this solve. */
  public int exchangedSlots() {
    return exchanged.cardinality();
  }

  /** Whether the solve must end before the next pivot. */
  public boolean mustStop() {
    if (stopReason == null && monitor != null) {
      stopReason = monitor.stopReason(statistics.iterations());
    }
    return stopReason != null;
  }

  public Status stopReason() {
    return stopReason == null ? Status.NUMERICAL_FAILURE : stopReason;
  }

  /** Whether the pivot, which both the row and the column hold, is the same in the two. */
  public boolean columnAgreesWithRow(int entering, int slot) {
    double fromColumn = pivotColumn.values().approximations()[slot];
    double fromRow = -pivotRow.rate(entering);
    double allowed = basis.updateCount() == 0 ? HOPELESS : drift;
    return Math.abs(fromColumn - fromRow) < allowed * Math.abs(fromColumn);
  }

  /** Completes a pivot whose values have been updated: reduced costs, partition and factors. */
  public void exchange(int entering, int slot, boolean leavesAtUpper) {
    reducedCosts.pivot(entering, partition.basic(slot), pivotRow.rates());
    exchangeBasis(entering, slot, leavesAtUpper);
  }

  /** Exchanges in the partition and the factors alone. */
  public void exchangeBasis(int entering, int slot, boolean leavesAtUpper) {
    int leaving = partition.basic(slot);
    partition.exchange(entering, slot, leavesAtUpper);
    exchanged.set(slot);
    rows.follow(entering);
    rows.follow(leaving);
    basis.update(slot, pivotColumn);
  }
}
