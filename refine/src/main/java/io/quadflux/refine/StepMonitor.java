package io.quadflux.refine;

import io.quadflux.model.Status;
import io.quadflux.simplex.control.Monitor;
import org.jspecify.annotations.Nullable;

/** Holds one step to its own limit and to the solve's, and passes its progress on. */
final class StepMonitor implements Monitor {
  private final Step step;
  private final Limits limits;
  private final ProgressListener listener;

  StepMonitor(Step step, Limits limits, ProgressListener listener) {
    this.step = step;
    this.limits = limits;
    this.listener = listener;
  }

  @Override
  public @Nullable Status stopReason(long iterations) {
    return iterations >= step.iterationLimit()
        ? Status.ITERATION_LIMIT
        : limits.pollBeforeIteration(iterations);
  }

  @Override
  public void progressed(long iterations, double objective, double infeasibility) {
    listener.progressed(new Progress(step.name(), iterations, objective, infeasibility));
  }
}
