package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;

/** The steps that several strategies share. */
final class Steps {
  /** On ME models this leaves Quad a few dozen pivots; at 1e-7 it is hundreds. */
  private static final double D_TOLERANCE = 1e-11;

  /**
   * Quad goes this much under its default tolerances, since a pivot left to zoom costs far more.
   */
  private static final double QUAD_TIGHTENING = 0.005;

  /** Quad has digits to spare, and trades two of them for sparser factors. */
  private static final double QUAD_FACTOR_TOLERANCE = 100;

  private Steps() {}

  static Field<?> quad(Run run) {
    return run.quad().orElse(DoubleDoubleField.INSTANCE);
  }

  /** Step D, with tolerances as tight as double bears. A warm start that drags on is given up. */
  static void takeStepD(Run run) {
    Step step =
        precise("D", DoubleField.INSTANCE, run).withTolerances(D_TOLERANCE).withPresolve(true);
    if (run.isWarm()) {
      long budget = Math.min(step.iterationLimit(), run.warmStartBudget());
      if (run.step(step.withIterationLimit(budget)) != Status.ITERATION_LIMIT || run.isStopped()) {
        return;
      }
      run.restart();
    }
    run.step(step);
  }

  /** A scaled step with tolerances that suit its arithmetic, which gives up rather than cycle. */
  static Step precise(String name, Field<?> field, Run run) {
    Step step = Step.of(name, field);
    if (field.isExact()) {
      return step;
    }
    step = step.withIterationLimit(patience(run));
    return field.precision() < DoubleDoubleField.INSTANCE.precision()
        ? step
        : step.withTolerances(QUAD_TIGHTENING * step.feasibilityTolerance())
            .withFactorTolerance(QUAD_FACTOR_TOLERANCE);
  }

  /** Several times the iterations that hard LPs of this size take. */
  static long patience(Run run) {
    return 10_000 + 20L * (run.program().rowCount() + run.program().columnCount());
  }
}
