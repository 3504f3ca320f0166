package io.quadflux.simplex.crossover;

import static io.quadflux.simplex.tableau.Partition.NONE;

import io.quadflux.lu.SparseVector;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.pivoting.Breakpoints;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * From a nearly optimal primal-dual point to a nearly optimal basis (Megiddo, 1991; Bixby and
 * Saltzman, 1994). The variables that lie between their bounds make a first basis. Then each basic
 * variable's reduced cost is <em>pushed</em> to zero, and each nonbasic variable to a bound, with a
 * pivot wherever something blocks the way. Every push keeps the point complementary.
 *
 * <p>The basis is only a start for the simplex method, so the point is held in doubles.
 *
 * @param <S> the field's boxed number
 */
public final class Crossover<S> {
  /** Harris's tolerance in both ratio tests, about the error of the point. */
  private static final double SLACK = 1e-9;

  /** Smaller entries of the tableau block nothing. */
  private static final double LEAST_PIVOT = 1e-6;

  /** The first basis leaves out a column that is dependent to within this, as it is free to. */
  private static final double DEPENDENT = 1e-5;

  private final Tableau<S> tableau;
  private final Bounds<S> bounds;
  private final double[] values;
  private final double[] reducedCosts;
  private final BasisStatus[] guess;
  private final Breakpoints breakpoints;

  /** Takes over a scaled point, with the bound that each variable is guessed to rest on. */
  public Crossover(
      Tableau<S> tableau, double[] values, double[] reducedCosts, BasisStatus[] guess) {
    this.tableau = tableau;
    this.bounds = tableau.bounds;
    this.values = values;
    this.reducedCosts = reducedCosts;
    this.guess = guess;
    breakpoints = new Breakpoints(values.length);
  }

  /** Leaves the tableau at the basis, or at the last one before it was stopped. */
  public void run() {
    bounds.copyFrom(tableau.program.bounds());
    Arrays.setAll(values, j -> guess[j] == BasisStatus.BASIC ? values[j] : bound(j, guess[j]));
    Arrays.setAll(reducedCosts, j -> guess[j] == BasisStatus.BASIC ? 0 : reducedCosts[j]);
    loadFirstBasis();
    for (int slot = 0; slot < tableau.program.rowCount() && !tableau.mustStop(); slot++) {
      if (reducedCosts[tableau.partition.basic(slot)] != 0) {
        pushDual(slot);
      }
    }
    for (int j = 0; j < values.length && !tableau.mustStop(); j++) {
      if (!tableau.partition.isBasic(j) && values[j] != restingValue(j)) {
        pushPrimal(j);
      }
    }
  }

  private double bound(int j, BasisStatus status) {
    return status == BasisStatus.AT_LOWER ? bounds.lower(j) : bounds.upper(j);
  }

  private double restingValue(int j) {
    BasisStatus status = tableau.partition.status(j);
    return status == BasisStatus.FREE ? 0 : bound(j, status);
  }

  private double room(int j) {
    return Math.min(values[j] - bounds.lower(j), bounds.upper(j) - values[j]);
  }

