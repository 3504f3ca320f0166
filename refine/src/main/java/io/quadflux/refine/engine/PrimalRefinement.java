package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.program.BasisSnapshot;

/** Refines the basic values in [A −I] v = 0; the nonbasic ones stay as they are given. */
final class PrimalRefinement<S> extends Refinement<S> {
  PrimalRefinement(Variables lp, Simplex<S> simplex, BasisSnapshot basis, Rational[] values) {
    super(lp, simplex, basis, values);
  }

  @Override
  Rational[] residuals() {
    Rational[] activities = lp.activities(unknowns);
    Rational[] residuals = new Rational[activities.length];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = unknowns[lp.columnCount() + i].subtract(activities[i]);
    }
    return residuals;
  }

  @Override
  int[] termExponents() {
    LinearProgram matrix = lp.lp();
    int[] terms = new int[lp.rowCount()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = exponent(unknowns[lp.columnCount() + i]);
    }
    for (int j = 0; j < lp.columnCount(); j++) {
      int value = exponent(unknowns[j]);
      for (int k = matrix.columnStart(j); value != NOTHING && k < matrix.columnStart(j + 1); k++) {
        int row = matrix.entryRow(k);
        terms[row] = Math.max(terms[row], value + matrix.entryValue(k).binaryExponent());
      }
    }
    return terms;
  }

  @Override
  Vector<S> solve(Vector<S> residuals) {
    return simplex.rightSolve(residuals);
  }

  @Override
  int unit(int variable) {
    return simplex.scaling().exponent(variable);
  }

  /** Whether a bound is violated by more than noise. */
  boolean hasSurvivingViolation() {
    for (int j = 0; j < unknowns.length; j++) {
      int violation = isBasic(j) ? exponent(lp.boundViolation(j, unknowns[j])) : NOTHING;
      if (violation != NOTHING && violation > uncertainty(j)) {
        return true;
      }
    }
    return false;
  }
}
