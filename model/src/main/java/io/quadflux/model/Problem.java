package io.quadflux.model;

/**
 * An immutable optimization problem with exact data. Every kind has a linear part, which gives the
 * names, the bounds and the sense.
 */
public sealed interface Problem permits LinearProgram, QuadraticProgram, NonlinearProgram {
  /** Returns the problem without whatever in it is not linear. */
  LinearProgram linearPart();

  /**
   * Returns this problem on another linear part, such as a renamed copy or one with other bounds.
   *
   * @throws IllegalArgumentException if what is not linear does not fit its size
   */
  Problem withLinearPart(LinearProgram linearPart);
}
