package io.quadflux.simplex.control;

import io.quadflux.model.Status;
import org.jspecify.annotations.Nullable;

/** Watches a solve, and can end it. */
public interface Monitor {
  /** Asked before each pivot: null to go on, or the status with which to stop. */
  @Nullable Status stopReason(long iterations);

  /** Told after each factorization, with the objective as it is minimised. */
  void progressed(long iterations, double objective, double infeasibility);

  /** This monitor for a further method of one step, which counts its iterations from zero again. */
  default Monitor after(long spent) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public @Nullable Status stopReason(long iterations) {
        return whole.stopReason(spent + iterations);
      }

      @Override
      public void progressed(long iterations, double objective, double infeasibility) {
        whole.progressed(spent + iterations, objective, infeasibility);
      }
    };
  }
}
