package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy: the paper's DQQ with presolve and the dual method, and with exact
 * refinement after it. From a given basis it stops at the first Quad step whose result holds.
 */
public final class Dqq implements Strategy {
  /** A warm start that needs no more pivots than these is cheaper in Quad than with a step D. */
  private static final int FEW_PIVOTS = 40;

  /**
   * Refinement resolves about 40 digits. Where the data span more bits than these, a violation
   * under that can still decide the answer, so an LP of up to {@link #SMALL} rows is given a proof.
   */
  private static final int RESOLUTION = 133;

  private static final int SMALL = 300;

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
  public boolean takes(Problem problem) {
    return true;
  }

  @Override
  public void solve(Run run) {
    if (Steps.solveCurved(run, DoubleField.INSTANCE)) {
      return;
    }
    if (run.program().rowCount() <= SMALL && span(run.program()) > RESOLUTION) {
      new Exact().solve(run);
      return;
    }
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

  /** The bits between the smallest and the largest of an LP's numbers and one. */
  private static int span(LinearProgram lp) {
    List<@Nullable Rational> numbers = new ArrayList<>();
    for (int j = 0; j < lp.columnCount(); j++) {
      Collections.addAll(numbers, lp.cost(j), lp.columnLower(j), lp.columnUpper(j));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      Collections.addAll(numbers, lp.rowLower(i), lp.rowUpper(i));
    }
    for (int k = 0; k < lp.entryCount(); k++) {
      numbers.add(lp.entryValue(k));
    }
    int least = 0;
    int most = 0;
    for (Rational number : numbers) {
      if (number != null && !number.isZero()) {
        least = Math.min(least, number.binaryExponent());
        most = Math.max(most, number.binaryExponent());
      }
    }
    return most - least;
  }
}
