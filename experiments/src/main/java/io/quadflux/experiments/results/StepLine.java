package io.quadflux.experiments.results;

import io.quadflux.model.StepReport;
import org.jspecify.annotations.Nullable;

/** One step of a run, as a line of the paper's Table 5. Its status is a claim. */
public record StepLine(
    String name,
    String arithmetic,
    String status,
    long iterations,
    double seconds,
    @Nullable String objective,
    double pinf,
    double dinf) {
  /** The part of a step's report that is kept. */
  public static StepLine of(StepReport step) {
    return new StepLine(
        step.name(),
        step.arithmetic(),
        step.status().label(),
        step.iterations(),
        step.seconds(),
        Answer.objectiveText(step.objective()),
        step.pinf(),
        step.dinf());
  }
}
