package io.quadflux.simplex;

import io.quadflux.model.Status;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.dual.DualSimplex;
import io.quadflux.simplex.pivoting.Outcome;
import io.quadflux.simplex.pivoting.Perturbation;
import io.quadflux.simplex.primal.PrimalSimplex;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Arrays;

/**
 * Runs the two methods in turn until a verdict holds for the true costs and bounds. Either method
 * may change the data to get on; each <em>round</em> starts by undoing that.
 */
final class Rounds<S> {
  /** Two or three rounds are usual. Many more mean that the tolerances are under the noise. */
  private static final int ROUND_LIMIT = 12;

  private final Tableau<S> tableau;
  private final DualSimplex<S> dual;
  private final PrimalSimplex<S> primal;

  /** After "infeasible", by slot: the costs whose duals are a Farkas vector. */
  private final byte[] sides;

  private int conflict = BasisSnapshot.NO_CONFLICT;
  private int rayDirection;

  Rounds(Tableau<S> tableau) {
    this.tableau = tableau;
    Perturbation<S> perturbation = new Perturbation<>(tableau);
    dual = new DualSimplex<>(tableau, perturbation);
    primal = new PrimalSimplex<>(tableau, perturbation);
    sides = new byte[tableau.program.rowCount()];
  }

  void load(BasisSnapshot basis) {
    conflict = basis.conflict();
    if (tableau.load(basis)) {
      dual.forgetWeights();
    }
  }

  int conflict() {
    return conflict;
  }

  int side(int slot) {
    return sides[slot];
  }

  int rayVariable() {
    return primal.unblocked();
  }

  int rayDirection() {
    return rayDirection;
  }

  /** Solves, and leaves the tableau with the true data and freshly computed values. */
  Status solve() {
    tableau.restore();
    int suspect = conflict;
    conflict = BasisSnapshot.NO_CONFLICT;
    if (suspect != BasisSnapshot.NO_CONFLICT
        && tableau.partition.isBasic(suspect)
        && dual.provesInfeasible(tableau.partition.slot(suspect))) {
      recordDualConflict();
      return Status.INFEASIBLE;
    }
    int idleRounds = 0;
    for (int round = 0; round < ROUND_LIMIT && idleRounds < 2; round++) {
      boolean feasible = isFeasible();
      if (feasible && isDualFeasible()) {
        return Status.OPTIMAL;
      }
      long before = tableau.statistics.iterations();
      Outcome outcome = runMethod(round, feasible);
      tableau.restore();
      if (outcome == Outcome.STOPPED) {
        return tableau.stopReason();
      } else if (outcome == Outcome.INFEASIBLE) {
        return Status.INFEASIBLE;
      } else if (outcome == Outcome.UNBOUNDED && isFeasible()) {
        return Status.UNBOUNDED;
      }
      idleRounds = tableau.statistics.iterations() == before ? idleRounds + 1 : 0;
    }
    return isFeasible() && isDualFeasible() ? Status.OPTIMAL : Status.NUMERICAL_FAILURE;
  }

  private boolean isDualFeasible() {
    return tableau.reducedCosts.largestViolation() <= tableau.optimalityTolerance();
  }

  private boolean isFeasible() {
    return tableau.values.largestViolation() <= tableau.settings().feasibilityTolerance();
  }

  private Outcome runMethod(int round, boolean feasible) {
    SimplexMethod method = tableau.settings().method();
    if (method == SimplexMethod.DUAL && round == 0) {
      return concludeDual(dual.solveCold());
    }
    if (method == SimplexMethod.PRIMAL || feasible) {
      return concludePrimal(primal.solve());
    }
    return concludeDual(dual.solveWarm());
  }

  private Outcome concludeDual(Outcome outcome) {
    if (outcome == Outcome.INFEASIBLE) {
      recordDualConflict();
    }
    return outcome;
  }

  private void recordDualConflict() {
    int slot = dual.conflict();
    conflict = tableau.partition.basic(slot);
    Arrays.fill(sides, (byte) 0);
    sides[slot] = (byte) Math.signum(tableau.values.violation(slot));
  }

  private Outcome concludePrimal(Outcome outcome) {
    if (outcome == Outcome.INFEASIBLE) {
      for (int slot = 0; slot < sides.length; slot++) {
        sides[slot] = (byte) primal.side(slot);
      }
    } else if (outcome == Outcome.UNBOUNDED) {
      rayDirection = tableau.reducedCosts.values().approximations()[rayVariable()] < 0 ? 1 : -1;
    }
    return outcome;
  }
}
