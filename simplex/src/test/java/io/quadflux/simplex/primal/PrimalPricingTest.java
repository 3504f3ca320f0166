package io.quadflux.simplex.primal;

import static io.quadflux.simplex.fixture.Setups.pivot;
import static io.quadflux.simplex.fixture.Setups.preparePivot;
import static io.quadflux.simplex.fixture.Setups.tableau;

import io.quadflux.arith.Field;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.fixture.DenseTableau;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.fixture.Rankings;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Arrays;
import java.util.Random;

class PrimalPricingTest {
  /** Too few for the reference framework to be renewed. */
  private static final int PIVOTS = 4;

  @InEachArithmetic
  <S> void variablesAreRankedByHarrisRecurrence(Field<S> field) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LinearProgram lp = Planted.small(seed).lp();
      Tableau<S> tableau = tableau(lp, field);
      PrimalPricing<S> pricing = new PrimalPricing<>(tableau);
      pricing.resetFramework();
      double[] weights = new double[tableau.program.variableCount()];
      Arrays.fill(weights, 1);
      for (int step = 0; step < PIVOTS; step++) {
        DenseTableau dense = new DenseTableau(lp, tableau);
        int[] at = dense.randomPivot(random);
        update(weights, dense, tableau, at[0], at[1]);
        preparePivot(tableau, at[0], at[1]);
        pricing.updateWeights(at[0], at[1]);
        pivot(tableau, at[0], at[1]);
      }
      DenseTableau dense = new DenseTableau(lp, tableau);
      byte[] directions = tableau.partition.directions();
      pricing.rateAll();
      Rankings.assertByMerit(
          weights.length,
          j ->
              Math.pow(Math.min(0, directions[j] * dense.reducedCost(j).doubleValue()), 2)
                  / weights[j],
          pricing::mostPromisingVariable,
          pricing::putAside);
    }
  }

  /** The reference framework is the columns of A. */
  private static void update(
      double[] weights, DenseTableau dense, Tableau<?> tableau, int entering, int slot) {
    int n = tableau.program.columnCount();
    double edge = entering < n ? 1 : 0;
    for (int i = 0; i < tableau.program.rowCount(); i++) {
      edge +=
          tableau.partition.basic(i) < n ? Math.pow(dense.entry(i, entering).doubleValue(), 2) : 0;
    }
    weights[tableau.partition.basic(slot)] = 1;
    for (int j = 0; j < weights.length; j++) {
      double ratio = dense.entry(slot, j).divide(dense.entry(slot, entering)).doubleValue();
      weights[j] = Math.max(weights[j], ratio * ratio * Math.max(1, edge));
    }
  }
}
