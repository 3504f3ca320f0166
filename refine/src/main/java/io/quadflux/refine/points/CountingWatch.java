package io.quadflux.refine.points;

import io.quadflux.interior.newton.Watch;
import io.quadflux.model.Status;
import io.quadflux.simplex.control.Monitor;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds a method that moves a point to the same limits as the simplex method. */
final class CountingWatch implements Watch {
  private final Monitor monitor;
  private final DoubleUnaryOperator unscaled;
  private long iterations;
  private @Nullable Status stopReason;

  /** The monitor is told of the objective in the units that the function gives it. */
  CountingWatch(Monitor monitor, DoubleUnaryOperator unscaled) {
    this.unscaled = unscaled;
    this.monitor = monitor;
  }

  long iterations() {
    return iterations;
  }

  /** The limit that has ended the method, or else its own claim. */
  Status status(Status claim) {
    return stopReason == null || claim.isConclusion() ? claim : stopReason;
  }

  @Override
  public boolean isStopped() {
    // An iteration that has been allowed may be completed, but for the clock.
    stopReason = stopReason == null ? monitor.stopReason(iterations - 1) : stopReason;
    return stopReason != null;
  }

  @Override
  public boolean allowsIteration(double objective, double infeasibility) {
    stopReason = stopReason == null ? monitor.stopReason(iterations) : stopReason;
    if (stopReason == null) {
      monitor.progressed(iterations++, unscaled.applyAsDouble(objective), infeasibility);
    }
    return stopReason == null;
  }
}
