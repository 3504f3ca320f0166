package io.quadflux.simplex.primal;

import static io.quadflux.simplex.tableau.Partition.NONE;

import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.control.Statistics.Part;
import io.quadflux.simplex.pivoting.IterationLoop;
import io.quadflux.simplex.pivoting.Outcome;
import io.quadflux.simplex.pivoting.Perturbation;
import io.quadflux.simplex.tableau.Tableau;

/** The primal simplex method: phase 1 while any basic variable is infeasible, then phase 2. */
public final class PrimalSimplex<S> extends IterationLoop<S> {
  /** After this many pivots in a row without progress the bounds are perturbed. */
  private static final int STALL = 50;

  private final Perturbation<S> perturbation;
  private final Infeasibilities<S> infeasibilities;
  private final PrimalPricing<S> pricing;
  private final PrimalRatioTest<S> ratioTest;
  private boolean inPhaseOne;
  private boolean wasFeasible;
  private int degeneratePivots;
  private int unblocked = NONE;

  public PrimalSimplex(Tableau<S> tableau, Perturbation<S> perturbation) {
    super(tableau);
    this.perturbation = perturbation;
    infeasibilities = new Infeasibilities<>(tableau);
    pricing = new PrimalPricing<>(tableau);
    ratioTest = new PrimalRatioTest<>(tableau, infeasibilities);
  }

  /** After an outcome of UNBOUNDED, the variable that can move without end. */
  public int unblocked() {
    return unblocked;
  }

  /** After an outcome of INFEASIBLE, the phase 1 cost of a slot. */
  public int side(int slot) {
    return infeasibilities.side(slot);
  }

  public Outcome solve() {
    inPhaseOne = false;
    wasFeasible = false;
    degeneratePivots = 0;
    pricing.resetFramework();
    ratioTest.reset();
    return iterateToVerdict();
  }

  @Override
  protected void resume() {
    if (ratioTest.needsReset()) {
      ratioTest.reset();
      tableau.values.restAll();
      tableau.recomputeValues(true);
    }
    if (wasFeasible && perturbation.isAllowed()) {
      shiftViolatedBounds();
    }
    infeasibilities.classifyAll();
    if (infeasibilities.count() > 0) {
      infeasibilities.installCosts();
    } else if (inPhaseOne) {
      tableau.reducedCosts.restoreCosts();
      tableau.recomputeReducedCosts(true);
    }
    inPhaseOne = infeasibilities.count() > 0;
    wasFeasible |= !inPhaseOne;
    pricing.rateAll();
  }

  /** Violations that rounding brings into phase 2 are left for later, to keep its progress. */
  private void shiftViolatedBounds() {
    for (int slot = 0; slot < tableau.program.rowCount(); slot++) {
      double violation = tableau.values.violation(slot);
      if (Math.abs(violation) > tableau.settings().feasibilityTolerance()) {
        perturbation.shiftBound(slot, violation);
      }
    }
  }

  @Override
  protected Outcome iterate() {
    if (ratioTest.needsReset() || (inPhaseOne && infeasibilities.count() == 0)) {
      return Outcome.REFACTORIZE;
    }
    tableau.statistics.enter(Part.PRICING);
    int entering = pricing.mostPromisingVariable();
    if (entering == NONE) {
      return inPhaseOne ? Outcome.INFEASIBLE : Outcome.OPTIMAL;
    }
    if (tableau.mustStop()) {
      return Outcome.STOPPED;
    }
    tableau.basis.solveEntering(entering, tableau.pivotColumn);
    tableau.statistics.enter(Part.RATIO_TESTS);
    int leaving = ratioTest.chooseLeaving(entering);
    tableau.statistics.enter(Part.VALUES);
    if (leaving == NONE) {
      unblocked = entering;
      pricing.putAside(entering);
      return inPhaseOne ? Outcome.CONTINUE : Outcome.UNBOUNDED;
    }
    if (leaving == PrimalRatioTest.FLIP) {
      tableau.values.flip(entering, tableau.pivotColumn);
      finishStep(entering, true);
      return Outcome.CONTINUE;
    }
    tableau.pivotRow.solve(leaving);
    tableau.pivotRow.price();
    if (!tableau.columnAgreesWithRow(entering, leaving)) {
      pricing.putAside(entering);
      return tableau.basis.updateCount() > 0 ? Outcome.REFACTORIZE : Outcome.CONTINUE;
    }
    pivot(entering, leaving);
    return Outcome.CONTINUE;
  }

  private void pivot(int entering, int slot) {
    int leaving = tableau.partition.basic(slot);
    boolean toUpper = ratioTest.leavesAtUpper();
    tableau.statistics.enter(Part.PRICING);
    pricing.updateWeights(entering, slot);
    tableau.statistics.enter(Part.VALUES);
    boolean moved =
        tableau.values.pivot(
            entering, slot, toUpper, tableau.pivotColumn, ratioTest.leastStep(slot));
    tableau.exchange(entering, slot, toUpper);
    infeasibilities.release(slot, leaving);
    tableau.statistics.enter(Part.PRICING);
    pricing.rate(tableau.pivotRow.rates());
    tableau.statistics.enter(Part.VALUES);
    finishStep(leaving, moved);
  }

  /** Catches up with a step that ended with a variable coming to rest. */
  private void finishStep(int resting, boolean moved) {
    pricing.rate(resting);
    tableau.statistics.countIteration(false);
    degeneratePivots = moved ? 0 : degeneratePivots + 1;
    if (inPhaseOne && tableau.basis.isFactorized()) {
      SparseVector<S> costChanges = infeasibilities.reclassify();
      if (costChanges.count() > 0) {
        pricing.rate(tableau.reducedCosts.correctFor(costChanges));
      }
    }
    if (degeneratePivots == STALL) {
      degeneratePivots = 0;
      perturbation.perturbBounds();
      if (inPhaseOne) {
        tableau.basis.invalidate();
      }
    }
  }
}
