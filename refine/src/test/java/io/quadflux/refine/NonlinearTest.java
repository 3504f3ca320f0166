package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.Expression;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearTest {
  private static final Solver SOLVER = Solver.create().withIterationLimit(20_000);

  private final NonlinearProgram.Builder builder = NonlinearProgram.builder("problem");

  @Property(tries = 30, seed = "1")
  void dqqFindsAPlantedOptimum(@ForAll Random random, @ForAll boolean degenerate) {
    PlantedProgram planted = draw(random, degenerate);
    planted.assertOptimum(Status.LOCALLY_OPTIMAL, SOLVER.solve(bent(planted, random)), 1e-18);
  }

  @Property(tries = 15, seed = "2")
  void thePapersMethodsFindAPlantedOptimum(@ForAll Random random) {
    PlantedProgram planted = draw(random, false);
    Solution solution = SOLVER.withStrategy("dqq-paper").solve(bent(planted, random));
    planted.assertOptimum(Status.LOCALLY_OPTIMAL, solution, 1e-13);
  }

  private static PlantedProgram draw(Random random, boolean degenerate) {
    return new PlantedProgram(random.nextInt(6), 1 + random.nextInt(8), degenerate, random);
  }

  /**
   * Bends the objective and the one-sided rows by terms that have no value or slope at the optimum,
   * in the direction that keeps the problem convex.
   */
  private static NonlinearProgram bent(PlantedProgram planted, Random random) {
    LinearProgram lp = planted.plain();
    NonlinearProgram.Builder bent = NonlinearProgram.builder(lp);
    for (int j = 0; j < lp.columnCount(); j++) {
      bent.addToObjective(bowl(planted, j, random));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      Expression bowl = bowl(planted, random.nextInt(lp.columnCount()), random);
      if (lp.rowLower(i) == null || lp.rowUpper(i) == null) {
        bent.addToRow(i, lp.rowLower(i) == null ? bowl : bowl.negate());
      }
    }
    return bent.build();
  }

  private static Expression bowl(PlantedProgram planted, int j, Random random) {
    Expression t = Expression.variable(j).minus(Expression.of(planted.point().get(j))).over(4);
    return switch (random.nextInt(4)) {
      case 0 -> t.exp().minus(t).minus(1);
      case 1 -> t.pow(2).plus(1).sqrt().minus(1);
      case 2 -> t.pow(4).plus(t.pow(2));
      default -> t.pow(2).plus(t.cos()).minus(1);
    };
  }

  @Test
  void aSaddleIsLeft() {
    Expression x = builder.variable("x", 0);
    Expression y = builder.variable("y", 0);
    builder.minimize(x.pow(2).plus(y.pow(4)).minus(y.pow(2).times(2)));
    assertLeast(-1, SOLVER);
  }

  @Test
  void aMaximumIsLeft() {
    builder.minimize(builder.variable("x", 0).cos());
    assertLeast(-1, SOLVER);
  }

  @Test
  void aMaximumOnAConstraintIsLeft() {
    Expression x = builder.variable("x", 0);
    Expression y = builder.variable("y", 1);
    builder.minimize(y).equalTo("circle", x.pow(2).plus(y.pow(2)), 1);
    assertLeast(-1, SOLVER);
  }

  /** Newton's step from 10 ends at −80. */
  @ParameterizedTest
  @ValueSource(strings = {"dqq", "quad", "dqq-paper"})
  void aStepOutOfTheDomainIsShortened(String strategy) {
    Expression x = builder.variable("x", 10);
    builder.minimize(x.minus(x.log()));
    assertLeast(1, SOLVER.withStrategy(strategy));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dqq", "dqq-paper"})
  void aStartFarOutsideTheDomainGivesNoConclusion(String strategy) {
    Expression x = builder.variable("x", 0);
    builder.minimize(x.minus(x.minus(1000).log()));
    Solution solution = SOLVER.withStrategy(strategy).solve(builder.build());
    assertEquals(Status.NUMERICAL_FAILURE, solution.status());
    assertTrue(solution.note().orElseThrow().contains("has no value"));
  }

  @Test
  void anInfeasibleProblemGivesNoConclusion() {
    Expression x = builder.variable("x", 1);
    Expression y = builder.variable("y", 2);
    builder.minimize(x).atMost("disc", x.pow(2).plus(y.pow(2)), 1).atLeast("far", x.plus(y), 3);
    assertEquals(Status.LOCALLY_INFEASIBLE, SOLVER.solve(builder.build()).status());
    assertFalse(SOLVER.withStrategy("dqq-paper").solve(builder.build()).status().isConclusion());
  }

  private void assertLeast(int value, Solver solver) {
    Solution solution = solver.solve(builder.build());
    assertEquals(Status.LOCALLY_OPTIMAL, solution.status());
    Rational error = solution.objective().subtract(Rational.of(value));
    assertEquals(0, error.doubleValue(), solver.tolerance().doubleValue());
  }
}
