package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final PlantedProgram PLANTED = new PlantedProgram(60, 90, false, new Random(7));
  private static final LinearProgram LP = PLANTED.plain();

  @Test
  void theListenerHearsOfEachStep() {
    List<String> events = new ArrayList<>();
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void stepStarted(String name) {
            events.add(name);
          }

          @Override
          public void stepFinished(StepReport report) {
            events.add(report.arithmetic());
          }
        };
    Solver.create().withListener(listener).solve(LP);
    assertEquals(List.of("D", "double", "Q1", "double-double", "Q2", "double-double"), events);
  }

  @Test
  void anIterationLimitLeavesABasisToGoOnFrom() {
    Solution stopped = Solver.create().withIterationLimit(5).solve(LP);
    assertEquals(Status.ITERATION_LIMIT, stopped.status());
    assertEquals(5, stopped.steps().stream().mapToLong(StepReport::iterations).sum());
    assertEquals(
        PLANTED.optimum(),
        Solver.create().solve(LP, stopped.basis().orElseThrow()).objective().round(30));
  }

  @Test
  void aTimeLimitAndAnInterruptEndEveryStrategy() {
    for (Catalog.Entry entry : Catalog.strategies()) {
      Solver solver = Solver.create().withStrategy(entry.name());
      assertEquals(Status.TIME_LIMIT, solver.withTimeLimit(Duration.ZERO).solve(LP).status());
      Thread.currentThread().interrupt();
      Status status = solver.solve(LP).status();
      assertTrue(Thread.interrupted());
      assertEquals(Status.INTERRUPTED, status);
    }
  }

  @Test
  void aBasisWithTooManyOrTooFewBasicsIsRepaired() {
    for (BasisStatus status : BasisStatus.values()) {
      BasisStatus[] columns = new BasisStatus[LP.columnCount()];
      BasisStatus[] rows = new BasisStatus[LP.rowCount()];
      Arrays.fill(columns, status);
      Arrays.fill(rows, status);
      assertEquals(
          PLANTED.optimum(),
          Solver.create().solve(LP, Basis.of(columns, rows)).objective().round(30));
    }
  }

  @Test
  void twoRunsGiveTheSameBits() {
    Solution first = Solver.create().solve(LP);
    Solution second = Solver.create().solve(LP);
    assertEquals(first.evidence(), second.evidence());
    assertEquals(first.basis(), second.basis());
  }

  @Test
  void numbersBeyondTheRangeOfDoubleAreSolved() {
    LinearProgram lp =
        LinearProgram.builder("wide")
            .column("x")
            .row("cap", null, Rational.decimal(3, 0))
            .entry("cap", "x", Rational.decimal(1, -400))
            .maximize(Map.of("x", 1))
            .build();
    assertEquals(Rational.decimal(3, 400), Solver.create().solve(lp).objective());
    assertFalse(Solver.create().withStrategy("double").solve(lp).status().isConclusion());
  }

  @Test
  void aStrayHugeBoundOrTinyEntryDoesNotCostTheFastSteps() {
    for (int exponent : new int[] {200, 308, 400}) {
      LinearProgram.Builder builder = LP.toBuilder();
      Rational far = Rational.decimal(1, exponent);
      builder.column("stray", far.negate(), far).row("tie", Rational.ZERO, Rational.ZERO);
      builder
          .entry("tie", "stray", 1)
          .entry("tie", "x0", 1)
          .entry("tie", "x1", Rational.decimal(1, -250));
      for (boolean presolve : new boolean[] {true, false}) {
        Solution solution = Solver.create().withPresolve(presolve).solve(builder.build());
        assertEquals(PLANTED.optimum(), solution.objective().round(30));
        assertEquals(Status.OPTIMAL, solution.steps().get(1).status());
      }
    }
  }

  @Test
  void aTinyReducedCostOnALongEdgeIsNotOverlooked() {
    LinearProgram lp =
        LinearProgram.builder("long edge")
            .column("x", Rational.ZERO, null)
            .column("y", Rational.ZERO, Rational.decimal(1, 28))
            .equalTo("link", Map.of("x", 1, "y", -1), 1)
            .cost("x", 1)
            .cost("y", Rational.ONE.add(Rational.decimal(1, -29)).negate())
            .build();
    assertEquals(
        Rational.decimal(9, -1), Solver.create().withPresolve(false).solve(lp).objective());
  }

  @Test
  void aToleranceOutOfReachIsReportedAndNotLoosened() {
    LinearProgram third =
        LinearProgram.builder("third")
            .column("x")
            .equalTo("r", Map.of("x", 3), 1)
            .minimize(Map.of("x", 1))
            .build();
    Solver demanding = Solver.create().withTolerance(Rational.decimal(1, -40));
    assertEquals(Status.INACCURATE, demanding.withStrategy("double").solve(third).status());
    assertEquals(Status.OPTIMAL, demanding.solve(third).status());
    assertEquals(
        Rational.of(1, 3), Solver.create().withTolerance(Rational.ZERO).solve(third).objective());
  }

  @Test
  void drrStopsAtAFarkasVectorThatHolds() {
    LinearProgram apart =
        LP.toBuilder()
            .atLeast("high", Map.of("x0", 1, "x1", 2), 2)
            .atMost("low", Map.of("x0", 1, "x1", 2), 1)
            .build();
    Solution solution = Solver.create().withStrategy("drr").solve(apart);
    assertEquals(Status.INFEASIBLE, solution.status());
    assertEquals(List.of("D", "R1"), solution.steps().stream().map(StepReport::name).toList());
  }

  @Test
  void aListOfStepsIsAStrategy() {
    Step only =
        Step.of("P", Catalog.arithmetic("Binary128"))
            .withAlgorithm(Algorithm.PRIMAL)
            .withPresolve(true);
    Strategy strategy = Strategy.of("mine", Rational.decimal(1, -25), List.of(only));
    Solution solution = Solver.create().withStrategy(strategy).solve(LP);
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(List.of("P"), solution.steps().stream().map(StepReport::name).toList());
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Solver.create().withStrategy("dq"))
            .getMessage();
    assertTrue(message.contains("dqq-paper"), message);
  }
}
