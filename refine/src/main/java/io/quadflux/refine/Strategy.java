package io.quadflux.refine;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import java.util.List;

/**
 * A way to solve an LP: it takes steps, and has the result checked. A strategy holds no state, so
 * one instance serves all threads. {@link java.util.ServiceLoader} finds implementations by name.
 */
public interface Strategy {
  /** The name by which users ask for it, in lower case. */
  String name();

  /** One line on what it does. */
  String description();

  /** What the exact check demands unless the user says otherwise. */
  Rational defaultTolerance();

  /** Whether it can work on a problem of this kind. Unless it says otherwise, it takes LPs only. */
  default boolean takes(Problem problem) {
    return problem instanceof LinearProgram;
  }

  /** Works on a run until it has a conclusion, has been stopped, or has nothing left to try. */
  void solve(Run run);

  /** The strategy that takes the given steps in order, and checks what the last one computed. */
  static Strategy of(String name, Rational defaultTolerance, List<Step> steps) {
    return new StepList(name, defaultTolerance, List.copyOf(steps));
  }
}
