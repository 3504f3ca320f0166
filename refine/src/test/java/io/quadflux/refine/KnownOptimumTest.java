package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KnownOptimumTest {
  private static final Solver SOLVER = Solver.create().withIterationLimit(100_000);

  @Property(tries = 150, seed = "1")
  void permutationAndRescalingKeepTheOptimum(@ForAll long seed, @ForAll boolean degenerate) {
    Random random = new Random(seed);
    PlantedProgram planted = draw(random, degenerate);
    assertOptimum(planted, SOLVER.solve(planted.plain()), 1e-25);
    assertOptimum(planted, SOLVER.solve(planted.build(random, 0)), 1e-25);
    assertOptimum(planted, SOLVER.solve(planted.build(random, 5)), 1e-25);
  }

  @Property(tries = 100, seed = "2")
  void presolveOnAndOffAgree(@ForAll long seed, @ForAll boolean degenerate) {
    Random random = new Random(seed);
    PlantedProgram planted = draw(random, degenerate);
    LinearProgram lp = planted.build(random, 5);
    assertOptimum(planted, SOLVER.solve(lp), 1e-25);
    assertOptimum(planted, SOLVER.withPresolve(false).solve(lp), 1e-25);
  }

  @Property(tries = 100, seed = "3")
  void aResolveFromTheFinalBasisTakesNoPivot(@ForAll long seed, @ForAll boolean degenerate) {
    Random random = new Random(seed);
    PlantedProgram planted = draw(random, degenerate);
    LinearProgram lp = planted.build(random, 5);
    Solution again = SOLVER.solve(lp, SOLVER.solve(lp).basis().orElseThrow());
    assertOptimum(planted, again, 1e-25);
    assertEquals(0, again.steps().stream().mapToLong(StepReport::iterations).sum());
  }

  @Property(tries = 25, seed = "4")
  void everyStrategyReachesItsOwnAccuracy(@ForAll long seed, @ForAll boolean degenerate) {
    PlantedProgram planted = draw(new Random(seed), degenerate);
    Map.of("dqq-paper", 1e-14, "double", 1e-8, "quad", 1e-25, "drr", 1e-9, "zoom", 1e-48, "de", 0.0)
        .forEach(
            (name, error) ->
                assertOptimum(planted, SOLVER.withStrategy(name).solve(planted.plain()), error));
  }

  @Property(tries = 10, seed = "5")
  void everyQuadArithmeticRunsTheWholeSimplex(@ForAll long seed) {
    PlantedProgram planted = draw(new Random(seed), true);
    Solver quad = SOLVER.withStrategy("quad").withPresolve(false);
    for (String arithmetic : new String[] {"binary128", "apfloat:40", "rational"}) {
      assertOptimum(planted, quad.withQuad(arithmetic).solve(planted.plain()), 1e-25);
    }
  }

  @Property(tries = 40, seed = "6")
  void aSessionGivesWhatAColdSolveGives(@ForAll long seed) {
    Random random = new Random(seed);
    PlantedProgram planted = draw(random, false);
    LinearProgram lp = planted.plain();
    Session session = SOLVER.withTimeLimit(Duration.ofMinutes(1)).session();
    for (int change = 0; change < 4; change++) {
      Rational value = Rational.of(random.nextInt(41) - 20);
      LinearProgram changed = lp.withColumnBounds(random.nextInt(lp.columnCount()), value, value);
      Solution warm = session.solve(changed);
      Solution cold = SOLVER.solve(changed);
      assertTrue(cold.status().isConclusion());
      assertEquals(cold.status(), warm.status());
      if (cold.status() == Status.OPTIMAL) {
        assertEquals(0, cold.objective().subtract(warm.objective()).doubleValue(), 1e-25);
      }
    }
    assertOptimum(planted, session.solve(lp), 1e-25);
  }

  @Property(tries = 40, seed = "7")
  void theInteriorMethodCrossesOverToTheOptimum(@ForAll long seed, @ForAll boolean degenerate) {
    Random random = new Random(seed);
    PlantedProgram planted = draw(random, degenerate);
    Solver interior = SOLVER.withAlgorithm(Algorithm.INTERIOR).withPresolve(random.nextBoolean());
    assertOptimum(planted, interior.solve(planted.plain()), 1e-25);
    assertOptimum(planted, interior.solve(planted.build(random, 5)), 1e-25);
  }

  private static PlantedProgram draw(Random random, boolean degenerate) {
    return new PlantedProgram(random.nextInt(30), 1 + random.nextInt(40), degenerate, random);
  }

  private static void assertOptimum(PlantedProgram planted, Solution solution, double error) {
    planted.assertOptimum(Status.OPTIMAL, solution, error);
  }

  @Property(tries = 25, seed = "8")
  void zoomOnTheInteriorMethodReachesTheOptimum(@ForAll long seed, @ForAll boolean degenerate) {
    PlantedProgram planted = draw(new Random(seed), degenerate);
    assertOptimum(planted, SOLVER.withStrategy("zoom-interior").solve(planted.plain()), 1e-18);
  }
}
