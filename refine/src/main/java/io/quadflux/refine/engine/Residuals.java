package io.quadflux.refine.engine;

import static io.quadflux.refine.engine.Refinement.NOTHING;
import static io.quadflux.refine.engine.Refinement.exponent;

import io.quadflux.arith.Rational;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.scaling.Scaling;
import java.util.Arrays;

/**
 * What an iterate lacks, exactly, to be the optimum at a basis. Its logicals take their rows' true
 * activities, so that all primal error shows in bounds. Sizes are binary exponents.
 */
final class Residuals {

  /** An objective within these bits of its own error counts as zero, and the error as absolute. */
  private static final int ZERO_OBJECTIVE_BITS = 20;

  private final int columnCount;
  private final Rational[] values;
  private final Rational[] reducedCosts;
  private final int[] primalErrors;
  private final int[] dualErrors;
  private final Rational objective;
  private final int objectiveError;

  Residuals(Variables lp, Iterate iterate, BasisSnapshot basis) {
    int n = lp.columnCount();
    columnCount = n;
    values = iterate.values().clone();
    System.arraycopy(lp.activities(values), 0, values, n, lp.rowCount());
    reducedCosts = lp.reducedCosts(lp.costs(), iterate.duals());
    primalErrors = new int[values.length];
    dualErrors = new int[values.length];
    int gap = NOTHING;
    for (int j = 0; j < values.length; j++) {
      BasisStatus status = basis.status(j);
      boolean basic = status == BasisStatus.BASIC;
      primalErrors[j] =
          exponent(
              basic
                  ? lp.boundViolation(j, values[j])
                  : values[j].subtract(lp.restingValue(j, status)));
      boolean wrong = basic || lp.hasWrongSign(j, status, reducedCosts[j]);
      dualErrors[j] = wrong ? exponent(reducedCosts[j]) : NOTHING;
      gap = Math.max(gap, primalErrors[j] + exponent(reducedCosts[j]));
    }
    objective = lp.lp().objectiveValue(Arrays.copyOf(values, n));
    objectiveError =
        exponent(objective) > gap + ZERO_OBJECTIVE_BITS ? gap - exponent(objective) : gap;
  }

  Rational value(int j) {
    return values[j];
  }

  Rational reducedCost(int j) {
    return reducedCosts[j];
  }

  Rational objective() {
    return objective;
  }

  int largestError() {
    return Math.max(objectiveError, Math.max(largest(primalErrors), largest(dualErrors)));
  }

  /** The paper's Pinf, to within a factor of two. */
  double primalInfeasibility() {
    return Math.scalb(1.0, largest(primalErrors));
  }

  /** The paper's Dinf, to within a factor of two. */
  double dualInfeasibility() {
    double largestDual = 0;
    for (int j = columnCount; j < reducedCosts.length; j++) {
      largestDual = Math.max(largestDual, Math.abs(reducedCosts[j].doubleValue()));
    }
    return Math.scalb(1.0, largest(dualErrors)) / (1 + largestDual);
  }

  int scaledPrimalError(Scaling scaling) {
    int largest = NOTHING;
    for (int j = 0; j < primalErrors.length; j++) {
      largest = Math.max(largest, primalErrors[j] - scaling.exponent(j));
    }
    return largest;
  }

  int scaledDualError(Scaling scaling) {
    int largest = NOTHING;
    for (int j = 0; j < dualErrors.length; j++) {
      largest =
          Math.max(largest, dualErrors[j] + scaling.exponent(j) - scaling.objectiveExponent());
    }
    return largest;
  }

  private static int largest(int[] exponents) {
    int largest = NOTHING;
    for (int exponent : exponents) {
      largest = Math.max(largest, exponent);
    }
    return largest;
  }
}
