package io.quadflux.model;

import java.util.Locale;

/** How a solve, or one step of it, ended. */
public enum Status {
  /** An optimum was found. */
  OPTIMAL,
  /** No point satisfies the constraints. */
  INFEASIBLE,
  /** The objective improves without limit. */
  UNBOUNDED,
  /** An answer was found, and failed the exact check. */
  INACCURATE,
  /** The iteration limit was reached. */
  ITERATION_LIMIT,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The arithmetic was too coarse to go on. */
  NUMERICAL_FAILURE,
  /** The solving thread was interrupted. */
  INTERRUPTED,
  /** The first-order conditions of a nonlinear problem hold. A better point may exist elsewhere. */
  LOCALLY_OPTIMAL,
  /** A search for a feasible point of a nonlinear problem got stuck. One may exist elsewhere. */
  LOCALLY_INFEASIBLE;

  /** Returns whether this says something about the program, rather than about the solve. */
  public boolean isConclusion() {
    return isOptimum() || this == INFEASIBLE || this == UNBOUNDED;
  }

  /** Returns whether this is an optimum, global or local. */
  public boolean isOptimum() {
    return this == OPTIMAL || this == LOCALLY_OPTIMAL;
  }

  /** Returns the spelling in files and reports, such as {@code iteration_limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
