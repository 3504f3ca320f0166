package io.quadflux.simplex.primal;

import static io.quadflux.simplex.fixture.Setups.assertNear;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Setups;
import io.quadflux.simplex.tableau.Tableau;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

class InfeasibilitiesTest {
  private static final LinearProgram LP =
      LinearProgram.builder("phase 1")
          .column("x", 0, 3)
          .column("y")
          .minimize(Map.of("x", 100, "y", 100))
          .atLeast("short", Map.of("x", 1, "y", 2), 2)
          .atMost("over", Map.of("x", -1, "y", 8), -5)
          .atMost("fine", Map.of("x", 1, "y", 32), 1)
          .build();

  @InEachArithmetic
  <S> void reducedCostsAreTheSlopesOfTheSumOfViolations(Field<S> field) {
    Tableau<S> tableau = tableau(LP, field);
    Infeasibilities<S> infeasibilities = new Infeasibilities<>(tableau);
    infeasibilities.classifyAll();
    infeasibilities.installCosts();
    assertEquals(List.of(-1, 1, 0), sides(tableau, infeasibilities));
    assertNear(Rational.of(-2 + 8), tableau.reducedCosts.values(), 1);

    Setups.solveColumn(tableau, 0);
    tableau.values.flip(0, tableau.pivotColumn);
    tableau.reducedCosts.correctFor(infeasibilities.reclassify());
    assertEquals(List.of(0, 1, 1), sides(tableau, infeasibilities));
    assertEquals(2, infeasibilities.count());
    assertNear(Rational.of(8 + 32), tableau.reducedCosts.values(), 1);
  }

  private static List<Integer> sides(Tableau<?> tableau, Infeasibilities<?> infeasibilities) {
    return Stream.of(2, 3, 4).map(j -> infeasibilities.side(tableau.partition.slot(j))).toList();
  }
}
