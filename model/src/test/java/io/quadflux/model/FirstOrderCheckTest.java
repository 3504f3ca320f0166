package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FirstOrderCheckTest {
  private static final Rational QUAD = Rational.parse("1e-20");
  private static final String LOG_2 =
      "0.69314718055994530941723212145817656807550013436025525412068000949339362196969471560586";

  private static List<Rational> numbers(String text) {
    return text.isEmpty()
        ? List.of()
        : Stream.of(text.split(" ", -1)).map(Rational::parse).toList();
  }

  private static CheckReport check(Problem problem, String objective, String x, String y) {
    return ExactCheck.of(
        problem, new Evidence.Optimum(Rational.parse(objective), numbers(x), numbers(y)));
  }

  private static NonlinearProgram least(UnaryOperator<Expression> function) {
    NonlinearProgram.Builder builder = NonlinearProgram.builder("one");
    return builder.minimize(function.apply(builder.variable("x", 0))).build();
  }

  /** The largest x y with 3x + y ≤ 2 and x / y ≤ 5 is at (1/3, 1). */
  private static NonlinearProgram rectangle() {
    NonlinearProgram.Builder builder = NonlinearProgram.builder("rectangle");
    Expression x = builder.variable("x", 0, 9, 1);
    Expression y = builder.variable("y", 0, 9, 1);
    builder.atMost("fence", x.times(3).plus(y).plus(1), 3).atMost("shape", x.over(y), 5);
    return builder.maximize(x.times(y)).build();
  }

  @Test
  void provesARationalPointExactly() {
    CheckReport report = check(rectangle(), "1/3", "1/3 1", "1/3 0");
    assertEquals(Status.LOCALLY_OPTIMAL, report.status());
    assertTrue(report.holds(Rational.ZERO), report.toString());
  }

  @Test
  void measuresEachErrorAgainstItsTerms() {
    // shape is 6, with the terms 3 × 2 and 0.5 × −12; the objective's gradient is (0.5, 3).
    CheckReport report = check(rectangle(), "2", "3 0.5", "0 0");
    assertEquals(
        Map.of(
            "primal", Rational.of(15, 40),
            "dual", Rational.of(3, 4),
            "objective", Rational.of(1, 11)),
        report.errors());
    assertEquals(Optional.of("column y"), report.worst());
    assertFalse(check(rectangle(), "1/3", "1/3 1", "-1/3 0").holds(QUAD));
  }

  @Test
  void hasTheDigitsThatTheEvidenceOrTheToleranceAsksFor() {
    NonlinearProgram program = least(x -> x.exp().minus(x.times(2)));
    Rational x = Rational.parse(LOG_2);
    String objective = Rational.ONE.subtract(x).scalb(1).toString();
    assertTrue(check(program, objective, LOG_2, "").holds(Rational.parse("1e-80")));
    CheckReport rough = check(program, objective, x.round(25).toString(), "");
    assertTrue(rough.holds(QUAD));
    assertFalse(rough.holds(Rational.parse("1e-30")));

    Evidence zero = new Evidence.Optimum(Rational.ONE, numbers("0"), List.of());
    Rational tiny = Rational.parse("1e-200");
    assertTrue(ExactCheck.of(least(v -> v.exp().minus(v)), zero, tiny).holds(tiny));
  }

  @Test
  void provesNothingAfterRounding() {
    CheckReport report = check(least(x -> x.pow(2).plus(Expression.of(-1e6).exp())), "0", "0", "");
    assertTrue(report.holds(QUAD));
    assertFalse(report.holds(Rational.ZERO));
  }

  @Test
  void rejectsAPointWithoutAValueOrAGradient() {
    assertEquals(
        Optional.of("the objective, as it takes log of -1"),
        check(least(x -> x.log().times(0)), "0", "-1", "").worst());
    assertEquals("domain", check(least(x -> x.pow(2).sqrt()), "0", "0", "").largestErrorName());
    assertEquals("domain", check(least(x -> x.exp().exp()), "0", "99", "").largestErrorName());
  }

  @Test
  void followsTheActiveBranch() {
    Expression zero = Expression.of(0);
    assertTrue(check(least(x -> x.max(zero).sqrt()), "0", "-1", "").holds(QUAD));
    assertTrue(
        check(least(x -> x.isLessThan(zero).choose(zero, x.log())), "0", "-1", "").holds(QUAD));
    assertFalse(check(least(x -> x.max(zero)), "0", "0", "").holds(QUAD));
  }

  @Test
  void takesInfeasibilityFromLinearRowsOnly() {
    LinearProgram linear = rectangle().linearPart();
    Rational minusOne = Rational.of(-1);
    Problem flat = rectangle().withLinearPart(linear.withRowBounds(0, null, minusOne));
    assertTrue(ExactCheck.of(flat, new Evidence.Infeasibility(numbers("-1 0"))).holds(QUAD));
    Problem bent = rectangle().withLinearPart(linear.withRowBounds(1, Rational.ONE, null));
    assertFalse(ExactCheck.of(bent, new Evidence.Infeasibility(numbers("0 1"))).holds(QUAD));

    Evidence ray = new Evidence.Unboundedness(numbers("0"), numbers("1"));
    NonlinearProgram bowl =
        NonlinearProgram.builder(least(Expression::negate).linearPart())
            .addToObjective(Expression.variable(0).pow(2))
            .build();
    assertFalse(ExactCheck.of(bowl, ray).holds(QUAD));
  }

  @Test
  void aQuadraticProgramKeepsItsObjective() {
    LinearProgram linear =
        LinearProgram.builder("qp")
            .column("x")
            .column("y")
            .minimize(Map.of("x", -7, "y", -4))
            .build();
    QuadraticProgram quadratic =
        QuadraticProgram.builder(linear)
            .term("x", "x", 3)
            .term("y", "x", 1)
            .term("y", "y", 1.5)
            .build();
    assertTrue(check(NonlinearProgram.of(quadratic), "-5.5", "1 1", "").holds(Rational.ZERO));
  }

  @Test
  void aBuilderRefusesAnUnknownColumn() {
    assertThrows(IllegalArgumentException.class, () -> least(x -> Expression.variable(1).exp()));
    assertThrows(IllegalArgumentException.class, () -> least(x -> Expression.variable(1)));
  }
}
