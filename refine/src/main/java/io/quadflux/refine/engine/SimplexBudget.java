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

  /** A measurement passes over the rows, so a window has a pivot for so many of them at least. */
  private static final int ROWS_PER_PIVOT = 50;

  /** The share of new slots among a window's pivots counts as at least this. */
  private static final double LEAST_NOVELTY = 0.15;

  /** Violations in a smaller share of the rows than this seldom disturb one another. */
  private static final double WIDESPREAD = 0.2;

  /** A solve has at least this share of the pivots that it has taken still to go. */
  private static final double STILL_TO_GO = 0.1;

  /** The interior method is analysed once the rest exceeds the least that it can cost this much. */
  private static final double WORTH_ANALYSING = 1.3;

  /** Where over one entry in fifty is under 2^this, a point in double has too little meaning. */
  private static final int TINY_EXPONENT = -17;

  private static final int ENTRIES_PER_TINY = 50;

  private final Simplex<S> simplex;
  private final Monitor monitor;
  private @Nullable InteriorStart<S> rival;
  private boolean decided;
  private boolean switches;
  private long measuredAt;
  private long measuredWork;
  private int measuredSlots;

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
    if (!decided
        && iterations
            >= measuredAt + Math.max(WINDOW, simplex.scaledProgram().rowCount() / ROWS_PER_PIVOT)) {
      weigh(iterations);
    }
    Status reason = monitor.stopReason(iterations);
    switches &= reason == null;
    return switches ? Status.ITERATION_LIMIT : reason;
  }

  /**
   * An easy solve spends one pivot on each violation. In a hard one the pivots return to the same
   * slots, and the pivots for each violation grow about as the inverse square of the share that do
   * not.
   */
  private void weigh(long iterations) {
    NumericProgram<S> lp = simplex.scaledProgram();
    long work = simplex.statistics().work();
    int slots = simplex.exchangedSlots();
    double pivots = (double) (iterations - measuredAt);
    double novelty = Math.max(LEAST_NOVELTY, (slots - measuredSlots) / pivots);
    double violations = simplex.violationCount();
    double spread = Math.min(1, violations / (WIDESPREAD * lp.rowCount()));
    double toGo =
        Math.max(
            spread * spread * violations / (novelty * novelty), STILL_TO_GO * (double) iterations);

    double rest = toGo * (double) (work - measuredWork) / pivots;
    measuredAt = iterations;
    measuredWork = work;
    measuredSlots = slots;

    if (rival == null && rest > WORTH_ANALYSING * InteriorStart.leastWork(lp)) {
      decided = isMultiscale(lp);
      rival = decided ? null : new InteriorStart<>(simplex);
    }
    if (rival != null && rival.promisesLessThan(rest)) {
      decided = true;
      switches = true;
    }
  }

  /** Scaling has made the largest entries one. */
  private static boolean isMultiscale(NumericProgram<?> lp) {
    long tiny =
        Arrays.stream(lp.columns().values().approximations(), 0, lp.entryCount())
            .filter(entry -> Math.getExponent(entry) < TINY_EXPONENT)
            .count();
    return tiny > lp.entryCount() / ENTRIES_PER_TINY;
  }

  @Override
  public void progressed(long iterations, double objective, double infeasibility) {
    monitor.progressed(iterations, objective, infeasibility);
  }
}
