package io.quadflux.model;

import static io.quadflux.model.ExactCheckTest.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A multiplier under the tolerance still counts where it is real and its variable can move far. */
class DualityGapTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Rational QUAD = Rational.decimal(1, -20);

  private static CheckReport check(LinearProgram.Builder lp, String objective, String x, String y) {
    List<Rational> duals = y.isEmpty() ? List.of() : values(y);
    return ExactCheck.of(
        lp.build(), new Evidence.Optimum(Rational.parse(objective), values(x), duals));
  }

  private static LinearProgram.Builder tinyCost(double upper) {
    return LinearProgram.builder("far").column("x", 0, upper).cost("x", -1e-21);
  }

  @Test
  void aTinyCostOnAWideRangeCounts() {
    CheckReport report = check(tinyCost(1e25), "0", "0", "");
    assertFalse(report.holds(Rational.decimal(1, -6)));
    assertEquals("gap", report.largestErrorName());
    assertEquals(Optional.of("column x"), report.worst());
    assertTrue(check(tinyCost(1e25), "-10000", "1e25", "").holds(Rational.ZERO));
  }

  @Test
  void theErrorIsTheGapWhereThatIsSmall() {
    assertEquals(Rational.decimal(1, -15), check(tinyCost(1e6), "0", "0", "").largestError());
    assertTrue(check(tinyCost(1), "0", "0", "").holds(QUAD));
  }

  @Test
  void soDoesOneWithoutABound() {
    assertFalse(check(tinyCost(INFINITY), "0", "0", "").holds(QUAD));
  }

  @Test
  void soDoesATinyDualBesideLargeOnes() {
    LinearProgram.Builder lp =
        tinyCost(INFINITY)
            .column("w")
            .cost("w", 1)
            .atMost("cap", Map.of("x", 1), 1e25)
            .atLeast("need", Map.of("w", 1), 1);
    CheckReport report = check(lp, "1", "0 1", "-1e-21 1");
    assertFalse(report.holds(QUAD));
    assertEquals(Optional.of("row cap"), report.worst());
  }

  @Test
  void manySmallGapsAddUp() {
    LinearProgram.Builder lp = LinearProgram.builder("many");
    for (int j = 0; j < 100; j++) {
      lp.column("x" + j, 0, 1).cost("x" + j, -1e-21);
    }
    CheckReport report = check(lp, "0", String.join(" ", Collections.nCopies(100, "0")), "");
    assertEquals(Rational.decimal(1, -19), report.largestError());
  }

  /** The duals of "link" and "next" should be zero, and pass their noise on to the column "far". */
  @Test
  void noiseDoesNotCountHoweverFarItsBound() {
    LinearProgram.Builder lp =
        LinearProgram.builder("noisy")
            .column("w")
            .column("u", -1e25, 1e25)
            .column("far", -1e25, 1e25)
            .cost("w", 1)
            .atLeast("need", Map.of("w", 1), 1)
            .equalTo("link", Map.of("w", 1, "u", -1), 0)
            .equalTo("next", Map.of("u", 1, "far", -1), 0);
    assertTrue(check(lp, "1", "1 1 1", "1 1e-30 1e-30").holds(QUAD));
  }
}
