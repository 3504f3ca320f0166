package io.quadflux.refine.strategies;

import io.quadflux.arith.Rational;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/** The DE procedure that the paper envisages: Double, then an exact solver from its basis. */
public final class DoubleThenExact implements Strategy {

  /** Called by the service loader. */
  public DoubleThenExact() {}

  @Override
  public String name() {
    return "de";
  }

  @Override
  public String description() {
    return "step D, then the simplex method in exact rationals";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.ZERO;
  }

  @Override
  public void solve(Run run) {
    Steps.takeStepD(run);
    run.step(Step.of("E", RationalField.INSTANCE));
    run.check();
  }
}
