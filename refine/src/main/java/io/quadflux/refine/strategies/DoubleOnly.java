package io.quadflux.refine.strategies;

import io.quadflux.arith.Rational;
import io.quadflux.refine.Run;
import io.quadflux.refine.Strategy;

/** Step D alone, with its solution checked as it was computed. */
public final class DoubleOnly implements Strategy {

  /** Called by the service loader. */
  public DoubleOnly() {}

  @Override
  public String name() {
    return "double";
  }

  @Override
  public String description() {
    return "step D alone: an ordinary solver in double precision";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -6);
  }

  @Override
  public void solve(Run run) {
    Steps.takeStepD(run);
    run.check();
  }
}
