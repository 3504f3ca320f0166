package io.quadflux.refine;

/** The simplex method of a {@link Step}. */
public enum Algorithm {
  /** The primal method throughout, as in MINOS. */
  PRIMAL,
  /** The dual method with its phase 1; the primal one removes what perturbation leaves. */
  DUAL,
  /** The dual method from a cold start; from a basis, whichever its infeasibilities call for. */
  AUTOMATIC
}
