package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.points.PointSteps;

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

  /**
   * Newton's method aims this much under the tolerance, or under the usual one if that is less...
   */
  private static final double DIGITS_MARGIN = 1e-5;

  private static final double USUAL_TOLERANCE = 1e-20;

  /** ...but no lower than this power of the unit roundoff. */
  private static final double DIGITS_POWER = 0.82;

  private Steps() {}

  static Field<?> quad(Run run) {
    return run.quad().orElse(DoubleDoubleField.INSTANCE);
  }

  /** Step D, with tolerances as tight as double bears. A warm start that drags on is given up. */
  static void takeStepD(Run run) {
    Step step =
        precise("D", DoubleField.INSTANCE, run)
            .withTolerances(D_TOLERANCE)
            .withPresolve(true)
            .withAlgorithm(run.algorithm());
    if (run.isWarm()) {
      long budget = Math.min(step.iterationLimit(), run.warmStartBudget());
      if (run.step(step.withIterationLimit(budget)) != Status.ITERATION_LIMIT || run.isStopped()) {
        return;
      }
      run.restart();
    }
    run.step(step);
  }

  /** Solves a problem that is not linear, starting in an arithmetic; returns false for an LP. */
  static boolean solveCurved(Run run, Field<?> first) {
    if (run.problem() instanceof QuadraticProgram qp) {
      QuadraticLadder.solve(run, qp, first, first.equals(DoubleField.INSTANCE) ? "D" : "Q");
    } else if (run.problem() instanceof NonlinearProgram nonlinear) {
      NonlinearLadder.solve(run, nonlinear, first);
    }
    return !(run.problem() instanceof LinearProgram);
  }

  /** The interior method, to a tolerance that is a power of the unit roundoff. */
  static Step interior(String name, Field<?> field, double power) {
    return Step.of(name, field)
        .withAlgorithm(Algorithm.INTERIOR)
        .withTolerances(StrictMath.pow(field.epsilon(), power));
  }

  /**
   * Newton's method on the active set, to well under the check's tolerance if the arithmetic can.
   */
  static Step digits(String name, Field<?> field, Run run) {
    double wanted = Math.min(run.tolerance().doubleValue(), USUAL_TOLERANCE) * DIGITS_MARGIN;
    return Step.of(name, field)
        .withAlgorithm(Algorithm.ACTIVE_SET)
        .withTolerances(Math.max(wanted, StrictMath.pow(field.epsilon(), DIGITS_POWER)));
  }

  /** Whether the current point is near enough to a solution to go on from. */
  static boolean isNear(Run run) {
    return run.errorExponent() < Math.getExponent(PointSteps.NEAR) && !run.isStopped();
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
