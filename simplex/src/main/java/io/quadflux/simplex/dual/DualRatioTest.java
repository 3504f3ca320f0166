package io.quadflux.simplex.dual;

import static io.quadflux.simplex.pivoting.Breakpoints.TIE;
import static io.quadflux.simplex.tableau.Partition.NONE;

import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.pivoting.Breakpoints;
import io.quadflux.simplex.pivoting.LeastRatio;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.tableau.Partition;
import io.quadflux.simplex.tableau.Tableau;

/**
 * The bound-flipping ratio test with Harris's tolerance (Koberstein, "The dual simplex method",
 * 2005, section 6.2).
 *
 * <p>The dual objective rises with a <em>slope</em> that starts as the leaving variable's
 * violation. At each breakpoint a reduced cost changes sign; flipping that variable to its other
 * bound keeps it dual feasible and lessens the slope. Breakpoints within the tolerance of one
 * another form a <em>group</em>, and the entering variable has the largest pivot of its group.
 */
final class DualRatioTest<S> {
  /** A group is passed over for an earlier one whose pivot is larger by more than this factor. */
  private static final double PIVOT_SACRIFICE = 10;

  /** A reduced cost that has used up its tolerance still allows this share of it as a step. */
  private static final double LEAST_SLACK = 1.0 / 16;

  private final Tableau<S> tableau;
  private final Breakpoints breakpoints;

  /** The variables of the groups that were passed, in order, and each group's start and best. */
  private final int[] passed;

  private final int[] groupStarts;
  private final int[] groupBests;
  private final Vector<S> scratch;
  private double tolerance;
  private double limit;
  private boolean mayFlip;
  private int flipCount;

  DualRatioTest(Tableau<S> tableau) {
    int capacity = tableau.program.variableCount();
    this.tableau = tableau;
    breakpoints = new Breakpoints(capacity);
    passed = new int[capacity];
    groupStarts = new int[capacity];
    groupBests = new int[capacity];
    scratch = tableau.program.field().vector(2);
  }

  /** The variables to flip, in the first {@link #flipCount} places. */
  int[] flips() {
    return passed;
  }

  int flipCount() {
    return flipCount;
  }

  /** The entering variable for the pivot row of a violation, or NONE if nothing can remove it. */
  int chooseEntering(double violation) {
    tolerance = tableau.settings().optimalityTolerance();
    flipCount = 0;
    if (tableau.program.field().isExact() && isBeyondDoubles(violation)) {
      return leastRatio(violation);
    }
    collect(violation);
    int best = mayFlip ? passGroups(Math.abs(violation)) : breakpoints.largestPivotWithin(limit);
    return best == NONE ? NONE : breakpoints.item(breakTie(best));
  }

  private boolean isBeyondDoubles(double violation) {
    SparseVector<S> row = tableau.pivotRow.rates();
    boolean beyond = LeastRatio.isUnsafe(violation);
    for (int k = 0; k < row.count(); k++) {
      int j = row.indices()[k];
      beyond |=
          LeastRatio.isUnsafe(tableau.pivotRow.rate(j))
              || LeastRatio.isUnsafe(tableau.reducedCosts.values().approximations()[j])
              || LeastRatio.isUnsafe(tableau.bounds.width(j));
    }
    return beyond;
  }

  private int leastRatio(double violation) {
    SparseVector<S> row = tableau.pivotRow.rates();
    LeastRatio<S> least = new LeastRatio<>(tableau.program.field());
    for (int k = 0; k < row.count(); k++) {
      int j = row.indices()[k];
      byte direction = tableau.partition.directions()[j];
      double help = -Math.signum(violation) * Math.signum(tableau.pivotRow.rate(j));
      if (help != 0 && (direction == Partition.EITHER || direction == help)) {
        least.offer(j, tableau.reducedCosts.values().get(j), row.values().get(j));
      }
    }
    return least.item();
  }

