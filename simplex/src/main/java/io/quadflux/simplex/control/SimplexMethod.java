package io.quadflux.simplex.control;

/** Which simplex method a solve uses. */
public enum SimplexMethod {
  /** The primal method throughout. */
  PRIMAL,
  /** The dual method with its phase 1; the primal one removes what perturbation leaves. */
  DUAL,
  /**
   * For a start near the optimum: the primal method from a feasible basis, and otherwise the dual
   * method first, with wrong reduced costs shifted away.
   */
  AUTOMATIC
}
