package io.quadflux.simplex.dual;

import static io.quadflux.simplex.tableau.Partition.NONE;

import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.control.Statistics.Part;
import io.quadflux.simplex.pivoting.IterationLoop;
import io.quadflux.simplex.pivoting.Outcome;
import io.quadflux.simplex.pivoting.Perturbation;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.tableau.Partition;
import io.quadflux.simplex.tableau.Tableau;

/**
 * The dual simplex method. It keeps the reduced costs feasible, by shifting costs where it has to,
 * and so ends either with a feasible basis or with a row that proves there is none.
 */
public final class DualSimplex<S> extends IterationLoop<S> {
  /** After this many pivots in a row without progress the costs are perturbed again. */
  private static final int STALL = 500;

  /** Phase 1's bound on free variables: wide, so that they become basic and stay so. */
  private static final double FREE_BOX = 1000;

  private final Perturbation<S> perturbation;
  private final DualPricing<S> pricing;
  private final DualRatioTest<S> ratioTest;
  private int degeneratePivots;
  private int conflict = NONE;
  private boolean flipsFreely;

  public DualSimplex(Tableau<S> tableau, Perturbation<S> perturbation) {
    super(tableau);
    this.perturbation = perturbation;
    pricing = new DualPricing<>(tableau);
    ratioTest = new DualRatioTest<>(tableau);
  }

  /** To be called when the basis has been replaced. */
  public void forgetWeights() {
    pricing.resetWeights();
  }

  /** After an outcome of INFEASIBLE, the slot whose row proves it. */
  public int conflict() {
    return conflict;
  }

  /** Whether a slot's row proves the program infeasible as the basis stands. */
  public boolean provesInfeasible(int slot) {
    double violation = tableau.values.violation(slot);
    if (Math.abs(violation) <= tableau.settings().feasibilityTolerance()) {
      return false;
    }
    tableau.pivotRow.solve(slot);
    tableau.pivotRow.price();
    conflict = slot;
    return ratioTest.chooseEntering(violation) == NONE;
  }

  /** Solves from a basis near the optimum, whose wrong reduced costs are merely shifted. */
  public Outcome solveWarm() {
    perturbation.perturbCosts();
    return iterateToVerdict();
  }

  /** Solves from any basis. */
  public Outcome solveCold() {
    restByReducedCosts();
    boolean feasible = tableau.reducedCosts.largestViolation() <= tableau.optimalityTolerance();
    pricing.computeWeights();
    perturbation.perturbCosts();
    if (!feasible && runPhaseOne() == Outcome.STOPPED) {
      return Outcome.STOPPED;
    }
    return iterateToVerdict();
  }

  /**
   * Minimises the sum of the dual infeasibilities, as phase 2 on a program in which every variable
   * has a small box (Fourer's subproblem; Koberstein, section 4.4). What remains is shifted away.
   */
  private Outcome runPhaseOne() {
    Bounds<S> bounds = tableau.bounds;
    for (int j = 0; j < tableau.program.variableCount(); j++) {
      double reach = bounds.hasLower(j) || bounds.hasUpper(j) ? 1 : FREE_BOX;
      bounds.setFinite(j, bounds.hasLower(j) ? 0 : -reach, bounds.hasUpper(j) ? 0 : reach);
    }
    restByReducedCosts();
    flipsFreely = true;
    Outcome outcome = iterateToVerdict();
    flipsFreely = false;
    bounds.copyFrom(tableau.program.bounds());
    restByReducedCosts();
    return outcome;
  }

  /** Rests each variable that has a choice on the bound that its reduced cost asks for. */
  private void restByReducedCosts() {
    tableau.partition.settle();
    double tolerance = tableau.optimalityTolerance();
    for (int j = 0; j < tableau.program.variableCount(); j++) {
      if (tableau.reducedCosts.violation(j) > tolerance) {
        boolean falls = tableau.reducedCosts.values().approximations()[j] > 0;
        tableau.partition.rest(j, falls ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER);
      }
    }
    tableau.values.restAll();
    tableau.recomputeValues(!flipsFreely);
  }

  @Override
  protected void resume() {
    if (flipsFreely) {
      restByReducedCosts();
    }
    double tolerance = tableau.optimalityTolerance();
    for (int j = 0; j < tableau.program.variableCount(); j++) {
      if (tableau.reducedCosts.violation(j) > tolerance) {
        perturbation.shiftCost(j);
      }
    }
    pricing.rateAll();
  }

  @Override
  protected Outcome iterate() {
    tableau.statistics.enter(Part.PRICING);
    int leaving = pricing.mostInfeasibleSlot();
    if (leaving == NONE) {
      return Outcome.OPTIMAL;
    }
    if (tableau.mustStop()) {
      return Outcome.STOPPED;
    }
    tableau.pivotRow.solve(leaving);
    if (!pricing.confirm(leaving)) {
      return Outcome.CONTINUE;
    }
    tableau.pivotRow.beginPricing();
    pricing.startProducts();
    Outcome outcome = replace(leaving);
    pricing.finishProducts();
    return outcome;
  }

  private Outcome replace(int leaving) {
    tableau.pivotRow.finishPricing();
    double violation = tableau.values.violation(leaving);
    tableau.statistics.enter(Part.RATIO_TESTS);
    int entering = ratioTest.chooseEntering(violation);
    if (entering == NONE) {
      conflict = leaving;
      return Outcome.INFEASIBLE;
    }
    tableau.basis.solveEntering(entering, tableau.pivotColumn);
    if (!tableau.columnAgreesWithRow(entering, leaving)) {
      pricing.putAside(leaving);
      return tableau.basis.updateCount() > 0 ? Outcome.REFACTORIZE : Outcome.CONTINUE;
    }
    pivot(entering, leaving, violation > 0);
    return Outcome.CONTINUE;
  }

  private void pivot(int entering, int leaving, boolean toUpper) {
    tableau.statistics.enter(Part.VALUES);
    boolean degenerate = tableau.reducedCosts.violation(entering) >= 0;
    if (degenerate && tableau.partition.directions()[entering] != Partition.EITHER) {
      tableau.reducedCosts.cancel(entering);
    }
    if (ratioTest.flipCount() > 0) {
      pricing.rate(tableau.values.flipAll(ratioTest.flips(), ratioTest.flipCount()));
    }
    tableau.statistics.enter(Part.PRICING);
    pricing.updateWeights(leaving);
    tableau.statistics.enter(Part.VALUES);
    tableau.values.pivot(entering, leaving, toUpper, tableau.pivotColumn, 0);
    tableau.exchange(entering, leaving, toUpper);
    tableau.statistics.enter(Part.PRICING);
    pricing.rate(tableau.pivotColumn);
    tableau.statistics.enter(Part.VALUES);
    tableau.statistics.countIteration(true);
    degeneratePivots = degenerate ? degeneratePivots + 1 : 0;
    if (degeneratePivots == STALL) {
      degeneratePivots = 0;
      perturbation.perturbCosts();
    }
  }
}
