package io.quadflux.refine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.refine.strategies.Dqq;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Solver} has been told. It is changed only before the solver that holds it exists.
 */
final class SolveOptions {
  Strategy strategy = new Dqq();
  @Nullable Field<?> quad;
  @Nullable Field<?> inner;
  @Nullable Rational tolerance;
  long timeLimitNanos = Long.MAX_VALUE;
  long iterationLimit = Long.MAX_VALUE;
  boolean presolve = true;
  boolean objectiveOnly;
  Algorithm algorithm = Algorithm.ADAPTIVE;
  ProgressListener listener = new ProgressListener() {};

  SolveOptions copy() {
    SolveOptions copy = new SolveOptions();
    copy.strategy = strategy;
    copy.quad = quad;
    copy.inner = inner;
    copy.tolerance = tolerance;
    copy.timeLimitNanos = timeLimitNanos;
    copy.iterationLimit = iterationLimit;
    copy.algorithm = algorithm;
    copy.presolve = presolve;
    copy.objectiveOnly = objectiveOnly;
    copy.listener = listener;
    return copy;
  }

  Rational effectiveTolerance() {
    return tolerance == null ? strategy.defaultTolerance() : tolerance;
  }
}
