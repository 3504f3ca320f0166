package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.growth.GrowthConstraints;
import io.quadflux.cobra.network.GrowthTerms;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Sense;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class GrowthConstraintsTest {
  private static GrowthTerms.Bound bound(boolean isRow, int k, boolean isUpper, String formula) {
    return new GrowthTerms.Bound(isRow, k, isUpper, GrowthFormula.parse(formula));
  }

  /** With 2μ ≤ a ≤ 9: the flux named mu is μ², it is also μ a − μ², and 1 ≤ a ≤ 8 / μ. */
  private static NonlinearProgram program() {
    LinearProgram fixed =
        LinearProgram.builder("cell")
            .column("a", 100, 9)
            .column("mu")
            .minimize(Map.of("a", 1))
            .equalTo("balance", Map.of("mu", -1), 0)
            .atLeast("room", Map.of("a", 1), 1)
            .build();
    GrowthTerms terms =
        new GrowthTerms(
            List.of(new GrowthTerms.Entry(0, 0, GrowthFormula.parse("mu"))),
            List.of(
                bound(false, 0, false, "2*mu"),
                bound(false, 1, false, "mu**2"),
                bound(false, 1, true, "mu**2"),
                bound(true, 0, false, "mu*mu"),
                bound(true, 0, true, "mu*mu"),
                bound(true, 1, true, "8/mu")));
    return GrowthConstraints.of(fixed, terms, Rational.of(1, 10), Rational.of(5))
        .problem(Rational.of(1, 10), fixed, List.of(Rational.ZERO, Rational.ZERO));
  }

  private static boolean isFeasible(double... x) {
    NonlinearProgram program = program();
    List<Rational> point = DoubleStream.of(x).mapToObj(Rational::shortestDecimal).toList();
    Evidence evidence = new Evidence.Optimum(point.get(2), point, program.startDuals());
    Map<String, Rational> errors = ExactCheck.of(program, evidence).errors();
    assertEquals(Rational.ZERO, errors.get("objective"));
    return Rational.ZERO.equals(errors.get("primal"));
  }

  @Test
  void maximisesTheRateInAColumnOfItsOwn() {
    NonlinearProgram program = program();
    assertEquals(Sense.MAXIMIZE, program.linearPart().sense());
    assertEquals("mu'", program.linearPart().columnName(2));
    assertEquals(Rational.of(1, 10), program.start().get(2));
  }

  @Test
  void holdsEveryTermAtTheRate() {
    assertTrue(isFeasible(4, 4, 2, 4));
    assertTrue(isFeasible(1, 0.25, 0.5, 1));
    assertFalse(isFeasible(6, 9, 3, 6));
    assertFalse(isFeasible(0.5, 0.0625, 0.25, 0.5));
    assertFalse(isFeasible(3, 2, 1, 3));
    assertFalse(isFeasible(3, 1, 1, 3));
    assertFalse(isFeasible(2, 1, 1, 3));
  }
}