  /** Gathers the breakpoints up to the limit set by those that would use up the slope alone. */
  private void collect(double violation) {
    SparseVector<S> row = tableau.pivotRow.rates();
    int[] variables = row.indices();
    double[] rates = row.values().approximations();
    double[] reduced = tableau.reducedCosts.values().approximations();
    byte[] directions = tableau.partition.directions();
    Bounds<S> bounds = tableau.bounds;
    double wanted = violation < 0 ? 1 : -1;
    double smallest = tableau.settings().pivotTolerance();
    double bound = Double.POSITIVE_INFINITY;
    breakpoints.clear();
    mayFlip = false;
    for (int k = 0, count = row.count(); k < count; k++) {
      int j = variables[k];
      double help = wanted * rates[j];
      double direction = directions[j] == Partition.EITHER ? Math.signum(help) : directions[j];
      double pivot = help * direction;
      double slack = direction * reduced[j];
      // The first test nearly always fails, so unlike the second it costs no mispredicted branch.
      if (slack <= bound * pivot && pivot > smallest) {
        breakpoints.add(j, slack > 0 ? slack / pivot : 0, pivot);
        if (pivot * bounds.width(j) < Math.abs(violation)) {
          mayFlip = true;
        } else {
          bound = Math.min(bound, relaxedRatio(slack, pivot));
        }
      }
    }
    limit = bound;
  }

  private double relaxedRatio(double slack, double pivot) {
    return Math.max(slack + tolerance, LEAST_SLACK * tolerance) / pivot;
  }

  private int passGroups(double violation) {
    breakpoints.order(limit);
    double slope = violation;
    double largestPivot = 0;
    int groups = 0;
    int count = 0;
    while (slope > 0 && breakpoints.hasNext()) {
      groupStarts[groups] = count;
      int best = NONE;
      double reach = limit;
      do {
        int k = breakpoints.next();
        double pivot = breakpoints.pivot(k);
        passed[count++] = breakpoints.item(k);
        slope -= pivot * tableau.bounds.width(breakpoints.item(k));
        reach = Math.min(reach, breakpoints.ratio(k) + tolerance / pivot);
        best = best == NONE || pivot > breakpoints.pivot(best) ? k : best;
      } while (breakpoints.hasNext() && breakpoints.nextRatio() <= reach);
      groupBests[groups++] = best;
      largestPivot = Math.max(largestPivot, breakpoints.pivot(best));
    }
    if (groups == 0 || slope > tableau.settings().feasibilityTolerance() + TIE * violation) {
      return NONE;
    }
    int group = groups - 1;
    while (breakpoints.pivot(groupBests[group]) < Math.min(1, largestPivot / PIVOT_SACRIFICE)) {
      group--;
    }
    flipCount = groupStarts[group];
    return groupBests[group];
  }

  /** Lets the field decide among ratios that agree to double precision but not to the tolerance. */
  private int breakTie(int chosen) {
    double ratio = breakpoints.ratio(chosen);
    int best = chosen;
    for (int k = 0; ratio > 0 && k < breakpoints.count(); k++) {
      if (k != best
          && Math.abs(breakpoints.ratio(k) - ratio) <= TIE * ratio
          && TIE * ratio * breakpoints.pivot(k) > tolerance
          && isOvertaken(breakpoints.item(k), breakpoints.item(best))) {
        best = k;
      }
    }
    return best;
  }

  /** Whether a variable's reduced cost would get the wrong sign if another one entered. */
  private boolean isOvertaken(int j, int entering) {
    Vector<S> reduced = tableau.reducedCosts.values();
    Vector<S> rates = tableau.pivotRow.rates().values();
    scratch.copy(0, reduced, entering);
    scratch.divide(0, rates, entering);
    scratch.copy(1, reduced, j);
    scratch.subtractProduct(1, scratch, 0, rates, j);
    boolean overtaken =
        Math.signum(reduced.approximations()[j]) * scratch.approximations()[1] < -tolerance;
    for (int k = 0; overtaken && k < flipCount; k++) {
      overtaken = passed[k] != j;
    }
    return overtaken;
  }
}
