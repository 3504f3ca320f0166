package io.quadflux.simplex.tableau;

import static io.quadflux.simplex.fixture.Setups.INF;
import static io.quadflux.simplex.fixture.Setups.assertNear;
import static io.quadflux.simplex.fixture.Setups.pivot;
import static io.quadflux.simplex.fixture.Setups.preparePivot;
import static io.quadflux.simplex.fixture.Setups.settings;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.fixture.DenseTableau;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.fixture.Setups;
import io.quadflux.simplex.pivoting.Perturbation;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the owners update from pivot to pivot must be what exact arithmetic finds afresh. */
class TableauTest {
  @InEachArithmetic
  <S> void pivotsKeepEveryOwnerRight(Field<S> field) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LinearProgram lp = Planted.small(seed).lp();
      Tableau<S> tableau = tableau(lp, field);
      DenseTableau dense = new DenseTableau(lp, tableau);
      for (int step = 0; step < 8; step++) {
        int[] at = dense.randomPivot(random);
        preparePivot(tableau, at[0], at[1]);
        assertRowAndColumn(dense, tableau, at[0], at[1]);
        pivot(tableau, at[0], at[1]);
        assertTrue(tableau.basis.isFactorized());
        dense = new DenseTableau(lp, tableau);
        assertOwners(dense, tableau);
      }
      tableau.refactorize();
      assertEquals(0, tableau.basis.updateCount());
      assertOwners(new DenseTableau(lp, tableau), tableau);
    }
  }

  @InEachArithmetic
  <S> void flipsMoveTheBasicValues(Field<S> field) {
    LinearProgram lp = Planted.small(3).lp();
    Tableau<S> tableau = tableau(lp, field);
    int[] boxed =
        IntStream.range(0, lp.columnCount()).filter(j -> tableau.bounds.width(j) < INF).toArray();
    BasisStatus first = tableau.partition.status(boxed[0]);
    tableau.values.flipAll(boxed, boxed.length);
    assertNotEquals(first, tableau.partition.status(boxed[0]));
    assertOwners(new DenseTableau(lp, tableau), tableau);
    Setups.solveColumn(tableau, boxed[0]);
    tableau.values.flip(boxed[0], tableau.pivotColumn);
    assertEquals(first, tableau.partition.status(boxed[0]));
    assertOwners(new DenseTableau(lp, tableau), tableau);
  }

  @InEachArithmetic
  <S> void restoringUndoesAllPerturbation(Field<S> field) {
    LinearProgram lp = Planted.small(5).lp();
    Tableau<S> tableau = tableau(lp, field, settings(field, SimplexMethod.DUAL, 0, 0x1p-10));
    Perturbation<S> perturbation = new Perturbation<>(tableau);
    perturbation.perturbCosts();
    perturbation.perturbBounds();
    Random random = new Random(1);
    for (int step = 0; step < 6; step++) {
      int[] at = new DenseTableau(lp, tableau).randomPivot(random);
      preparePivot(tableau, at[0], at[1]);
      pivot(tableau, at[0], at[1]);
    }
    DenseTableau perturbed = new DenseTableau(lp, tableau);
    double[] values = tableau.values.basic().approximations();
    assertTrue(
        IntStream.range(0, values.length)
            .anyMatch(slot -> Math.abs(values[slot] - perturbed.value(slot).doubleValue()) > 1e-5));
    tableau.restore();
    assertOwners(new DenseTableau(lp, tableau), tableau);
  }

  @Test
  void aViolationUnderDoublePrecisionOfItsBoundIsSeenInQuad() {
    assertEquals(-0x1p-70, violationAtOne(Rational.ONE.scalb(-70), DoubleDoubleField.INSTANCE));
  }

  @Test
  void aViolationOfAFewRoundoffsIsNone() {
    assertEquals(0, violationAtOne(Rational.ONE.scalb(-50), DoubleField.INSTANCE));
    assertEquals(-0x1p-50, violationAtOne(Rational.ONE.scalb(-50), RationalField.INSTANCE));
  }

  @Test
  void valuesThatOverflowEndTheSolve() {
    LinearProgram lp =
        LinearProgram.builder("vast")
            .column("x", 1e200, INF)
            .atLeast("r", Map.of("x", 1e200), 0)
            .build();
    Tableau<?> tableau = tableau(lp, DoubleField.INSTANCE);
    tableau.refactorize();
    assertTrue(tableau.mustStop());
    assertEquals(Status.NUMERICAL_FAILURE, tableau.stopReason());
  }

  private static double violationAtOne(Rational gap, Field<?> field) {
    LinearProgram lp =
        LinearProgram.builder("near")
            .column("x", 1, 1)
            .row("r", Rational.ONE.add(gap), null)
            .entry("r", "x", 1)
            .build();
    Tableau<?> tableau = tableau(lp, field);
    tableau.recomputeValues(false);
    return tableau.values.violation(0);
  }

  private static void assertRowAndColumn(
      DenseTableau dense, Tableau<?> tableau, int entering, int slot) {
    for (int i = 0; i < tableau.program.rowCount(); i++) {
      assertNear(dense.entry(i, entering), tableau.pivotColumn.values(), i);
    }
    for (int j = 0; j < tableau.program.variableCount(); j++) {
      if (tableau.partition.isPriced(j)) {
        assertNear(dense.entry(slot, j).negate(), tableau.pivotRow.rates().values(), j);
      }
    }
    assertTrue(tableau.columnAgreesWithRow(entering, slot));
  }

  private static void assertOwners(DenseTableau dense, Tableau<?> tableau) {
    for (int slot = 0; slot < tableau.program.rowCount(); slot++) {
      assertEquals(slot, tableau.partition.slot(tableau.partition.basic(slot)));
      assertNear(dense.value(slot), tableau.values.basic(), slot);
    }
    for (int j = 0; j < tableau.program.variableCount(); j++) {
      if (tableau.partition.isPriced(j)) {
        assertNear(dense.reducedCost(j), tableau.reducedCosts.values(), j);
      }
    }
  }
}
