package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Solver;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LiftingTest {
  @Test
  void sharesOneChainAmongAColumnsEntries() {
    LinearProgram given =
        LinearProgram.builder("m")
            .column("x")
            .atMost("a", Map.of("x", 10), 1)
            .atMost("b", Map.of("x", -20), 1)
            .atMost("x_lift1", Map.of("x", 100), 1)
            .build();
    LinearProgram expected =
        LinearProgram.builder("m")
            .column("x")
            .column("x_lift1", null, null)
            .column("x_lift2", null, null)
            .atMost("a", Map.of("x", 10), 1)
            .atMost("b", Map.of("x_lift1", -2.5), 1)
            .atMost("x_lift1", Map.of("x_lift2", 1.5625), 1)
            .equalTo("x_lift1~2", Map.of("x", 8, "x_lift1", -1), 0)
            .equalTo("x_lift2", Map.of("x_lift1", 8, "x_lift2", -1), 0)
            .build();
    assertEquals(expected, Lifting.lift(given, Rational.of(10)));
    assertThrows(IllegalArgumentException.class, () -> Lifting.lift(given, Rational.ONE));
  }

  @Property(seed = "7", tries = 60)
  void keepsTheExactOptimum(@ForAll long seed, @ForAll @IntRange(min = 2, max = 2000) int big) {
    LinearProgram program = Networks.random(seed);
    LinearProgram lifted = Lifting.lift(program, Rational.of(big));
    assertTrue(Lifting.largestEntry(lifted).compareTo(Rational.of(big)) <= 0);
    Solver exact = Solver.create().withStrategy("exact");
    assertEquals(exact.solve(program).objective(), exact.solve(lifted).objective());
  }
}
