package io.quadflux.simplex.control;

import io.quadflux.model.Status;
import org.jspecify.annotations.Nullable;

/** Watches a solve, and can end it. */
public interface Monitor {
  /** Asked before each pivot: null to go on, or the status with which to stop. */
  @Nullable Status stopReason(long iterations);

  /** Told after each factorization, with the objective as it is minimised. */
  void progressed(long iterations, double objective, double infeasibility);
}
