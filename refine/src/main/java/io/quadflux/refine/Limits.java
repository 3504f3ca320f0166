package io.quadflux.refine;

import io.quadflux.model.Status;
import org.jspecify.annotations.Nullable;

/** The time and the iterations that a solve has used, and whether it has to stop. */
final class Limits {
  private final long start = System.nanoTime();
  private final long timeLimitNanos;
  private final long iterationLimit;
  private long iterations;
  private @Nullable Status reached;

  Limits(SolveOptions options) {
    timeLimitNanos = options.timeLimitNanos;
    iterationLimit = options.iterationLimit;
  }

  double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  long iterations() {
    return iterations;
  }

  /** A copy of the options with what is left of these limits. */
  SolveOptions remainder(SolveOptions options) {
    SolveOptions rest = options.copy();
    rest.timeLimitNanos = Math.max(0, timeLimitNanos - (System.nanoTime() - start));
    rest.iterationLimit = Math.max(0, iterationLimit - iterations);
    return rest;
  }

  void spend(long stepIterations) {
    iterations += stepIterations;
  }

  /** The limit that has been found reached, if any. */
  @Nullable Status reached() {
    return reached;
  }

  /** Looks at the clock and at the thread. */
  @Nullable Status poll() {
    if (reached == null && Thread.currentThread().isInterrupted()) {
      reached = Status.INTERRUPTED;
    } else if (reached == null && System.nanoTime() - start >= timeLimitNanos) {
      reached = Status.TIME_LIMIT;
    }
    return reached;
  }

  /** As {@link #poll}, before one more iteration of a step that has taken the given number. */
  @Nullable Status pollBeforeIteration(long stepIterations) {
    if (reached == null && iterations + stepIterations >= iterationLimit) {
      reached = Status.ITERATION_LIMIT;
    }
    return poll();
  }
}
