package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;

/** Chooses the pivots of a basis in three stages, and repairs a basis that has too few. */
final class Factorizer<S> {

  /** The singleton stage passes over each entry about so many times. */
  private static final int SINGLETON_PASSES = 3;

  /** What a pivot costs whatever its entries, in entries. */
  private static final long PIVOT_OVERHEAD = 8;

  private final SparseLines<S> matrix;
  private final Factors<S> factors;
  private final Singletons<S> singletons;
  private final Nucleus<S> nucleus;

  private final DenseFinish<S> denseFinish;
  private long work;

  Factorizer(Field<S> field, SparseLines<S> matrix, Factors<S> factors) {
    this.matrix = matrix;
    this.factors = factors;
    singletons = new Singletons<>(matrix, factors);
    nucleus = new Nucleus<>(field, factors, rowWeights(matrix, factors.size()));

    denseFinish = new DenseFinish<>(field, factors, nucleus);
  }

  /**
   * The power of two that brings each row's largest entry near one, once each column's largest is
   * one. Pivots are compared with these weights, so that a badly scaled matrix factorizes as
   * sparsely and as stably as its scaled form. The unit columns have no say.
   */
  private static double[] rowWeights(SparseLines<?> matrix, int size) {
    double[] weights = new double[size];
    for (int j = 0; j < matrix.count() - size; j++) {
      raiseToColumn(weights, matrix, j);
    }
    for (int i = 0; i < size; i++) {
      weights[i] =
          weights[i] > 0 ? Math.scalb(1.0, -Math.getExponent(weights[i] * Math.sqrt(2))) : 1;
    }
    return weights;
  }

  private static void raiseToColumn(double[] rowMaxima, SparseLines<?> matrix, int j) {
    double[] values = matrix.values().approximations();
    double largest = 0;
    for (int k = matrix.start(j); k < matrix.end(j); k++) {
      largest = Math.max(largest, Math.abs(values[k]));
    }
    for (int k = matrix.start(j); k < matrix.end(j); k++) {
      int row = matrix.indices()[k];
      rowMaxima[row] = Math.max(rowMaxima[row], Math.abs(values[k]) / largest);
    }
  }

  /** The cost of the last factorization, in entries passed over. */
  long work() {
    return work;
  }

  /** Factorizes, replacing dependent columns in {@code basis}; returns how many it replaced. */
  int factorize(int[] basis, LuSettings settings) {
    int replaced = 0;
    while (!eliminate(basis, settings)) {
      replaced += repair(basis);
    }
    factors.finish();
    return replaced;
  }

  private boolean eliminate(int[] basis, LuSettings settings) {
    factors.clear();
    work = SINGLETON_PASSES * singletons.eliminate(basis) + PIVOT_OVERHEAD * basis.length;
    if (factors.pivotCount() < basis.length) {
      nucleus.load(matrix, basis);
      new Markowitz<>(nucleus, settings).eliminate();
      work += nucleus.work();
      if (nucleus.activeColumns() > 0) {
        work += denseFinish.eliminate(settings);
      }
    }
    return factors.pivotCount() == basis.length;
  }

  /** Gives each slot without a pivot the unit column of a row without one. */
  private int repair(int[] basis) {
    int firstUnitColumn = matrix.count() - basis.length;
    int row = 0;
    for (int slot = 0; slot < basis.length; slot++) {
      if (factors.positionOfSlot(slot) == Factors.UNPIVOTED) {
        while (factors.positionOfRow(row) != Factors.UNPIVOTED) {
          row++;
        }
        basis[slot] = firstUnitColumn + row++;
      }
    }
    return basis.length - factors.pivotCount();
  }
}
