package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.lu.LuSettings;
import io.quadflux.refine.Step;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.control.SimplexSettings;

/** Turns a step into the simplex method's settings. */
final class StepSettings {
  /** Entries of the tableau under this power of the unit roundoff are too uncertain for pivots. */
  private static final double PIVOT_POWER = 0.7;

  /** Perturbations have to stand well clear of the tolerances in order to break ties. */
  private static final double PERTURBATION_FACTOR = 100;

  /** The perturbation where the tolerances are zero: small, and a short fraction. */
  private static final double EXACT_PERTURBATION = 0x1p-80;

  /** From cold, the iterations that this much saves outweigh the few that undo it. */
  private static final double COLD_PERTURBATION = 5e-7;

  /** Under loose tolerances, a larger perturbation than this would take long to undo. */
  private static final double LARGEST_PERTURBATION = 1e-5;

  /** Beyond double, solves keep results this much under the roundoff: unscaled ones can be real. */
  private static final double NEGLIGIBLE_FACTOR = 1e-9;

  private StepSettings() {}

  static SimplexSettings of(Step step, boolean cold) {
    Field<?> field = step.arithmetic();
    SimplexMethod method =
        switch (step.algorithm()) {
          case PRIMAL -> SimplexMethod.PRIMAL;
          case DUAL -> SimplexMethod.DUAL;
          case AUTOMATIC, ADAPTIVE, INTERIOR, ITERATIVE_INTERIOR, ACTIVE_SET ->
              cold ? SimplexMethod.DUAL : SimplexMethod.AUTOMATIC;
        };
    double tolerance = Math.max(step.feasibilityTolerance(), step.optimalityTolerance());
    double perturbation = tolerance == 0 ? EXACT_PERTURBATION : PERTURBATION_FACTOR * tolerance;
    LuSettings lu = LuSettings.of(field, step.factorTolerance(), step.updateTolerance());
    if (field.precision() > DoubleField.INSTANCE.precision()) {
      lu = lu.withNegligible(lu.negligible() * NEGLIGIBLE_FACTOR);
    } else if (cold && tolerance > 0) {
      perturbation = Math.max(perturbation, COLD_PERTURBATION);
    }
    return new SimplexSettings(
        method,
        step.feasibilityTolerance(),
        step.optimalityTolerance(),
        step.relativeOptimality(),
        StrictMath.pow(field.epsilon(), PIVOT_POWER),
        step.expandFrequency(),
        step.perturbation() ? Math.min(perturbation, LARGEST_PERTURBATION) : 0,
        step.refinedSolves(),
        lu);
  }
}
