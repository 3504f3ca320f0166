package io.quadflux.model;

import static io.quadflux.model.ExactCheckTest.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuadraticCheckTest {
  /** The least x² + x y + y² with x + y ≥ 2, or the greatest of its negative. */
  private static QuadraticProgram bowl(Sense sense) {
    double sign = sense == Sense.MINIMIZE ? 1 : -1;
    LinearProgram lp =
        LinearProgram.builder("bowl")
            .column("x")
            .column("y")
            .sense(sense)
            .atLeast("sum", Map.of("x", 1, "y", 1), 2)
            .build();
    return QuadraticProgram.builder(lp)
        .term("x", "x", sign)
        .term("x", "y", sign)
        .term("y", "y", sign)
        .build();
  }

  private static CheckReport check(Sense sense, int objective, String x, String y) {
    return ExactCheck.of(
        bowl(sense), new Evidence.Optimum(Rational.of(objective), values(x), values(y)));
  }

  @Test
  void theGradientStandsForTheCosts() {
    assertTrue(check(Sense.MINIMIZE, 3, "1 1", "3").holds(Rational.ZERO));
    assertTrue(check(Sense.MAXIMIZE, -3, "1 1", "-3").holds(Rational.ZERO));
  }

  @Test
  void errorsAreRelativeToTheCurvedTermsToo() {
    assertEquals(Rational.of(2, 7), check(Sense.MINIMIZE, 4, "2 0", "2").errors().get("dual"));
    assertEquals(Rational.of(1, 4), check(Sense.MINIMIZE, 4, "1 1", "3").largestError());
  }

  @Test
  void aRayMustNotBend() {
    LinearProgram lp = LinearProgram.builder("open").column("x").column("y").cost("x", -1).build();
    Evidence along = new Evidence.Unboundedness(values("0 0"), values("1 0"));
    QuadraticProgram flat = QuadraticProgram.builder(lp).term("y", "y", 1).build();
    QuadraticProgram bent = QuadraticProgram.builder(lp).term("x", "x", 1).build();
    assertTrue(ExactCheck.of(flat, along).holds(Rational.ZERO));
    assertFalse(ExactCheck.of(bent, along).holds(Rational.of(1, 2)));
  }
}
