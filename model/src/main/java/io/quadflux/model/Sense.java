package io.quadflux.model;

/** The direction in which an objective is optimised. */
public enum Sense {
  /** The least objective is best. */
  MINIMIZE,
  /** The greatest objective is best. */
  MAXIMIZE
}
