package io.quadflux.refine.strategies;

import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.refine.Run;
import io.quadflux.refine.Strategy;

/** Step D alone, with its solution checked as it was computed. */
public final class DoubleOnly implements Strategy {

  /** The interior method stops at this power of the unit roundoff, 1e-8, as is usual. */
  private static final double INTERIOR_POWER = 0.5;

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
  public boolean takes(Problem problem) {
    return true;
  }

  @Override
  public void solve(Run run) {
    if (run.problem() instanceof LinearProgram) {
      Steps.takeStepD(run);
    } else {
      run.step(Steps.interior("D", DoubleField.INSTANCE, INTERIOR_POWER));
      run.step(Steps.digits("A", DoubleField.INSTANCE, run));
    }
    run.check();
  }
}
