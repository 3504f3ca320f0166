package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The expected errors follow from their definitions in {@link ExactCheck}. */
class ExactCheckTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The optimum is x = 1/3, y = 0, with 1/3 as the price of the row. */
  private static final LinearProgram THIRD =
      LinearProgram.builder("third")
          .column("x")
          .column("y")
          .maximize(Map.of("x", 1))
          .objectiveConstant(2)
          .atMost("cap", Map.of("x", 3, "y", 1), 1)
          .build();

  static List<Rational> values(String text) {
    return Arrays.stream(text.split(" ", -1)).map(Rational::parse).toList();
  }

  private static CheckReport optimum(String objective, String x, String y) {
    return ExactCheck.of(
        THIRD, new Evidence.Optimum(Rational.parse(objective), values(x), values(y)));
  }

  private static void assertErrors(String expected, CheckReport report) {
    assertEquals(values(expected), List.copyOf(report.errors().values()));
  }

  @Test
  void exactOptimumIsProof() {
    assertTrue(optimum("7/3", "1/3 0", "1/3").holds(Rational.ZERO));
  }

  @Test
  void primalErrorIsRelativeToItsTerms() {
    CheckReport report = optimum("2.5", "0.5 -0.1", "1/3");
    assertEquals(Rational.of(2, 13), report.errors().get("primal"));
    assertEquals(Optional.of("row cap"), report.worst());
    assertTrue(report.holds(Rational.of(2, 13)));
    assertFalse(report.holds(Rational.of(2, 13).subtract(Rational.decimal(1, -400))));
  }

  @Test
  void dualErrorIsTheLessOfMultiplierAndSlack() {
    assertErrors("0 1/19 0", optimum("2.3", "0.3 0", "1/3"));
    assertErrors("0 1/4 0", optimum("2", "0 0", "1/3"));
    assertErrors("0 2/3 0", optimum("7/3", "1/3 0", "-1/3"));
    assertErrors("0 0 1/5", optimum("3", "1/3 0", "1/3"));
  }

  @Test
  void farkasVectorMustMakeItsCaseByMargin() {
    LinearProgram program =
        LinearProgram.builder("apart")
            .column("x", -INFINITY, INFINITY)
            .atLeast("high", Map.of("x", 1), 2)
            .atMost("low", Map.of("x", 1), 1)
            .build();
    Map<String, String> errors =
        Map.of(
            "1 -1", "0 0",
            "0 0", "0 1",
            "-1 1", "1 1",
            "1.0000001 -0.9999999", "1e-7 0",
            "1.000001 -0.999999", "1e-6 1");
    errors.forEach(
        (y, expected) ->
            assertErrors(expected, ExactCheck.of(program, new Evidence.Infeasibility(values(y)))));
  }

  @Test
  void rayMustImproveAndMeetNoBound() {
    LinearProgram program = THIRD.withColumnBounds(1, null, null);
    Map<String, String> errors = Map.of("1 -3", "0 0 0", "0 -1", "0 0 1", "1 -2", "0 1/5 1");
    errors.forEach(
        (ray, expected) ->
            assertErrors(
                expected,
                ExactCheck.of(program, new Evidence.Unboundedness(values("0 0"), values(ray)))));
  }

  @Test
  void crossedBoundsAreProofAndAreNamed() {
    Solution solution =
        Solution.builder(THIRD.withColumnBounds(1, Rational.of(2), Rational.ONE))
            .status(Status.INFEASIBLE)
            .evidence(new Evidence.Infeasibility(values("0")))
            .build();
    assertEquals(
        Optional.of("column y has its lower bound 2 above its upper bound 1"), solution.note());
  }

  @Test
  void noSolutionClaimsWhatItsEvidenceDoesNotShow() {
    Solution.Builder builder = Solution.builder(THIRD).status(Status.OPTIMAL);
    assertThrows(IllegalStateException.class, builder::build);
    builder.evidence(
        new Evidence.Optimum(Rational.parse("2.333"), values("0.333 0"), values("1/3")));
    assertThrows(IllegalStateException.class, builder::build);
    Solution loose = builder.tolerance(Rational.parse("1e-3")).build();
    assertEquals(Rational.parse("0.333"), loose.primal("x"));
    assertEquals(Rational.of(1, 3), loose.dual("cap"));
    assertThrows(IllegalArgumentException.class, () -> loose.primal("z"));
    assertThrows(IllegalStateException.class, builder.status(Status.INACCURATE).build()::objective);
    assertThrows(IllegalStateException.class, builder.status(Status.INFEASIBLE)::build);
  }
}
