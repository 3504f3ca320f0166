package io.quadflux.nonlinear.barrier;

import java.util.ArrayList;
import java.util.List;

/** Pairs of infeasibility and barrier function that a new point must beat in one or the other. */
final class Filter {
  /** The least gain in the infeasibility, as a fraction of it. */
  private static final double GAIN = 1e-5;

  /** The least gain in the barrier function, as a fraction of the infeasibility. */
  private static final double BARRIER_GAIN = GAIN * GAIN;

  private record Entry(double infeasibility, double barrier) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Whether a point is enough better than another in one respect. */
  static boolean improves(
      double infeasibility, double barrier, double oldInfeasibility, double oldBarrier) {
    return infeasibility < (1 - GAIN) * oldInfeasibility
        || barrier <= oldBarrier - BARRIER_GAIN * oldInfeasibility;
  }

  void clear() {
    entries.clear();
  }

  void add(double infeasibility, double barrier) {
    entries.add(new Entry(infeasibility, barrier));
  }

  boolean accepts(double infeasibility, double barrier) {
    return entries.stream()
        .allMatch(old -> improves(infeasibility, barrier, old.infeasibility(), old.barrier()));
  }
}
