package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.program.BasisSnapshot;

/** Refines the duals y for which the reduced cost of every basic variable is zero. */
final class DualRefinement<S> extends Refinement<S> {
  private final Rational[] costs;

  /** As of the last residuals. */
  private Rational[] reducedCosts;

  DualRefinement(
      Variables lp, Simplex<S> simplex, BasisSnapshot basis, Rational[] costs, Rational[] duals) {
    super(lp, simplex, basis, duals);
    this.costs = costs;
    reducedCosts = costs;
  }

  @Override
  Rational[] residuals() {
    for (int i = 0; i < unknowns.length; i++) {
      if (isBasic(lp.columnCount() + i)) {
        unknowns[i] = costs[lp.columnCount() + i].negate();
      }
    }
    reducedCosts = lp.reducedCosts(costs, unknowns);
    Rational[] residuals = new Rational[reducedCosts.length];
    for (int j = 0; j < residuals.length; j++) {
      residuals[j] = isBasic(j) ? reducedCosts[j] : Rational.ZERO;
    }
    return residuals;
  }

  @Override
  int[] termExponents() {
    LinearProgram matrix = lp.lp();
    int[] duals = new int[unknowns.length];
    for (int i = 0; i < duals.length; i++) {
      duals[i] = exponent(unknowns[i]);
    }
    int[] terms = new int[lp.count()];
    for (int j = 0; j < lp.columnCount(); j++) {
      terms[j] = exponent(costs[j]);
      for (int k = matrix.columnStart(j); isBasic(j) && k < matrix.columnStart(j + 1); k++) {
        terms[j] = Math.max(terms[j], entryExponent(k) + duals[matrix.entryRow(k)]);
      }
    }
    return terms;
  }

  @Override
  Vector<S> solve(Vector<S> residuals) {
    return simplex.leftSolve(residuals);
  }

  @Override
  int unit(int row) {
    return -costExponent(lp.columnCount() + row);
  }

  /** Whether a reduced cost has the wrong sign, and is more than noise. */
  boolean hasSurvivingViolation() {
    for (int j = 0; j < reducedCosts.length; j++) {
      if (!isBasic(j)
          && lp.hasWrongSign(j, basis.status(j), reducedCosts[j])
          && exponent(reducedCosts[j]) > reducedCostUncertainty(j)) {
        return true;
      }
    }
    return false;
  }

  private int reducedCostUncertainty(int j) {
    if (j >= lp.columnCount()) {
      return uncertainty(j - lp.columnCount());
    }
    int largest = NOTHING;
    for (int k = lp.lp().columnStart(j); k < lp.lp().columnStart(j + 1); k++) {
      largest = Math.max(largest, entryExponent(k) + uncertainty(lp.lp().entryRow(k)));
    }
    return largest;
  }

  private int entryExponent(int entry) {
    return lp.lp().entryValue(entry).binaryExponent();
  }

  private int costExponent(int variable) {
    return simplex.scaling().exponent(variable) - simplex.scaling().objectiveExponent();
  }
}
