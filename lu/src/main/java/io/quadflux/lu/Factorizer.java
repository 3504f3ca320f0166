package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;

/** Chooses the pivots of a basis in three stages, and repairs a basis that has too few. */
final class Factorizer<S> {
  private final SparseLines<S> matrix;
  private final Factors<S> factors;
  private final Singletons<S> singletons;
  private final Nucleus<S> nucleus;
  private final Markowitz<S> markowitz;
  private final DenseFinish<S> denseFinish;
  private long work;

  Factorizer(Field<S> field, SparseLines<S> matrix, Factors<S> factors, LuSettings settings) {
    this.matrix = matrix;
    this.factors = factors;
    singletons = new Singletons<>(matrix, factors);
    nucleus = new Nucleus<>(field, factors);
    markowitz = new Markowitz<>(nucleus, settings);
    denseFinish = new DenseFinish<>(field, factors, nucleus);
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
    work = 3 * singletons.eliminate(basis) + 8L * basis.length;
    if (factors.pivotCount() < basis.length) {
      nucleus.load(matrix, basis);
      markowitz.eliminate(settings);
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
