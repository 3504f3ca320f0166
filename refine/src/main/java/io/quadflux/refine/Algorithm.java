package io.quadflux.refine;

/**
 * The method of a {@link Step}. On a problem that is not linear, {@link #PRIMAL} stands for MINOS's
 * generalisation of it, and the other simplex methods for {@link #INTERIOR}.
 */
public enum Algorithm {
  /** The primal method throughout, as in MINOS. */
  PRIMAL,
  /** The dual method with its phase 1; the primal one removes what perturbation leaves. */
  DUAL,
  /** The dual method from a cold start; from a basis, whichever its infeasibilities call for. */
  AUTOMATIC,
  /**
   * As {@link #AUTOMATIC}, but a cold start turns to {@link #INTERIOR} where counted work says so.
   */
  ADAPTIVE,
  /** The interior method. On an LP, crossover and the simplex method follow, and leave a basis. */
  INTERIOR,
  /**
   * The interior method with directions from an iterative solver. It leaves a point, and no basis.
   */
  ITERATIVE_INTERIOR,
  /** Newton's method on the active set that the last step has found. It leaves a point. */
  ACTIVE_SET
}
