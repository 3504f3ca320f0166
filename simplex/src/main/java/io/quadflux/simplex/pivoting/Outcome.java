package io.quadflux.simplex.pivoting;

/** How an iteration ended. */
public enum Outcome {
  /** It pivoted, flipped a bound or put a candidate aside; the next one can follow. */
  CONTINUE,
  /** The factors are stale or inaccurate. */
  REFACTORIZE,
  /** Pricing found no candidate. */
  OPTIMAL,
  /** No variable can reduce the violation at hand. */
  INFEASIBLE,
  /** No variable blocks the entering one. */
  UNBOUNDED,
  /** The monitor ended the solve, or the numbers have become useless. */
  STOPPED
}
