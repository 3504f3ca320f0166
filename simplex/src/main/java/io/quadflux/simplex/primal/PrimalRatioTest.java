package io.quadflux.simplex.primal;

import static io.quadflux.simplex.pivoting.Breakpoints.TIE;
import static io.quadflux.simplex.tableau.Partition.NONE;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.pivoting.Breakpoints;
import io.quadflux.simplex.pivoting.LeastRatio;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.tableau.Tableau;
import io.quadflux.simplex.tableau.VariableValues;

/**
 * The EXPAND ratio test (Gill, Murray, Saunders and Wright, 1989): Harris's two passes under a
 * working tolerance that grows a little in each iteration, so that every step can be positive and
 * the method cannot cycle.
 *
 * <p>In phase 1 the step may carry infeasible variables across their bounds for as long as the sum
 * of the violations keeps falling.
 */
final class PrimalRatioTest<S> {
  /** The answer where the entering variable reaches its own other bound first. */
  static final int FLIP = -2;

  /** The working tolerance grows from this fraction of the feasibility tolerance... */
  private static final double FIRST = 0.5;

  /** ...to this one, as in MINOS. */
  private static final double LAST = 0.99;

  /**
   * A crossing is passed over for an earlier one whose pivot is larger by more than this factor.
   */
  private static final double PIVOT_SACRIFICE = 10;

  private final Tableau<S> tableau;
  private final Infeasibilities<S> infeasibilities;

  /** Where a variable would become infeasible, and where one would become feasible. */
  private final Breakpoints blocks;

  private final Breakpoints crossings;
  private final Vector<S> scratch;
  private int expansions;
  private double growth;
  private double tolerance;
  private int direction;
  private boolean leavesAtUpper;

  PrimalRatioTest(Tableau<S> tableau, Infeasibilities<S> infeasibilities) {
    this.tableau = tableau;
    this.infeasibilities = infeasibilities;
    blocks = new Breakpoints(tableau.program.rowCount());
    crossings = new Breakpoints(tableau.program.rowCount());
    scratch = tableau.program.field().vector(2);
  }

  /** Starts the working tolerance again; the nonbasic variables must be back on their bounds. */
  void reset() {
    expansions = 0;
  }

  boolean needsReset() {
    return expansions >= tableau.settings().expandFrequency();
  }

  boolean leavesAtUpper() {
    return leavesAtUpper;
  }

  /** The least move of the entering variable, with its direction, for a pivot in a slot. */
  double leastStep(int slot) {
    return direction * growth / Math.abs(tableau.pivotColumn.values().approximations()[slot]);
  }

  /** The leaving slot for the pivot column, or FLIP, or NONE if nothing blocks. */
  int chooseLeaving(int entering) {
    double reducedCost = tableau.reducedCosts.values().approximations()[entering];
    double feasibility = tableau.settings().feasibilityTolerance();
    direction = reducedCost < 0 ? 1 : -1;
    growth = (LAST - FIRST) * feasibility / tableau.settings().expandFrequency();
    tolerance = FIRST * feasibility + growth * ++expansions;
    double width = tableau.bounds.width(entering);
    if (tableau.program.field().isExact() && isBeyondDoubles(width)) {
      return leastRatio(entering);
    }
    double limit = collect();
    boolean flips = width * (1 + TIE) <= limit && width < Double.POSITIVE_INFINITY;
    int block = flips ? NONE : blocks.largestPivotWithin(limit);
    int crossing = lastUsefulCrossing(block == NONE ? width : blocks.ratio(block), reducedCost);
    if (crossing != NONE) {
      leavesAtUpper = infeasibilities.side(crossings.item(crossing)) > 0;
      return crossings.item(crossing);
    }
    if (block == NONE) {
      return flips ? FLIP : NONE;
    }
    int slot = blocks.item(breakTie(block));
    leavesAtUpper = rises(slot);
    return slot;
  }

  private boolean isBeyondDoubles(double width) {
    SparseVector<S> column = tableau.pivotColumn;
    boolean beyond = LeastRatio.isUnsafe(width);
    for (int k = 0; k < column.count(); k++) {
      int slot = column.indices()[k];
      beyond |=
          LeastRatio.isUnsafe(column.values().approximations()[slot])
              || LeastRatio.isUnsafe(tableau.values.aboveLower(slot))
              || LeastRatio.isUnsafe(tableau.values.belowUpper(slot));
    }
    return beyond;
  }

