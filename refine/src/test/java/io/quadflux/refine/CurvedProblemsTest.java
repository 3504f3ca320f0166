package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solver promises for quadratic and nonlinear problems alike. */
class CurvedProblemsTest {
  private static final Solver SOLVER = Solver.create();

  static Stream<Problem> problems() {
    Random random = new Random(1);
    QuadraticProgram qp = new PlantedProgram(6, 9, false, random).withSquares(9, random, 0);
    return Stream.of(qp, NonlinearProgram.of(qp));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void limitsEndASolve(Problem problem) {
    for (Solver solver : List.of(SOLVER, SOLVER.withStrategy("dqq-paper"))) {
      Solution counted = solver.withIterationLimit(2).solve(problem);
      assertEquals(Status.ITERATION_LIMIT, counted.status());
      assertEquals(2, counted.steps().stream().mapToLong(StepReport::iterations).sum());
      assertEquals(Status.TIME_LIMIT, solver.withTimeLimit(Duration.ZERO).solve(problem).status());
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void anInterruptEndsASolveAndStaysSet(Problem problem) {
    ProgressListener interrupter =
        new ProgressListener() {
          @Override
          public void progressed(Progress progress) {
            Thread.currentThread().interrupt();
          }
        };
    for (Solver solver : List.of(SOLVER, SOLVER.withStrategy("dqq-paper"))) {
      Solution solution = solver.withListener(interrupter).solve(problem);
      assertTrue(Thread.interrupted());
      assertEquals(Status.INTERRUPTED, solution.status());
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aStrategyForLpsSaysSo(Problem problem) {
    for (String name : List.of("drr", "zoom", "de")) {
      Solution solution = SOLVER.withStrategy(name).solve(problem);
      assertFalse(solution.status().isConclusion());
      assertTrue(solution.note().orElseThrow().contains(name + " takes no "));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dqq", "dqq-paper", "double", "quad"})
  void aProblemOfSizeZeroHasItsConstantAsOptimum(String strategy) {
    LinearProgram empty = LinearProgram.builder("empty").objectiveConstant(7).build();
    for (Problem problem :
        List.of(empty, QuadraticProgram.builder(empty).build(), NonlinearProgram.of(empty))) {
      Solution solution =
          SOLVER.withStrategy(strategy).withAlgorithm(Algorithm.INTERIOR).solve(problem);
      assertTrue(solution.status().isOptimum(), problem + " is " + solution.status());
      assertEquals(Rational.of(7), solution.objective());
    }
  }
}
