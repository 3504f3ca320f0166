package io.quadflux.experiments.entrants;

import io.quadflux.experiments.results.StepLine;

/** Hears of a run while it lasts, so that not all is lost if it dies. */
public interface RunListener {
  /** A step has ended. */
  default void stepFinished(StepLine step) {}

  /** The solver has answered. What follows is checking, to which its time limit does not apply. */
  default void answered() {}
}
