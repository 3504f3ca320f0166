package io.quadflux.simplex.dual;

import static io.quadflux.simplex.fixture.Setups.pivot;
import static io.quadflux.simplex.fixture.Setups.preparePivot;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.fixture.DenseTableau;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.fixture.Rankings;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Map;
import java.util.Random;

class DualPricingTest {
  @InEachArithmetic
  <S> void updatedWeightsRankSlotsAsTheTrueRowNormsDo(Field<S> field) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LinearProgram lp = Planted.small(seed).lp();
      Tableau<S> tableau = tableau(lp, field);
      DualPricing<S> pricing = new DualPricing<>(tableau);
      for (int step = 0; step < 6; step++) {
        int[] at = new DenseTableau(lp, tableau).randomPivot(random);
        preparePivot(tableau, at[0], at[1]);
        pricing.startProducts();
        pricing.updateWeights(at[1]);
        pivot(tableau, at[0], at[1]);
      }
      DenseTableau dense = new DenseTableau(lp, tableau);
      pricing.rateAll();
      Rankings.assertByMerit(
          lp.rowCount(),
          slot -> merit(tableau, dense, slot),
          pricing::mostInfeasibleSlot,
          pricing::putAside);
    }
  }

  @InEachArithmetic
  <S> void aWeightThatWasFarTooSmallIsCorrectedOnce(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("flat").column("x", 0, 1).atLeast("r", Map.of("x", 0.125), 1).build();
    Tableau<S> tableau = tableau(lp, field);
    preparePivot(tableau, 0, 0);
    pivot(tableau, 0, 0);
    DualPricing<S> pricing = new DualPricing<>(tableau);
    tableau.pivotRow.solve(0);
    assertFalse(pricing.confirm(0));
    assertTrue(pricing.confirm(0));
  }

  private static double merit(Tableau<?> tableau, DenseTableau dense, int slot) {
    double value = dense.value(slot).doubleValue();
    int j = tableau.partition.basic(slot);
    double violation =
        Math.max(0, Math.max(tableau.bounds.lower(j) - value, value - tableau.bounds.upper(j)));
    return violation * violation / dense.squaredNorm(slot);
  }
}
