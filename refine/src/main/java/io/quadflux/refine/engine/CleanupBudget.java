package io.quadflux.refine.engine;

import io.quadflux.model.Status;
import io.quadflux.simplex.control.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Watches the simplex method after crossover, and gives the basis up as useless if it is far from
 * the optimum, or so ill-conditioned that it needs new factors every few pivots.
 */
final class CleanupBudget implements Monitor {
  private static final int SPARE_PIVOTS = 1000;
  private static final int SPARE_FACTORIZATIONS = 8;

  /** Sound bases give several times as many pivots for each factorization. */
  private static final int LEAST_PIVOTS = 15;

  private final Monitor monitor;
  private final long mostPivots;
  private long factorizations;
  private boolean spent;

  CleanupBudget(Monitor monitor, int rowCount) {
    this.monitor = monitor;
    mostPivots = (long) SPARE_PIVOTS + rowCount;
  }

  @Override
  public @Nullable Status stopReason(long iterations) {
    Status reason = monitor.stopReason(iterations);
    spent |= iterations > mostPivots;
    return reason == null && spent ? Status.NUMERICAL_FAILURE : reason;
  }

  @Override
  public void progressed(long iterations, double objective, double infeasibility) {
    spent |= ++factorizations > SPARE_FACTORIZATIONS + iterations / LEAST_PIVOTS;
    monitor.progressed(iterations, objective, infeasibility);
  }
}
