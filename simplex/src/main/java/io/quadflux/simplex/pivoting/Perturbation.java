package io.quadflux.simplex.pivoting;

import io.quadflux.arith.Vector;
import io.quadflux.simplex.tableau.Partition;
import io.quadflux.simplex.tableau.Tableau;
import java.util.SplittableRandom;

/**
 * Small random changes of the working costs and bounds that break ties, and shifts of them that
 * absorb small violations. The seed is fixed, so a solve gives the same bits on every run.
 */
public final class Perturbation<S> {
  private static final long SEED = 0x51554144L;

  private final Tableau<S> tableau;
  private final Vector<S> amount;
  private final SplittableRandom random = new SplittableRandom(SEED);

  public Perturbation(Tableau<S> tableau) {
    this.tableau = tableau;
    amount = tableau.program.field().vector(1);
  }

  public boolean isAllowed() {
    return tableau.settings().perturbation() > 0;
  }

  /** Moves each nonbasic variable's reduced cost away from zero, to its feasible side. */
  public void perturbCosts() {
    byte[] directions = tableau.partition.directions();
    for (int j = 0; j < directions.length && isAllowed(); j++) {
      if (Math.abs(directions[j]) == 1) {
        tableau.reducedCosts.addToCost(
            j, directions[j] * size(tableau.reducedCosts.workingCost(j)));
      }
    }
  }

  /** Shifts a nonbasic variable's cost so that its reduced cost is just feasible. */
  public void shiftCost(int j) {
    byte direction = tableau.partition.directions()[j];
    tableau.reducedCosts.cancel(j);
    if (direction != Partition.EITHER) {
      tableau.reducedCosts.addToCost(j, direction * size(0));
    }
  }

  /** Widens the bounds of the basic variables, equations apart. */
  public void perturbBounds() {
    for (int slot = 0; slot < tableau.program.rowCount() && isAllowed(); slot++) {
      int j = tableau.partition.basic(slot);
      if (!tableau.bounds.isFixed(j)) {
        if (tableau.bounds.hasLower(j)) {
          shift(slot, false, -size(tableau.bounds.lower(j)));
        }
        if (tableau.bounds.hasUpper(j)) {
          shift(slot, true, size(tableau.bounds.upper(j)));
        }
      }
    }
  }

  /** Widens the bound that a basic variable violates, so that it is just feasible. */
  public void shiftBound(int slot, double violation) {
    // The violation is only a double, so the shift has to outdo its rounding error too.
    shift(
        slot, violation > 0, violation * (1 + Breakpoints.TIE) + Math.copySign(size(0), violation));
  }

  private void shift(int slot, boolean upper, double distance) {
    // In a field wider than double, a distance computed from approximations can overflow.
    amount.setDouble(0, Math.max(-Double.MAX_VALUE, Math.min(distance, Double.MAX_VALUE)));
    tableau.bounds.shift(tableau.partition.basic(slot), upper, amount, 0);
    tableau.values.readBounds(slot);
  }

  private double size(double beside) {
    return tableau.settings().perturbation() * (1 + Math.abs(beside)) * (1 + random.nextDouble());
  }
}
