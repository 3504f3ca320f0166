package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RayTest {
  @Test
  void ratesAreForOneUnitOfTheObjectiveAndLargestFirst() {
    LinearProgram open =
        Networks.branched()
            .columnBounds("EX_A", null, Rational.ZERO)
            .columnBounds("grow", Rational.ZERO, null)
            .minimize(Map.of("grow", -0.5))
            .build();
    assertEquals(
        List.of(part("EX_A", -6, 6), part("poor", 2, 0), part("grow", 2, -2)),
        Ray.of(Solver.create().solve(open)).orElseThrow().parts());
  }

  @Test
  void anOptimumHasNone() {
    assertEquals(Optional.empty(), Ray.of(Solver.create().solve(Networks.branched().build())));
  }

  private static Ray.Part part(String id, int rate, int supply) {
    return new Ray.Part(id, Rational.of(rate), Rational.of(supply));
  }
}
