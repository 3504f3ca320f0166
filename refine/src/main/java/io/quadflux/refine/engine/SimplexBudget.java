package io.quadflux.refine.engine;

import io.quadflux.model.Status;
import io.quadflux.refine.points.InteriorStart;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Watches a cold run of the simplex method, and ends it where the interior method promises to be
 * faster from nothing than the simplex method from here. All is counted in work, not in seconds.
 */
final class SimplexBudget<S> implements Monitor {
  /** The pace of the simplex method is measured over so many pivots. */
  private static final int WINDOW = 250;

  /** The interior method must promise to be this much faster: crossover is yet to be paid. */
  private static final double MARGIN = 1.5;

  /** Under this much work the solve is over before new code has been compiled. */
  private static final double WARM_UP = 3e9;

  /** Entries that lie further apart than these bits leave a point in double too little meaning. */
  private static final int WIDEST_RANGE = 27;

  private final Simplex<S> simplex;
  private final Monitor monitor;
  private @Nullable InteriorStart<S> rival;
  private boolean decided;
  private boolean switches;
  private long measuredAt;
  private long measuredWork;

  SimplexBudget(Simplex<S> simplex, Monitor monitor) {
    this.simplex = simplex;
    this.monitor = monitor;
  }

  /** The interior method, if the simplex method was ended in its favour. */
  @Nullable InteriorStart<S> winner() {
    return switches ? rival : null;
  }

  @Override
  public @Nullable Status stopReason(long iterations) {
    if (!decided && iterations >= measuredAt + WINDOW) {
      weigh(iterations);
    }
    Status reason = monitor.stopReason(iterations);
    switches &= reason == null;
    return switches ? Status.ITERATION_LIMIT : reason;
  }

  /**
   * A hard solve takes two pivots for each row, and has at least half as many to go as it has
   * taken.
   */
  private void weigh(long iterations) {
    NumericProgram<S> lp = simplex.scaledProgram();
    long work = simplex.statistics().work();
    double pace = (double) (work - measuredWork) / (double) (iterations - measuredAt);
    double rest =
        pace * Math.max(2.0 * lp.rowCount() - (double) iterations, (double) iterations / 2);
    measuredAt = iterations;
    measuredWork = work;
    if (rival == null && rest > WARM_UP + MARGIN * InteriorStart.leastWork(lp)) {
      decided = isMultiscale(lp);
      rival = decided ? null : new InteriorStart<>(simplex);
    }
    if (rival != null && rest > WARM_UP + MARGIN * rival.predictedWork()) {
      decided = true;
      switches = true;
    }
  }

  /**
   * Whether more than one entry in a hundred is tiny beside the largest, which scaling makes one.
   */
  private static boolean isMultiscale(NumericProgram<?> lp) {
    long tiny =
        Arrays.stream(lp.columns().values().approximations(), 0, lp.entryCount())
            .filter(entry -> Math.getExponent(entry) < -WIDEST_RANGE / 2)
            .count();
    return tiny > lp.entryCount() / 100;
  }

  @Override
  public void progressed(long iterations, double objective, double infeasibility) {
    monitor.progressed(iterations, objective, infeasibility);
  }
}
