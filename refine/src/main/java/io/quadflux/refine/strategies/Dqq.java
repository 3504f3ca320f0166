package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/**
 * The default strategy: the paper's DQQ with presolve and the dual method, and with exact
 * refinement after it. From a given basis it stops at the first Quad step whose result holds.
 */
public final class Dqq implements Strategy {
  /** A warm start that needs no more pivots than these is cheaper in Quad than with a step D. */
  private static final int FEW_PIVOTS = 40;

  /** Called by the service loader. */
  public Dqq() {}

  @Override
  public String name() {
    return "dqq";
  }

  @Override
  public String description() {
    return "Double, then Quad scaled, then Quad unscaled; escalates until the check holds";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -20);
  }

  @Override
  public void solve(Run run) {
    Field<?> quad = Steps.quad(run);
    Step scaled = Steps.precise("Q1", quad, run);
    Status claim =
        run.isWarm()
            ? run.step(scaled.withName("Q0").withIterationLimit(FEW_PIVOTS))
            : Status.ITERATION_LIMIT;
    if (!claim.isConclusion()) {
      Steps.takeStepD(run);
      claim = run.step(scaled.withPresolve(true));
    }
    if (!run.isWarm() || !claim.isConclusion() || !run.refineAndCheck()) {
      Escalation.finish(run, scaled.withName("Q2").withScaling(false));
    }
  }
}
