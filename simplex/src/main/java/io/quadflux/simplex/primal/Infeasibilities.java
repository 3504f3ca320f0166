package io.quadflux.simplex.primal;

import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.tableau.Tableau;

/**
 * The objective of the primal phase 1, the sum of the violations: a basic variable costs −1 while
 * it is below its lower bound and 1 while above its upper. That is its <em>side</em>.
 */
final class Infeasibilities<S> {
  private final Tableau<S> tableau;
  private final byte[] sides;
  private final SparseVector<S> changes;
  private int count;

  Infeasibilities(Tableau<S> tableau) {
    this.tableau = tableau;
    sides = new byte[tableau.program.rowCount()];
    changes = new SparseVector<>(tableau.program.field(), sides.length);
  }

  int count() {
    return count;
  }

  int side(int slot) {
    return sides[slot];
  }

  void classifyAll() {
    count = 0;
    for (int slot = 0; slot < sides.length; slot++) {
      sides[slot] = currentSide(slot);
      count += Math.abs(sides[slot]);
    }
  }

  /** Makes the sides the working costs. */
  void installCosts() {
    tableau.reducedCosts.clearCosts();
    for (int slot = 0; slot < sides.length; slot++) {
      if (sides[slot] != 0) {
        tableau.reducedCosts.addToCost(tableau.partition.basic(slot), sides[slot]);
      }
    }
    tableau.recomputeReducedCosts(true);
  }

  /** Takes the cost off the variable that has just left a slot. */
  void release(int slot, int leaving) {
    if (sides[slot] != 0) {
      tableau.reducedCosts.addToCost(leaving, -sides[slot]);
      sides[slot] = 0;
      count--;
    }
  }

  /** Follows a step along the pivot column; returns the changes of the basic costs, by slot. */
  SparseVector<S> reclassify() {
    changes.clear();
    for (int k = 0; k < tableau.pivotColumn.count(); k++) {
      int slot = tableau.pivotColumn.indices()[k];
      byte side = currentSide(slot);
      if (side != sides[slot]) {
        tableau.reducedCosts.addToCost(tableau.partition.basic(slot), side - sides[slot]);
        changes.values().setDouble(slot, side - sides[slot]);
        changes.list(slot);
        count += Math.abs(side) - Math.abs(sides[slot]);
        sides[slot] = side;
      }
    }
    return changes;
  }

  private byte currentSide(int slot) {
    double violation = tableau.values.violation(slot);
    double tolerance = tableau.settings().feasibilityTolerance();
    return (byte) (violation > tolerance ? 1 : violation < -tolerance ? -1 : 0);
  }
}
