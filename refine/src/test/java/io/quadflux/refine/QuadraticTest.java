package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticTest {
  private static final Solver SOLVER = Solver.create().withIterationLimit(20_000);
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(tries = 60, seed = "1")
  void rescalingKeepsTheOptimum(@ForAll Random random, @ForAll boolean degenerate) {
    PlantedProgram planted = draw(random, degenerate);
    for (int decades : new int[] {0, 5}) {
      Solution solution = SOLVER.solve(withSquares(planted, random, decades));
      planted.assertOptimum(Status.OPTIMAL, solution, 1e-18);
    }
  }

  @Property(tries = 40, seed = "2")
  void exactProvesTheOptimum(@ForAll Random random, @ForAll boolean degenerate) {
    PlantedProgram planted = draw(random, degenerate);
    for (int decades : new int[] {0, 5}) {
      Solution solution = SOLVER.withStrategy("exact").solve(withSquares(planted, random, decades));
      assertEquals(Status.OPTIMAL, solution.status());
      assertEquals(planted.optimum(), solution.objective());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dqq", "quad", "exact"})
  void anInfeasibleQpEndsWithAFarkasVector(String strategy) {
    LinearProgram lp =
        plane(0, NONE)
            .atMost("low", Map.of("x", 1, "y", 2), 1)
            .atLeast("high", Map.of("x", 1, "y", 1), 1.000001)
            .build();
    Solution solution = SOLVER.withStrategy(strategy).solve(valley(lp, 1));
    assertEquals(Status.INFEASIBLE, solution.status());
    assertInstanceOf(Evidence.Infeasibility.class, solution.evidence().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dqq", "quad", "exact"})
  void anUnboundedQpEndsWithARayAlongItsValley(String strategy) {
    LinearProgram lp = plane(0, NONE).minimize(Map.of("x", -1)).build();
    Solution solution = SOLVER.withStrategy(strategy).solve(valley(lp, 1));
    assertEquals(Status.UNBOUNDED, solution.status());
    List<Rational> ray = ((Evidence.Unboundedness) solution.evidence().orElseThrow()).ray();
    assertTrue(ray.get(0).signum() > 0);
    assertEquals(ray.get(0), ray.get(1));
  }

  @Test
  void aConcaveObjectiveIsMaximisedWhereItsLpIsUnbounded() {
    LinearProgram lp = plane(0, NONE).maximize(Map.of("x", 1, "y", -1)).build();
    Solution solution = SOLVER.solve(valley(lp, -1));
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(0, solution.objective().subtract(Rational.of(1, 4)).doubleValue(), 1e-20);
  }

  @Test
  void aQpThatIsNotConvexEndsLocallyOptimal() {
    QuadraticProgram ridge = valley(plane(-1, 1).build(), -1);
    Solution solution = SOLVER.solve(ridge);
    assertEquals(Status.LOCALLY_OPTIMAL, solution.status());
    assertEquals(0, solution.objective().add(Rational.of(4)).doubleValue(), 1e-19);
  }

  /** The valley x = y sags by 1e-5 x², which a slope of 1 outweighs on [0, 10]. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void reducedCostsProveAnOptimumWhereRoundingSpoiltConvexity(int sign) {
    Solution solution = SOLVER.solve(saggingValley(sign, 1));
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(0, solution.objective().doubleValue(), 1e-20);
    Solution proof = SOLVER.withStrategy("exact").solve(saggingValley(sign, 1));
    assertEquals(Status.OPTIMAL, proof.status());
  }

  /** With a slope of 1e-5 the origin is a local minimum, but (10, 10) is lower. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void weakReducedCostsProveNothing(int sign) {
    List<Rational> origin = List.of(Rational.ZERO, Rational.ZERO);
    Evidence.Optimum local = new Evidence.Optimum(Rational.ZERO, origin, List.of());
    assertTrue(SOLVER.isGlobal(saggingValley(sign, 1), local));
    assertFalse(SOLVER.isGlobal(saggingValley(sign, 1e-5), local));
  }

  private static QuadraticProgram saggingValley(int sign, double slope) {
    Map<String, Double> costs = Map.of("x", sign * slope, "y", sign * slope);
    LinearProgram.Builder plane = plane(0, 10);
    return QuadraticProgram.builder(
            (sign > 0 ? plane.minimize(costs) : plane.maximize(costs)).build())
        .term("x", "x", sign)
        .term("y", "y", sign)
        .term("x", "y", -2.00001 * sign)
        .build();
  }

  private static LinearProgram.Builder plane(double lower, double upper) {
    return LinearProgram.builder("plane").column("x", lower, upper).column("y", lower, upper);
  }

  /** Adds weight × (x − y)². */
  private static QuadraticProgram valley(LinearProgram lp, int weight) {
    return QuadraticProgram.builder(lp)
        .term("x", "x", weight)
        .term("x", "y", -2 * weight)
        .term("y", "y", weight)
        .build();
  }

  private static PlantedProgram draw(Random random, boolean degenerate) {
    return new PlantedProgram(random.nextInt(12), 1 + random.nextInt(15), degenerate, random);
  }

  /** About half of these have a singular Hessian. */
  private static QuadraticProgram withSquares(PlantedProgram planted, Random random, int decades) {
    return planted.withSquares(1 + random.nextInt(2 * planted.point().size()), random, decades);
  }
}
