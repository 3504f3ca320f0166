package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/**
 * A rational proof: DQQ finds a basis, and only that basis is solved exactly. Where the proof shows
 * it to be wrong, zoom and then higher precisions pivot on, and each new basis is tried in turn.
 */
public final class Exact implements Strategy {
  /** In Quad, these rounds bring violations down to about 1e-250 into view. */
  private static final int ZOOM_ROUNDS = 10;

  /** Called by the service loader. */
  public Exact() {}

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "a rational proof: DQQ's basis, solved exactly by p-adic lifting";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.ZERO;
  }

  @Override
  public boolean takes(Problem problem) {
    return !(problem instanceof NonlinearProgram);
  }

  @Override
  public void solve(Run run) {
    if (Steps.solveCurved(run, DoubleField.INSTANCE)) {
      return;
    }
    if (run.isWarm() && run.prove()) {
      return;
    }
    Field<?> field = Steps.quad(run);
    Steps.takeStepD(run);
    run.step(Steps.precise("Q1", field, run).withPresolve(true));
    for (int rung = 2; !field.isExact(); rung++) {
      if (pivotAndProve(run, Steps.precise("Q" + rung, field, run)) || run.isStopped()) {
        return;
      }
      field = Escalation.wider(field);
    }
    run.step(Steps.precise("E", field, run));
    run.check();
  }

  /** Takes a step on the original LP, and zooms in on an optimum for as long as it is no proof. */
  private static boolean pivotAndProve(Run run, Step step) {
    Status claim = run.step(step);
    for (int round = 1; !run.prove(); round++) {
      if (claim != Status.OPTIMAL || round > ZOOM_ROUNDS || run.isStopped()) {
        return false;
      }
      claim = run.zoom(step.withName("Z" + round), step.arithmetic().precision());
    }
    return true;
  }
}
