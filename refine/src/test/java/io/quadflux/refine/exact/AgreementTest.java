package io.quadflux.refine.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Solver;
import io.quadflux.refine.exact.RandomPrograms.Kind;
import java.util.EnumSet;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Brute force vouches for {@code exact}, and {@code exact} for every other strategy. */
@StatisticsReport(onFailureOnly = true)
class AgreementTest {
  private static final Solver EXACT = Solver.create().withStrategy("exact");

  static void assertAgrees(Solver solver, LinearProgram program, Solution truth, int digits) {
    Solution solution = solver.solve(program);
    assertEquals(truth.status(), solution.status(), solution.strategy());
    if (truth.status() == Status.OPTIMAL) {
      Rational scale = truth.objective().isZero() ? Rational.ONE : truth.objective().abs();
      Rational error = solution.objective().subtract(truth.objective()).abs().divide(scale);
      assertTrue(
          error.compareTo(Rational.decimal(1, -digits)) <= 0,
          () -> solution.strategy() + " is off by " + error.doubleValue());
    }
  }

  /** Fails a property whose programs do not reach each conclusion often. */
  private static Solution solveAndCount(LinearProgram program) {
    Solution solution = EXACT.solve(program);
    assertTrue(solution.status().isConclusion());
    Statistics.collect(solution.status());
    Statistics.coverage(
        seen -> {
          for (Status status : EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)) {
            seen.check(status).percentage(share -> share > 5);
          }
        });
    return solution;
  }

  @Property(seed = "1", tries = 300)
  void exactAgreesWithVertexEnumeration(@ForAll Kind kind, @ForAll Random random) {
    LinearProgram program = RandomPrograms.draw(kind, 4, random);
    Solution solution = solveAndCount(program);
    VertexEnumeration.Answer answer = VertexEnumeration.solve(program);
    assertEquals(answer.status(), solution.status());
    answer.objective().ifPresent(objective -> assertEquals(objective, solution.objective()));
  }

  @Property(seed = "2", tries = 200)
  void theRationalSimplexAgreesToTheLastDigit(@ForAll Kind kind, @ForAll Random random) {
    LinearProgram program = RandomPrograms.draw(kind, 10, random);
    Solution truth = solveAndCount(program);
    Solution solution = Solver.create().withStrategy("de").solve(program);
    assertEquals(truth.status(), solution.status());
    if (truth.status() == Status.OPTIMAL) {
      assertEquals(truth.objective(), solution.objective());
    }
  }

  /** On a knife's edge another status can hold at these strategies' tolerances. */
  @Property(seed = "3", tries = 300)
  void dqqAndZoomAgree(@ForAll Kind kind, @ForAll Random random) {
    Assume.that(kind != Kind.KNIFE_EDGE);
    LinearProgram program = RandomPrograms.draw(kind, 10, random);
    Solution truth = solveAndCount(program);
    assertAgrees(Solver.create(), program, truth, 18);
    assertAgrees(Solver.create().withStrategy("zoom"), program, truth, 45);
  }

  @Property(seed = "4", tries = 200)
  void doubleAndDrrAgreeOnWellConditionedPrograms(
      @ForAll boolean degenerate, @ForAll Random random) {
    LinearProgram program =
        RandomPrograms.draw(degenerate ? Kind.DEGENERATE : Kind.PLAIN, 10, random);
    Solution truth = solveAndCount(program);
    assertAgrees(Solver.create().withStrategy("double"), program, truth, 9);
    assertAgrees(Solver.create().withStrategy("drr"), program, truth, 9);
  }

  @Property(seed = "6", tries = 150)
  void theInteriorMethodAgrees(@ForAll Kind kind, @ForAll Random random) {
    Assume.that(kind != Kind.KNIFE_EDGE);
    LinearProgram program = RandomPrograms.draw(kind, 10, random);
    Solver interior = Solver.create().withAlgorithm(Algorithm.INTERIOR);
    assertAgrees(interior.withPresolve(random.nextBoolean()), program, solveAndCount(program), 18);
  }

  @Property(seed = "5", tries = 60)
  void everyPreciseArithmeticRunsTheWholeSimplex(@ForAll Random random) {
    LinearProgram program = RandomPrograms.draw(Kind.BADLY_SCALED, 10, random);
    Solution truth = solveAndCount(program);
    for (String arithmetic : new String[] {"binary128", "apfloat:50", "rational"}) {
      assertAgrees(Solver.create().withStrategy("quad").withQuad(arithmetic), program, truth, 18);
    }
  }

  @Property(seed = "7", tries = 80)
  void zoomOnTheInteriorMethodGivesNoFalseVerdict(@ForAll Kind kind, @ForAll Random random) {
    Assume.that(kind != Kind.KNIFE_EDGE);
    LinearProgram program = RandomPrograms.draw(kind, 10, random);
    Solution truth = solveAndCount(program);
    Solver zoom = Solver.create().withStrategy("zoom-interior");
    if (zoom.solve(program).status().isConclusion()) {
      assertAgrees(zoom, program, truth, 18);
    }
  }
}
