package io.quadflux.simplex.primal;

import static io.quadflux.simplex.pivoting.Shortlist.LARGEST_WEIGHT;

import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.pivoting.Shortlist;
import io.quadflux.simplex.tableau.Tableau;
import java.util.Arrays;

/**
 * Devex pricing (Harris, 1973): the entering variable has the largest d² / weight. A
 * <em>weight</em> estimates the squared length of a variable's edge, counted only in a
 * <em>reference framework</em> of the variables that were nonbasic when the weights were last
 * reset.
 */
final class PrimalPricing<S> {
  /** The framework is renewed when an estimate exceeds the true weight by this factor too often. */
  private static final double OVERESTIMATE = 9;

  private static final int OVERESTIMATES_ALLOWED = 3;

  private final Tableau<S> tableau;
  private final double[] weights;
  private final boolean[] reference;
  private final Shortlist shortlist;
  private double tolerance;
  private int overestimates;

  PrimalPricing(Tableau<S> tableau) {
    int count = tableau.program.variableCount();
    this.tableau = tableau;
    weights = new double[count];
    reference = new boolean[count];
    shortlist = new Shortlist(count);
  }

  void resetFramework() {
    Arrays.fill(weights, 1);
    for (int j = 0; j < reference.length; j++) {
      reference[j] = !tableau.partition.isBasic(j);
    }
    overestimates = 0;
  }

  int mostPromisingVariable() {
    if (overestimates > OVERESTIMATES_ALLOWED) {
      resetFramework();
      rateAll();
    }
    return shortlist.best();
  }

  /** Ignores a variable until its reduced cost next changes. */
  void putAside(int j) {
    shortlist.set(j, 0);
  }

  void rateAll() {
    tolerance = tableau.optimalityTolerance();
    for (int j = 0; j < weights.length; j++) {
      rate(j);
    }
  }

  /** Takes note of new reduced costs or weights of the variables that a vector lists. */
  void rate(SparseVector<S> changed) {
    int[] variables = changed.indices();
    for (int k = 0; k < changed.count(); k++) {
      rate(variables[k]);
    }
  }

  void rate(int j) {
    double violation = tableau.reducedCosts.violation(j);
    shortlist.set(j, violation > tolerance ? Shortlist.merit(violation, weights[j]) : 0);
  }

  /** Updates the weights for a pivot, before the partition changes. */
  void updateWeights(int entering, int slot) {
    double weight = Math.max(1, trueWeight(entering));
    overestimates += weights[entering] > OVERESTIMATE * weight ? 1 : 0;
    SparseVector<S> row = tableau.pivotRow.rates();
    double[] rates = row.values().approximations();
    double unit = Math.min(LARGEST_WEIGHT, weight / (rates[entering] * rates[entering]));
    for (int k = 0; k < row.count(); k++) {
      int j = row.indices()[k];
      double candidate = rates[j] * rates[j] * unit;
      weights[j] = candidate > weights[j] && candidate < LARGEST_WEIGHT ? candidate : weights[j];
    }
    weights[tableau.partition.basic(slot)] = Math.max(1, unit);
  }

  private double trueWeight(int entering) {
    SparseVector<S> column = tableau.pivotColumn;
    double[] entries = column.values().approximations();
    double weight = reference[entering] ? 1 : 0;
    for (int k = 0; k < column.count(); k++) {
      int slot = column.indices()[k];
      weight += reference[tableau.partition.basic(slot)] ? entries[slot] * entries[slot] : 0;
    }
    return weight;
  }
}
