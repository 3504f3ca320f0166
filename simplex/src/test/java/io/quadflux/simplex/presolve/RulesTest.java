package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.fixture.Setups.INF;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.program.NumericProgram;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule alone: where it applies, what it leaves, and where it must hold back. */
class RulesTest {
  /** The line numbers of the columns x, y and z, and of the first two rows. */
  private static final int X = 0;

  private static final int Y = 1;
  private static final int Z = 2;
  private static final int R = 3;
  private static final int S = 4;

  private final LinearProgram.Builder builder =
      LinearProgram.builder("rule").column("x", 0, 4).column("y", 0, 4).column("z", 0, 4);
  private ShrinkingProgram<Rational> lp;

  private ShrinkingProgram<Rational> start() {
    lp = new ShrinkingProgram<>(NumericProgram.of(builder.build(), RationalField.INSTANCE));
    return lp;
  }

  private void assertRemoved(int... lines) {
    assertArrayEquals(lines, IntStream.range(0, lp.variableCount).filter(lp::isRemoved).toArray());
  }

  private void assertBounds(int line, double lower, double upper) {
    assertEquals(List.of(lower, upper), List.of(lp.bounds.lower(line), lp.bounds.upper(line)));
  }

  @Test
  void aSingletonRowBecomesBoundsUnlessTheyWouldCross() {
    builder.between("r", Map.of("x", -2), -6, -2).atLeast("s", Map.of("y", 1), 5);
    assertTrue(SingletonRows.apply(start(), R));
    assertFalse(SingletonRows.apply(lp, S));
    assertRemoved(R);
    assertBounds(X, 1, 3);
  }

  @Test
  void aRedundantRowGoesAndARedundantSideToo() {
    builder.between("r", Map.of("x", 1, "y", -1), -4, 4).between("s", Map.of("x", 1, "y", 1), 0, 7);
    assertTrue(RedundantRows.apply(start(), R));
    assertFalse(RedundantRows.apply(lp, S));
    assertRemoved(R);
    assertBounds(S, -INF, 7);
  }

  @Test
  void aForcingRowFixesItsColumns() {
    builder.atLeast("r", Map.of("x", 1, "y", -1), 4).minimize(Map.of("x", 3, "y", 5));
    assertTrue(ForcingRows.apply(start(), R));
    assertRemoved(X, Y, R);
    assertEquals(Rational.of(12), lp.offset());
  }

  @Test
  void aRowThatForcesOnlyInDoubleStays() {
    builder
        .atLeast("r", Map.of("x", 1, "y", -1), 4)
        .rowBounds("r", Rational.parse("3.99999999999999999999"), null);
    assertFalse(ForcingRows.apply(start(), R));
  }

  @Test
  void aFixedColumnMovesIntoBoundsAndOffset() {
    builder
        .between("r", Map.of("x", 3, "y", 1), 7, 9)
        .cost("x", 5)
        .columnBounds("x", Rational.of(2), Rational.of(2));
    assertTrue(FixedColumns.apply(start(), X));
    assertFalse(FixedColumns.apply(lp, Y));
    assertBounds(R, 1, 3);
    assertEquals(Rational.of(10), lp.offset());
  }

  @Test
  void aDominatedColumnGoesToItsBoundIfItHasOne() {
    builder
        .atLeast("r", Map.of("x", 1, "y", 1, "z", 1), 5)
        .minimize(Map.of("x", -2, "y", 1, "z", -1))
        .columnBounds("z", Rational.ZERO, null);
    assertTrue(DominatedColumns.apply(start(), X));
    assertFalse(DominatedColumns.apply(lp, Y));
    assertFalse(DominatedColumns.apply(lp, Z));
    assertEquals(Rational.of(-8), lp.offset());
  }

  @Test
  void aColumnSingletonBecomesTheSlackOfItsEquation() {
    builder.equalTo("r", Map.of("x", 1, "y", 2, "z", 3), 10).cost("x", 1);
    assertTrue(ColumnSingletons.apply(start(), new Substitution<>(lp), X));
    assertRemoved(X);
    assertBounds(R, 6, 10);
    assertEquals(List.of(-2.0, -3.0), List.of(lp.cost(Y), lp.cost(Z)));
    assertEquals(Rational.of(10), lp.offset());
  }

  @Test
  void aBoundedSingletonInAnInequalityStays() {
    builder.atLeast("r", Map.of("x", 1, "y", 2, "z", 3), 10).cost("x", 1);
    assertFalse(ColumnSingletons.apply(start(), new Substitution<>(lp), X));
  }

  @Test
  void aDoubletonEquationCarriesBoundsAndCostOver() {
    builder
        .equalTo("r", Map.of("x", 1, "y", 2), 6)
        .atMost("s", Map.of("y", 1, "z", 1), 5)
        .cost("x", 1);
    assertFalse(DoubletonEquations.apply(start(), new Substitution<>(lp), S));
    assertTrue(DoubletonEquations.apply(lp, new Substitution<>(lp), R));
    assertRemoved(X, R);
    assertBounds(Y, 1, 3);
    assertEquals(-2, lp.cost(Y));
  }

  @Test
  void anImpliedFreeColumnGoesWithItsEquation() {
    builder
        .equalTo("r", Map.of("x", 2, "y", -1, "z", -1), 0)
        .atMost("s", Map.of("x", 2, "y", 1), 5);
    assertFalse(ImpliedFreeColumns.apply(start(), new Substitution<>(lp), Y));
    assertTrue(ImpliedFreeColumns.apply(lp, new Substitution<>(lp), X));
    assertRemoved(X, R);
    assertEquals(2, lp.matrix.approximation(lp.matrix.first(Y)));
    assertEquals(1, lp.matrix.approximation(lp.matrix.first(Z)));
  }

  @Test
  void aFreeColumnIsNotSubstitutedThroughATinyPivot() {
    builder
        .equalTo("r", Map.of("x", 1e-6, "y", -1, "z", -1), 0)
        .atMost("s", Map.of("x", 2, "y", 1), 5)
        .columnBounds("x", null, null);
    assertFalse(ImpliedFreeColumns.apply(start(), new Substitution<>(lp), X));
  }

  @Test
  void duplicateRowsMergeTheirBounds() {
    builder
        .between("r", Map.of("x", 1, "y", 2), 1, 9)
        .between("s", Map.of("x", -2, "y", -4), -10, 0);
    new ParallelLines<>(start()).search(R, S + 1, new DuplicateRows<>());
    assertRemoved(S);
    assertBounds(R, 1, 5);
  }

  private void mergeColumns(double costOfY) {
    builder
        .equalTo("r", Map.of("x", 1, "y", 2, "z", 1), 3)
        .atMost("s", Map.of("x", 3, "y", 6, "z", 1), 5)
        .minimize(Map.of("x", 1, "y", costOfY));
    new ParallelLines<>(start()).search(X, R, new DuplicateColumns<>());
  }

  @Test
  void duplicateColumnsBecomeOne() {
    mergeColumns(2);
    assertRemoved(Y);
    assertBounds(X, 0, 12);
  }

  @Test
  void theDearerDuplicateIsFixedIfTheCheaperCanTakeOver() {
    builder.columnBounds("x", Rational.ZERO, null);
    mergeColumns(3);
    assertRemoved(Y);
    assertBounds(X, 0, INF);
  }

  @Test
  void duplicatesThatCannotRestAtZeroDoNotBecomeAFreeColumn() {
    builder.columnBounds("x", Rational.ONE, null).columnBounds("y", null, Rational.of(5));
    mergeColumns(2);
    assertRemoved();
  }
}
