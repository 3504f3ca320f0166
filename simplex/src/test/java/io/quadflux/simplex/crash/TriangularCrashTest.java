package io.quadflux.simplex.crash;

import static io.quadflux.simplex.fixture.Setups.INF;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TriangularCrashTest {
  @Test
  void takesColumnsWithoutCostOnLargePivotsOfEquations() {
    LinearProgram lp =
        LinearProgram.builder("crash")
            .column("costly")
            .column("fixed", 1, 1)
            .column("weak")
            .column("boxed", 0, 1)
            .column("free", -INF, INF)
            .cost("costly", 1)
            .equalTo("a", Map.of("costly", 1, "fixed", 1, "weak", 0.1), 0)
            .atMost("b", Map.of("weak", 1), 0)
            .equalTo("c", Map.of("boxed", 1, "free", 1), 0)
            .build();
    BasisSnapshot basis = TriangularCrash.of(NumericProgram.of(lp, DoubleField.INSTANCE));
    assertArrayEquals(new int[] {4, 5, 6}, basics(basis, 8));
  }

  @Test
  void theBasisIsRegularAndItsDualsAreZero() {
    LinearProgram network = Planted.of(Planted.Kind.NETWORK, 40, 80, 1).lp();
    LinearProgram lp =
        network.withObjective(Sense.MINIMIZE, Map.of(0, Rational.ONE, 1, Rational.ONE));
    Tableau<Rational> tableau = tableau(lp, RationalField.INSTANCE);
    BasisSnapshot basis = TriangularCrash.of(tableau.program);
    assertEquals(40, basics(basis, 120).length);
    assertTrue(basics(basis, 80).length >= 20);
    tableau.load(basis);
    tableau.restore();
    assertTrue(Arrays.stream(basics(basis, 120)).allMatch(tableau.partition::isBasic));
    assertEquals(0, tableau.reducedCosts.duals().largest());
  }

  private static int[] basics(BasisSnapshot basis, int count) {
    return IntStream.range(0, count).filter(j -> basis.status(j) == BasisStatus.BASIC).toArray();
  }
}
