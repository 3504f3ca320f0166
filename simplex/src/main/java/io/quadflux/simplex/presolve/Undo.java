package io.quadflux.simplex.presolve;

/** The way back over one reduction. */
interface Undo<S> {
  /** Turns a basic solution of the LP after the reduction into one of the LP before it. */
  void apply(Recovery<S> solution);
}
