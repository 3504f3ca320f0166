package io.quadflux.experiments.results;

import io.quadflux.model.StepReport;
import org.jspecify.annotations.Nullable;

/**
 * One step of a run, as a line of the paper's Table 5. Its status is a claim.
 *
 * @param linearIterations those of the solver of Newton's equations, if the step has one
 * @param factorizations those of the same equations, or of their preconditioner
 */
public record StepLine(
    String name,
    String arithmetic,
    String status,
    long iterations,
    double seconds,
    @Nullable String objective,
    double pinf,
    double dinf,
    @Nullable Long linearIterations,
    @Nullable Long factorizations) {
  /** The part of a step's report that is kept. */
  public static StepLine of(StepReport step) {
    Long linearIterations = count(step, "iterations of the linear solver");
    return new StepLine(
        step.name(),
        step.arithmetic(),
        step.status().label(),
        step.iterations(),
        step.seconds(),
        Answer.objectiveText(step.objective()),
        step.pinf(),
        step.dinf(),
        linearIterations,
        linearIterations == null ? null : count(step, "factorizations"));
  }

  private static @Nullable Long count(StepReport step, String detail) {
    Double value = step.details().get(detail);
    return value == null ? null : value.longValue();
  }
}
