package io.quadflux.refine.strategies;

import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/** The paper's DRR: DQQ with refined solves in double in place of Quad. */
public final class Drr implements Strategy {
  /** Refined solves leave only the rounding of the data, so the steps can ask for more than D. */
  private static final double TOLERANCE = 1e-12;

  /** Called by the service loader. */
  public Drr() {}

  @Override
  public String name() {
    return "drr";
  }

  @Override
  public String description() {
    return "step D, then twice Double with iterative refinement of every solve";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -9);
  }

  @Override
  public void solve(Run run) {
    Steps.takeStepD(run);
    Step refined =
        Step.of("R1", DoubleField.INSTANCE)
            .withRefinedSolves(true)
            .withTolerances(TOLERANCE)
            .withIterationLimit(Steps.patience(run));
    Status claim = run.step(refined.withPresolve(true));
    // A Farkas vector or a ray that holds leaves the unscaled step nothing to add.
    if (claim.isConclusion() && claim != Status.OPTIMAL && run.check()) {
      return;
    }
    run.step(
        refined.withName("R2").withScaling(false).withFactorTolerance(5).withUpdateTolerance(5));
    run.check();
  }
}
