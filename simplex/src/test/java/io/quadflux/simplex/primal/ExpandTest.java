package io.quadflux.simplex.primal;

import static io.quadflux.simplex.fixture.Setups.INF;
import static io.quadflux.simplex.fixture.Setups.settings;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Setups;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The primal ratio test, as one column rises from zero. Row i is called ri. */
class ExpandTest {
  private static final double TOLERANCE = 1e-6;

  /** Each row is its lower bound, its entry and its upper bound. */
  private static LinearProgram.Builder column(double upper, double[]... rows) {
    LinearProgram.Builder lp = LinearProgram.builder("column").column("x", 0, upper).cost("x", -1);
    for (int i = 0; i < rows.length; i++) {
      lp.between("r" + i, Map.of("x", rows[i][1]), rows[i][0], rows[i][2]);
    }
    return lp;
  }

  private static double[] row(double lower, double entry, double upper) {
    return new double[] {lower, entry, upper};
  }

  private static final class Step<S> {
    final Tableau<S> tableau;
    final PrimalRatioTest<S> test;

    Step(LinearProgram.Builder lp, Field<S> field, double tolerance) {
      tableau = tableau(lp.build(), field, settings(field, SimplexMethod.PRIMAL, tolerance, 0));
      Infeasibilities<S> infeasibilities = new Infeasibilities<>(tableau);
      infeasibilities.classifyAll();
      if (infeasibilities.count() > 0) {
        infeasibilities.installCosts();
      }
      test = new PrimalRatioTest<>(tableau, infeasibilities);
      Setups.solveColumn(tableau, 0);
    }

    String leaving() {
      int slot = test.chooseLeaving(0);
      if (slot < 0) {
        return slot == PrimalRatioTest.FLIP ? "flip" : "none";
      }
      return "r"
          + (tableau.partition.basic(slot) - 1)
          + (test.leavesAtUpper() ? " upper" : " lower");
    }
  }

  private static String leaving(LinearProgram.Builder lp, Field<?> field) {
    return new Step<>(lp, field, TOLERANCE).leaving();
  }

  @InEachArithmetic
  void theFirstBoundToBeReachedBlocks(Field<?> field) {
    assertEquals("r1 lower", leaving(column(INF, row(-1, 1, 3), row(-4, -2, 1)), field));
    assertEquals("r0 upper", leaving(column(INF, row(-1, 1, 3), row(-8, -2, 1)), field));
    assertEquals("flip", leaving(column(2, row(-1, 1, 3)), field));
    assertEquals("none", leaving(column(INF, row(-1, 1, INF)), field));
  }

  @InEachArithmetic
  void aLargerPivotWinsWithinHarrisTolerance(Field<?> field) {
    LinearProgram.Builder lp = column(INF, row(-INF, 1e-3, 1e-3), row(-INF, 1, 1.0001));
    assertEquals("r1 upper", leaving(lp, field));
    assertEquals("r0 upper", new Step<>(lp, field, 1e-9).leaving());
  }

  @InEachArithmetic
  <S> void aDegenerateStepIsPositiveAndWithinTheTolerance(Field<S> field) {
    Step<S> step = new Step<>(column(INF, row(-INF, 2, 0)), field, TOLERANCE);
    assertEquals("r0 upper", step.leaving());
    assertFalse(
        step.tableau.values.pivot(0, 0, true, step.tableau.pivotColumn, step.test.leastStep(0)));
    double moved = step.tableau.values.basic().approximations()[0];
    assertTrue(moved > 0 && 2 * moved * step.tableau.settings().expandFrequency() < TOLERANCE);
  }

  @InEachArithmetic
  <S> void theWorkingToleranceGrowsUntilItIsReset(Field<S> field) {
    Step<S> step =
        new Step<>(
            column(INF, row(-INF, 1, 1), row(-INF, 2, 2 + 1.5 * TOLERANCE)), field, TOLERANCE);
    assertEquals("r0 upper", step.leaving());
    for (int k = 2; k < step.tableau.settings().expandFrequency(); k++) {
      step.leaving();
    }
    assertFalse(step.test.needsReset());
    assertEquals("r1 upper", step.leaving());
    assertTrue(step.test.needsReset());
    step.test.reset();
    assertEquals("r0 upper", step.leaving());
  }

  @InEachArithmetic
  void phaseOneGoesOnWhileTheSumOfViolationsFalls(Field<?> field) {
    double[] first = row(1, 1, INF);
    double[] second = row(2, 1, INF);
    double[] third = row(3, 1, INF);
    assertEquals("r2 lower", leaving(column(INF, first, second, third), field));
    assertEquals("r1 lower", leaving(column(INF, first, second, third, row(-INF, 1.5, -1)), field));
    assertEquals("r3 upper", leaving(column(INF, first, second, third, row(-INF, 1, 2.5)), field));
  }

  @InEachArithmetic
  void phaseOneStopsEarlyRatherThanOnATinyPivot(Field<?> field) {
    assertEquals("r0 lower", leaving(column(INF, row(1, 1, INF), row(1, 1e-3, INF)), field));
  }

  @Test
  void theFieldDecidesWhereDoublesSeeATie() {
    LinearProgram.Builder lp =
        column(INF, row(-INF, 2, 2), row(-INF, 1, 1))
            .rowBounds("r1", null, Rational.parse("0.99999999999999999999"));
    assertEquals("r1 upper", new Step<>(lp, DoubleDoubleField.INSTANCE, 1e-25).leaving());
    assertEquals("r1 upper", new Step<>(lp, RationalField.INSTANCE, 0).leaving());
  }
}
