package io.quadflux.simplex.dual;

import static io.quadflux.simplex.pivoting.Shortlist.LARGEST_WEIGHT;

import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.control.SideTask;
import io.quadflux.simplex.control.Statistics.Part;
import io.quadflux.simplex.pivoting.Shortlist;
import io.quadflux.simplex.tableau.Tableau;
import io.quadflux.simplex.tableau.VariableValues;
import java.util.Arrays;

/**
 * Dual steepest edge (Forrest and Goldfarb, 1992): the leaving slot has the largest violation² /
 * weight, where a slot's <em>weight</em> is the squared norm of its row of B⁻¹.
 *
 * <p>Weights start at one, unless a cold start computes them. The chosen slot's weight is always
 * recomputed, so a wrong one corrects itself.
 */
final class DualPricing<S> {
  /** Cancellation can drive an updated weight to zero or below; it is held at this. */
  private static final double LEAST_WEIGHT = 1e-4;

  /** A slot whose weight was too small by more than this factor did not deserve to be chosen. */
  private static final double MISJUDGED = 4;

  /** After a warm start all weights may be that wrong, and each rejection costs a solve. */
  private static final int MOST_REJECTIONS = 3;

  /** With more nonzeros than these in ρ, the solve for the weights is worth a second core. */
  private static final int SHARED_SOLVE = 300;

  /** The products are left out where they are this much denser than the rest of a pivot... */
  private static final double DENSER = 20;

  /** ...but for one pivot in so many, which is also about the span of the running means. */
  private static final int SAMPLE = 16;

  /** Until a solve has done this much work, the JIT compiler has better use for that core. */
  private static final long COMPILED = 500_000_000;

  /**
   * Weights are computed from nothing for as long as their rows of B⁻¹ are this short on average.
   */
  private static final int SHORT_ROW = 50;

  private final Tableau<S> tableau;
  private final double[] weights;
  private final Shortlist shortlist;

  /** B⁻¹ρ, whose elements are the inner products of the leaving row of B⁻¹ with the others. */
  private final SparseVector<S> products;

  private final SideTask productSolve = new SideTask(this::solveProducts);

  private int rejections;

  /** Running means of the nonzeros of the products, and of a pivot's row and column together. */
  private double productSize;

  private double pivotSize;
  private boolean skipsProducts;

  DualPricing(Tableau<S> tableau) {
    int m = tableau.program.rowCount();
    this.tableau = tableau;
    weights = new double[m];
    shortlist = new Shortlist(m);
    products = new SparseVector<>(tableau.program.field(), m);
    resetWeights();
  }

  void resetWeights() {
    Arrays.fill(weights, 1);
  }

  /** Computes the true weights, as far as that is cheap. It is for a crash basis. */
  void computeWeights() {
    long budget = (long) SHORT_ROW * weights.length;
    for (int slot = 0; slot < weights.length && budget > 0; slot++) {
      tableau.pivotRow.solve(slot);
      weights[slot] = bounded(tableau.pivotRow.inverseRow().squaredNorm());
      budget -= tableau.pivotRow.inverseRow().count();
    }
  }

  int mostInfeasibleSlot() {
    return shortlist.best();
  }

  /** Ignores a slot until its value next changes. */
  void putAside(int slot) {
    shortlist.set(slot, 0);
  }

  void rateAll() {
    for (int slot = 0; slot < weights.length; slot++) {
      rate(slot);
    }
  }

  /** Takes note of new values or weights in the slots that a vector lists. */
  void rate(SparseVector<S> changed) {
    int[] slots = changed.indices();
    VariableValues<S> values = tableau.values;
    double tolerance = tableau.settings().feasibilityTolerance();
    for (int k = 0, count = changed.count(); k < count; k++) {
      if (values.isClearlyWithin(slots[k], tolerance)) {
        shortlist.set(slots[k], 0);
      } else {
        rate(slots[k]);
      }
    }
  }

  private void rate(int slot) {
    double violation = tableau.values.violation(slot);
    boolean violated = Math.abs(violation) > tableau.settings().feasibilityTolerance();
    shortlist.set(slot, violated ? Shortlist.merit(violation, weights[slot]) : 0);
  }

  /** Takes a slot's true weight from its row of B⁻¹; returns whether it is still a fair choice. */
  boolean confirm(int slot) {
    double estimate = weights[slot];
    weights[slot] = bounded(tableau.pivotRow.inverseRow().squaredNorm());
    if (weights[slot] <= MISJUDGED * estimate || rejections == MOST_REJECTIONS) {
      rejections = 0;
      return true;
    }
    rejections++;
    rate(slot);
    return false;
  }

  /** Begins the solve for the weights' update, which needs only the leaving row of B⁻¹. */
  void startProducts() {
    skipsProducts =
        productSize > DENSER * (pivotSize + SHORT_ROW)
            && tableau.statistics.iterations() % SAMPLE != 0;
    if (skipsProducts) {
      return;
    }
    productSolve.start(
        tableau.pivotRow.inverseRow().count() > SHARED_SOLVE
            && tableau.statistics.work() > COMPILED);
  }

  /** Waits for that solve; the factors and the leaving row must not change before. */
  void finishProducts() {
    Part outer = tableau.statistics.enter(Part.EDGE_SOLVES);
    productSolve.finish();
    tableau.statistics.enter(outer);
  }

  private void solveProducts() {
    tableau.pivotRow.help();
    products.load(tableau.pivotRow.inverseRow());
    tableau.basis.rightSolveAside(products);
  }

  /** Updates the weights for a pivot in a slot, before the factors change. */
  void updateWeights(int leaving) {
    int size = tableau.pivotColumn.count() + tableau.pivotRow.inverseRow().count();
    pivotSize += (size - pivotSize) / SAMPLE;
    if (skipsProducts) {
      estimateWeights(leaving);
      return;
    }
    finishProducts();
    productSize += (products.count() - productSize) / SAMPLE;
    double[] product = products.values().approximations();
    double[] column = tableau.pivotColumn.values().approximations();
    int[] slots = tableau.pivotColumn.indices();
    double inverse = 1 / column[leaving];
    double newWeight = weights[leaving] * inverse * inverse;
    double cross = -2 * inverse;
    double inverseWeight = 1 / weights[leaving];
    for (int k = 0, count = tableau.pivotColumn.count(); k < count; k++) {
      int slot = slots[k];
      double entry = column[slot];
      // Cauchy and Schwarz's bound corrects a weight that was only guessed.
      double least = product[slot] * product[slot] * inverseWeight;
      double weight = least > weights[slot] ? least : weights[slot];
      weights[slot] = bounded(weight + entry * (newWeight * entry + cross * product[slot]));
    }
    weights[leaving] = bounded(newWeight);
  }

  /** Devex's update, which needs no products. */
  private void estimateWeights(int leaving) {
    double[] column = tableau.pivotColumn.values().approximations();
    double newWeight = weights[leaving] / (column[leaving] * column[leaving]);
    for (int k = 0; k < tableau.pivotColumn.count(); k++) {
      int slot = tableau.pivotColumn.indices()[k];
      weights[slot] = Math.max(weights[slot], bounded(newWeight * column[slot] * column[slot]));
    }
    weights[leaving] = bounded(newWeight);
  }

  private static double bounded(double weight) {
    return weight > LEAST_WEIGHT
        ? (weight < LARGEST_WEIGHT ? weight : LARGEST_WEIGHT)
        : LEAST_WEIGHT;
  }
}
