package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Problems on which the first method is given up, or has to start again. */
class HardProblemsTest {
  /** Fits a convex sequence to a sine. Its multipliers grow as the square of the length. */
  @Test
  void aConvexFitWithHugeMultipliersIsSolved() {
    int n = 6000;
    LinearProgram.Builder lp = LinearProgram.builder("fit");
    for (int j = 0; j < n; j++) {
      lp.column("x" + j, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      lp.cost("x" + j, -StrictMath.sin(Math.PI * j / (n - 1)));
    }
    for (int j = 2; j < n; j++) {
      lp.atLeast("r" + j, Map.of("x" + j, 1, "x" + (j - 1), -2, "x" + (j - 2), 1), 0);
    }
    QuadraticProgram.Builder qp = QuadraticProgram.builder(lp.build());
    IntStream.range(0, n).forEach(j -> qp.term("x" + j, "x" + j, 0.5));
    Solution solution = Solver.create().withIterationLimit(200).solve(qp.build());
    assertEquals(Status.OPTIMAL, solution.status());
    // The data are concave and symmetric, so the best convex fit is their mean.
    double mean = 1 / Math.tan(Math.PI / 2 / (n - 1)) / n;
    assertEquals(mean, solution.primal("x17").doubleValue(), 1e-12);
  }

  @Test
  void aCoveringLpWithFillingFactorsGoesToTheInteriorMethod() {
    LinearProgram lp = covering(900, 12);
    Solution adaptive = Solver.create().solve(lp);
    Map<String, Double> details = adaptive.steps().get(0).details();
    assertTrue(details.containsKey("pivots before the interior method"), details.toString());
    Solution interior = Solver.create().withAlgorithm(Algorithm.INTERIOR).solve(lp);
    assertEquals(interior.objective(), adaptive.objective());
  }

  @Test
  void thePartsOfAStepAddUpToIt() {
    for (StepReport step : Solver.create().solve(covering(150, 5)).steps()) {
      double parts =
          step.details().entrySet().stream()
              .filter(detail -> detail.getKey().startsWith("seconds"))
              .mapToDouble(Map.Entry::getValue)
              .sum();
      assertEquals(step.seconds(), parts, 1e-6);
    }
  }

  @Test
  void objectivesAloneHaveTheDigitsOfTheTolerance() {
    LinearProgram lp = covering(60, 5);
    Session session = Solver.create().forObjectivesOnly().session();
    session.solve(lp);
    for (int i = 0; i < 10; i++) {
      LinearProgram changed = lp.withRowBounds(i, Rational.of(7), null);
      Rational exact = Solver.create().withStrategy("exact").solve(changed).objective();
      Rational error = session.solve(changed).objective().subtract(exact).divide(exact);
      assertEquals(0, error.doubleValue(), 1e-23);
    }
  }

  private static LinearProgram covering(int rows, int perColumn) {
    Random random = new Random(1);
    LinearProgram.Builder lp = LinearProgram.builder("covering");
    IntStream.range(0, rows).forEach(i -> lp.addRow("r" + i, Rational.ONE, null));
    for (int j = 0; j < 8 * rows; j++) {
      int column = lp.addColumn("x" + j, Rational.of(100 + random.nextInt(5)), Rational.ZERO, null);
      random
          .ints(0, rows)
          .distinct()
          .limit(perColumn)
          .forEach(i -> lp.entry(i, column, Rational.ONE));
    }
    return lp.build();
  }
}
