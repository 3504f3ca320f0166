package io.quadflux.simplex.dual;

import static io.quadflux.simplex.fixture.Setups.INF;
import static io.quadflux.simplex.fixture.Setups.settings;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.tableau.Partition;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The dual ratio test, on one row that asks for more than its columns give at zero. */
class BoundFlippingTest {
  private static final double TOLERANCE = 1e-6;

  private record Choice(int entering, List<Integer> flips) {}

  /** Each column is its entry, its cost and its upper bound. */
  private static LinearProgram.Builder row(double demand, double[]... columns) {
    LinearProgram.Builder lp = LinearProgram.builder("row").row("r", demand, INF);
    for (int j = 0; j < columns.length; j++) {
      lp.column("x" + j, 0, columns[j][2])
          .entry("r", "x" + j, columns[j][0])
          .cost("x" + j, columns[j][1]);
    }
    return lp;
  }

  private static double[] column(double entry, double cost, double upper) {
    return new double[] {entry, cost, upper};
  }

  private static <S> Choice choose(LinearProgram.Builder lp, Field<S> field, double tolerance) {
    Tableau<S> tableau =
        tableau(lp.build(), field, settings(field, SimplexMethod.DUAL, tolerance, 0));
    tableau.pivotRow.solve(0);
    tableau.pivotRow.price();
    DualRatioTest<S> test = new DualRatioTest<>(tableau);
    int entering = test.chooseEntering(tableau.values.violation(0));
    return new Choice(entering, Arrays.stream(test.flips(), 0, test.flipCount()).boxed().toList());
  }

  @InEachArithmetic
  void theLeastRatioAmongThoseThatHelpEnters(Field<?> field) {
    LinearProgram.Builder lp = row(1, column(1, 3, INF), column(-1, 0, INF), column(2, 4, INF));
    assertEquals(new Choice(2, List.of()), choose(lp, field, TOLERANCE));
  }

  @InEachArithmetic
  void cheapColumnsFlipUntilTheDemandIsMet(Field<?> field) {
    LinearProgram.Builder lp =
        row(5, column(1, 3, 2), column(1, 1, 2), column(1, 4, 2), column(1, 2, 2));
    assertEquals(new Choice(0, List.of(1, 3)), choose(lp, field, TOLERANCE));
  }

  @InEachArithmetic
  void nothingEntersIfAllFlipsFallShort(Field<?> field) {
    assertEquals(
        Partition.NONE,
        choose(row(5, column(1, 1, 2), column(1, 2, 2)), field, TOLERANCE).entering());
    assertEquals(
        new Choice(1, List.of(0)),
        choose(row(4, column(1, 1, 2), column(1, 2, 2)), field, TOLERANCE));
  }

  @InEachArithmetic
  void aFreeColumnHelpsInEitherDirection(Field<?> field) {
    LinearProgram.Builder lp = row(1, column(1, 1, INF), column(-1, 0, INF));
    assertEquals(1, choose(lp.columnBounds("x1", null, null), field, TOLERANCE).entering());
  }

  @InEachArithmetic
  void aLargerPivotWinsWithinHarrisTolerance(Field<?> field) {
    LinearProgram.Builder lp = row(1, column(1e-3, 1e-3, INF), column(1, 1.0001, INF));
    assertEquals(1, choose(lp, field, TOLERANCE).entering());
    assertEquals(0, choose(lp, field, 1e-9).entering());
  }

  @InEachArithmetic
  void aLongStepIsGivenUpRatherThanEndOnATinyPivot(Field<?> field) {
    LinearProgram.Builder lp = row(5, column(1, 1, 2), column(1e-3, 1, INF));
    assertEquals(new Choice(0, List.of()), choose(lp, field, TOLERANCE));
  }

  @InEachArithmetic
  void aReducedCostBeyondItsToleranceStillLeavesAChoice(Field<?> field) {
    assertEquals(0, choose(row(1, column(1, -2 * TOLERANCE, INF)), field, TOLERANCE).entering());
  }

  @Test
  void theFieldDecidesWhereDoublesSeeATie() {
    LinearProgram.Builder lp =
        row(1, column(2, 2, INF), column(1, 1, INF))
            .cost("x1", Rational.parse("0.99999999999999999999"));
    assertEquals(1, choose(lp, DoubleDoubleField.INSTANCE, 1e-25).entering());
    assertEquals(1, choose(lp, RationalField.INSTANCE, 0).entering());
  }
}
