package io.quadflux.model;

/** Where a column's value, or a row's activity, stands in a {@link Basis}. */
public enum BasisStatus {
  /** Determined by the equations. */
  BASIC,
  /** Held at its lower bound. */
  AT_LOWER,
  /** Held at its upper bound. */
  AT_UPPER,
  /** Held at zero, for lack of a bound. */
  FREE
}