  /** Takes the variables that are farthest from their bounds; logicals make up what is missing. */
  private void loadFirstBasis() {
    BasisStatus[] statuses = new BasisStatus[values.length];
    Arrays.setAll(statuses, this::nearerBound);
    IntStream.range(0, values.length)
        .filter(j -> guess[j] == BasisStatus.BASIC)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                j -> j < tableau.program.columnCount() ? -room(j) : -Double.MAX_VALUE))
        .limit(tableau.program.rowCount())
        .forEach(j -> statuses[j] = BasisStatus.BASIC);
    tableau.load(new BasisSnapshot(statuses, BasisSnapshot.NO_CONFLICT));
    tableau.restoreDropping(DEPENDENT);
    for (int j = 0; j < values.length; j++) {
      if (!tableau.partition.isBasic(j)) {
        tableau.partition.rest(j, nearerBound(j));
      }
    }
  }

  private BasisStatus nearerBound(int j) {
    return bounds.upper(j) - values[j] < values[j] - bounds.lower(j)
        ? BasisStatus.AT_UPPER
        : BasisStatus.AT_LOWER;
  }

  /** Moves the duals along a row of B⁻¹ until its variable's reduced cost, or another, is zero. */
  private void pushDual(int slot) {
    int leaving = tableau.partition.basic(slot);
    tableau.pivotRow.solve(slot);
    tableau.pivotRow.price();
    SparseVector<S> row = tableau.pivotRow.rates();
    double sign = Math.signum(reducedCosts[leaving]);
    double limit = Math.abs(reducedCosts[leaving]);
    breakpoints.clear();
    for (int k = 0; k < row.count(); k++) {
      int j = row.indices()[k];
      double rate = sign * tableau.pivotRow.rate(j);
      boolean onBound =
          values[j] == restingValue(j) && tableau.partition.status(j) != BasisStatus.FREE;
      double direction = onBound ? tableau.partition.directions()[j] : -Math.signum(rate);
      if (-direction * rate > LEAST_PIVOT) {
        double slack = Math.max(0, direction * reducedCosts[j]);
        breakpoints.add(j, slack / Math.abs(rate), Math.abs(rate));
        limit = Math.min(limit, (slack + SLACK) / Math.abs(rate));
      }
    }
    int block =
        limit < Math.abs(reducedCosts[leaving]) ? breakpoints.largestPivotWithin(limit) : NONE;
    double step = block == NONE ? reducedCosts[leaving] : sign * breakpoints.ratio(block);
    for (int k = 0; k < row.count(); k++) {
      reducedCosts[row.indices()[k]] += step * tableau.pivotRow.rate(row.indices()[k]);
    }
    reducedCosts[leaving] -= step;
    if (block != NONE) {
      int entering = breakpoints.item(block);
      reducedCosts[entering] = 0;
      tableau.basis.solveEntering(entering, tableau.pivotColumn);
      exchange(entering, slot);
    }
  }

  /** Moves a nonbasic variable until it, or a basic one, is on a bound. */
  private void pushPrimal(int entering) {
    tableau.basis.solveEntering(entering, tableau.pivotColumn);
    SparseVector<S> column = tableau.pivotColumn;
    double[] entries = column.values().approximations();
    double distance = restingValue(entering) - values[entering];
    double limit = Math.abs(distance);
    breakpoints.clear();
    for (int k = 0; k < column.count(); k++) {
      int slot = column.indices()[k];
      int j = tableau.partition.basic(slot);
      double rate = -Math.signum(distance) * entries[slot];
      if (Math.abs(rate) > LEAST_PIVOT) {
        double room =
            Math.max(0, rate > 0 ? bounds.upper(j) - values[j] : values[j] - bounds.lower(j));
        breakpoints.add(slot, room / Math.abs(rate), Math.abs(rate));
        limit = Math.min(limit, (room + SLACK) / Math.abs(rate));
      }
    }
    int block = limit < Math.abs(distance) ? breakpoints.largestPivotWithin(limit) : NONE;
    double step = block == NONE ? distance : Math.copySign(breakpoints.ratio(block), distance);
    for (int k = 0; k < column.count(); k++) {
      values[tableau.partition.basic(column.indices()[k])] -= step * entries[column.indices()[k]];
    }
    values[entering] = block == NONE ? restingValue(entering) : values[entering] + step;
    if (block != NONE) {
      tableau.pivotRow.solve(breakpoints.item(block));
      exchange(entering, breakpoints.item(block));
    }
  }

  private void exchange(int entering, int slot) {
    int leaving = tableau.partition.basic(slot);
    if (tableau.pivotColumn.values().approximations()[slot] != 0) {
      tableau.exchangeBasis(entering, slot, nearerBound(leaving) == BasisStatus.AT_UPPER);
      values[leaving] = restingValue(leaving);
      tableau.statistics.countIteration(false);
    }
    if (tableau.basis.isStale()) {
      tableau.renewFactors();
    }
  }
}
