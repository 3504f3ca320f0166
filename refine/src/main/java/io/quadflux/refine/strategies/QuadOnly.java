package io.quadflux.refine.strategies;

import io.quadflux.arith.Rational;
import io.quadflux.model.Problem;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/** Quad alone: what DQQ would cost without its step D. Its result is refined as DQQ's is. */
public final class QuadOnly implements Strategy {

  /** Called by the service loader. */
  public QuadOnly() {}

  @Override
  public String name() {
    return "quad";
  }

  @Override
  public String description() {
    return "Quad from the start, without step D";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -20);
  }

  @Override
  public boolean takes(Problem problem) {
    return true;
  }

  @Override
  public void solve(Run run) {
    if (Steps.solveCurved(run, Steps.quad(run))) {
      return;
    }
    Step step = Steps.precise("Q", Steps.quad(run), run).withIterationLimit(Long.MAX_VALUE);
    if (!Escalation.polish(run, step, run.step(step.withPresolve(true)))) {
      run.check();
    }
  }
}
