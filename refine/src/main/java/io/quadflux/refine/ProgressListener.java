package io.quadflux.refine;

import io.quadflux.model.StepReport;

/** Hears of a solve as it runs, on the solving thread. */
public interface ProgressListener {
  /** A step begins. */
  default void stepStarted(String name) {}

  /** A step has come further; this may be called hundreds of times a second. */
  default void progressed(Progress progress) {}

  /** A step has ended. */
  default void stepFinished(StepReport report) {}
}
