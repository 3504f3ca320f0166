package io.quadflux.interior.newton;

/** Watches a method that moves a point, counts its iterations, and can end it. */
public interface Watch {
  /** Whether to give up now. Long work asks often. */
  boolean isStopped();

  /** Told before each iteration; returns whether it may be taken. */
  boolean allowsIteration(double objective, double infeasibility);
}