  /** Stops at the first bound on the way, also where that makes a variable feasible. */
  private int leastRatio(int entering) {
    Field<S> field = tableau.program.field();
    Bounds<S> bounds = tableau.bounds;
    LeastRatio<S> least = new LeastRatio<>(field);
    if (bounds.hasLower(entering) && bounds.hasUpper(entering)) {
      S width =
          field.subtract(bounds.upperValues().get(entering), bounds.lowerValues().get(entering));
      least.offer(FLIP, width, field.ofDouble(1));
    }
    SparseVector<S> column = tableau.pivotColumn;
    for (int k = 0; k < column.count(); k++) {
      int slot = column.indices()[k];
      int side = infeasibilities.side(slot);
      if (column.values().approximations()[slot] == 0 || side == (rises(slot) ? 1 : -1)) {
        continue;
      }
      boolean upper = side == 0 ? rises(slot) : side > 0;
      int j = tableau.partition.basic(slot);
      S bound = upper ? bounds.boxedUpper(j) : bounds.boxedLower(j);
      S value = tableau.values.basic().get(slot);
      if (bound != null
          && least.offer(slot, field.subtract(bound, value), column.values().get(slot))) {
        leavesAtUpper = upper;
      }
    }
    return least.item();
  }

  private boolean rises(int slot) {
    return direction * tableau.pivotColumn.values().approximations()[slot] < 0;
  }

  /** Gathers the breakpoints, and returns the longest step that the working tolerance allows. */
  private double collect() {
    SparseVector<S> column = tableau.pivotColumn;
    VariableValues<S> values = tableau.values;
    double[] entries = column.values().approximations();
    double smallest = tableau.settings().pivotTolerance();
    double limit = Double.POSITIVE_INFINITY;
    blocks.clear();
    crossings.clear();
    for (int k = 0; k < column.count(); k++) {
      int slot = column.indices()[k];
      double pivot = Math.abs(entries[slot]);
      boolean rises = direction * entries[slot] < 0;
      int side = rises ? infeasibilities.side(slot) : -infeasibilities.side(slot);
      if (pivot <= smallest || side > 0) {
        continue;
      }
      if (side < 0) {
        crossings.add(slot, Math.abs(values.violation(slot)) / pivot, pivot);
      }
      double room = rises ? values.belowUpper(slot) : values.aboveLower(slot);
      if (room < Double.POSITIVE_INFINITY && room <= limit * pivot * (1 + TIE)) {
        blocks.add(slot, room / pivot, pivot);
        limit = Math.min(limit, Math.max(room + tolerance, growth) / pivot);
      }
    }
    return limit;
  }

  /**
   * The crossing at which to stop, or NONE if the violations fall all the way to a finite reach.
   */
  private int lastUsefulCrossing(double reach, double reducedCost) {
    crossings.order(reach);
    double slope = Math.abs(reducedCost);
    double largestPivot = 0;
    int best = NONE;
    while (crossings.hasNext()) {
      int k = crossings.next();
      largestPivot = Math.max(largestPivot, crossings.pivot(k));
      best = crossings.pivot(k) * PIVOT_SACRIFICE >= largestPivot ? k : best;
      slope -= crossings.pivot(k);
      if (slope <= TIE * Math.abs(reducedCost)) {
        return best;
      }
    }
    return reach < Double.POSITIVE_INFINITY ? NONE : best;
  }

  /** Lets the field decide among ratios that agree to double precision but not to the tolerance. */
  private int breakTie(int chosen) {
    double ratio = blocks.ratio(chosen);
    int best = chosen;
    for (int k = 0; ratio > 0 && k < blocks.count(); k++) {
      if (k != best
          && Math.abs(blocks.ratio(k) - ratio) <= TIE * ratio
          && TIE * ratio * blocks.pivot(k) > tolerance
          && isOvertaken(blocks.item(k), blocks.item(best))) {
        best = k;
      }
    }
    return best;
  }

  /** Whether one slot's variable would overshoot its bound if another's left. */
  private boolean isOvertaken(int slot, int leaving) {
    Vector<S> column = tableau.pivotColumn.values();
    loadGap(0, leaving);
    scratch.divide(0, column, leaving);
    loadGap(1, slot);
    scratch.subtractProduct(1, scratch, 0, column, slot);
    return (rises(slot) ? 1 : -1) * scratch.approximations()[1] > tolerance;
  }

  private void loadGap(int i, int slot) {
    Vector<S> bound = rises(slot) ? tableau.bounds.upperValues() : tableau.bounds.lowerValues();
    scratch.copy(i, tableau.values.basic(), slot);
    scratch.subtract(i, bound, tableau.partition.basic(slot));
  }
}
