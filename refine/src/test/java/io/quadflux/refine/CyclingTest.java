package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** LPs on which textbook pivoting cycles, with no presolve, scaling or perturbation to help. */
class CyclingTest {
  static Stream<Step> bareSteps() {
    return Stream.of("double", "double-double", "rational")
        .flatMap(
            arithmetic ->
                Stream.of(Algorithm.PRIMAL, Algorithm.DUAL)
                    .map(Step.of("S", Catalog.arithmetic(arithmetic))::withAlgorithm))
        .map(step -> step.withScaling(false).withPerturbation(false));
  }

  private static Solution solve(LinearProgram.Builder program, Step step) {
    return Solver.create()
        .withStrategy(Strategy.of("bare", Rational.decimal(1, -12), List.of(step)))
        .withIterationLimit(100)
        .solve(program.build());
  }

  private static LinearProgram.Builder fourColumns(String name) {
    return LinearProgram.builder(name).column("a").column("b").column("c").column("d");
  }

  /** Beale (1955). */
  @ParameterizedTest
  @MethodSource("bareSteps")
  void leavesBealesDegenerateVertex(Step step) {
    LinearProgram.Builder beale =
        fourColumns("beale")
            .minimize(Map.of("a", -0.75, "b", 20, "c", -0.5, "d", 6))
            .atMost("r1", Map.of("a", 0.25, "b", -8, "c", -1, "d", 9), 0)
            .atMost("r2", Map.of("a", 0.5, "b", -12, "c", -0.5, "d", 3), 0)
            .atMost("r3", Map.of("c", 1), 1);
    assertEquals(-1.25, solve(beale, step).objective().doubleValue(), 1e-12);
  }

  /** Hall and McKinnon (2004) show that EXPAND alone does not break this cycle. */
  @ParameterizedTest
  @MethodSource("bareSteps")
  void findsTheRayOfHallAndMcKinnon(Step step) {
    LinearProgram.Builder twoBySix =
        fourColumns("hall-mckinnon")
            .maximize(Map.of("a", 2.3, "b", 2.15, "c", -13.55, "d", -0.4))
            .atMost("r1", Map.of("a", 0.4, "b", 0.2, "c", -1.4, "d", -0.2), 0)
            .atMost("r2", Map.of("a", -7.8, "b", -1.4, "c", 7.8, "d", 0.4), 0);
    assertEquals(Status.UNBOUNDED, solve(twoBySix, step).status());
  }
}
