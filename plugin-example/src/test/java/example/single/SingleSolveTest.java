package example.single;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Solver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SingleSolveTest {
  /** The optimum is 22/35, at x = 9/35 and y = 13/35. */
  private static final LinearProgram PROGRAM =
      LinearProgram.builder("small")
          .column("x")
          .column("y")
          .atMost("a", Map.of("x", 1, "y", 2), 1)
          .atMost("b", Map.of("x", 77, "y", 14), 25)
          .maximize(Map.of("x", 1, "y", 1))
          .build();

  private static List<String> arithmetics(Solution solution) {
    return solution.steps().stream().map(StepReport::arithmetic).distinct().toList();
  }

  @Test
  void zoomGetsFiftyDigitsOutOfSeven() {
    Solution solution = Solver.create().withStrategy("zoom").withInner("single").solve(PROGRAM);
    assertEquals(List.of("single"), arithmetics(solution));
    Rational error = solution.objective().subtract(Rational.of(22, 35)).abs();
    assertTrue(error.compareTo(Rational.decimal(1, -50)) < 0);
  }

  @Test
  void theStrategyIsFoundByName() {
    Solution solution = Solver.create().withStrategy("single-double").solve(PROGRAM);
    assertEquals(List.of("single", "double"), arithmetics(solution));
    assertEquals(22.0 / 35, solution.objective().doubleValue(), 1e-14);
  }
}
