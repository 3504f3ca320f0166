package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.List;

/**
 * The parts of a solve that lie in the {@linkplain Factors#tail dense tail} or after it. The sparse
 * triangles do the rest, and multiply by all inverse pivots. Vectors are by position.
 */
final class TailSolve<S> {
  private final Factors<S> factors;

  /** The tail's part of a vector, and after that one more number. */
  private final Vector<S> dense;

  /** The values at the positions of updates, while the sparse triangle must not see them. */
  private final Vector<S> aside;

  TailSolve(Field<S> field, Factors<S> factors, int positionLimit) {
    this.factors = factors;
    dense = field.vector(factors.size() + 1);
    aside = field.vector(positionLimit - factors.size());
  }

  /** Follows the sparse L. */
  void lower(Vector<S> x) {
    List<Vector<S>> tail = factors.tail();
    int order = tail.size();
    dense.copyRange(0, x, factors.tailStart(), order);
    for (int p = 0; p < order; p++) {
      if (dense.approximations()[p] != 0) {
        dense.subtractDense(p + 1, order, tail.get(p), dense, p);
      }
    }
    x.copyRange(factors.tailStart(), dense, 0, order);
  }

  /** Goes before the sparse Lᵀ. */
  void lowerTransposed(Vector<S> x) {
    List<Vector<S>> tail = factors.tail();
    int end = tail.size();
    dense.copyRange(0, x, factors.tailStart(), end);
    while (end > 0 && dense.approximations()[end - 1] == 0) {
      end--;
    }
    for (int p = end - 2; p >= 0; p--) {
      dense.subtractDenseDot(p, tail.get(p), p + 1, end);
    }
    x.copyRange(factors.tailStart(), dense, 0, end);
  }

  /**
   * Goes before the sparse U, and {@link #restoreUpdates} after it.
   *
   * @return the entries of updates that it met
   */
  long upper(Vector<S> x, double negligible) {
    SparseLines<S> spikes = factors.upper().lines();
    long met = 0;
    for (int p = spikes.count() - 1; p >= factors.size(); p--) {
      int k = p - factors.size();
      aside.copy(k, x, p);
      aside.multiply(k, factors.inversePivots(), p);
      x.clear(p);
      if (!(Math.abs(aside.approximations()[k]) <= negligible)) {
        x.subtractSparse(
            spikes.indices(), spikes.values(), spikes.start(p), spikes.end(p), aside, k);
        met += spikes.length(p);
      } else {
        aside.clear(k);
      }
    }
    List<Vector<S>> tail = factors.tail();
    int order = tail.size();
    dense.copyRange(0, x, factors.tailStart(), order);
    for (int p = order - 1; p > 0; p--) {
      dense.copy(order, dense, p);
      dense.multiply(order, factors.inversePivots(), factors.tailStart() + p);
      if (Math.abs(dense.approximations()[order]) > negligible) {
        dense.subtractDense(0, p, tail.get(p), dense, order);
      }
    }
    x.copyRange(factors.tailStart(), dense, 0, order);
    return met;
  }

  void restoreUpdates(Vector<S> x) {
    x.copyRange(factors.size(), aside, 0, factors.upper().lines().count() - factors.size());
  }

  /** Follows the sparse Uᵀ, and returns the entries of updates that it met. */
  long upperTransposed(Vector<S> x) {
    List<Vector<S>> tail = factors.tail();
    int order = tail.size();
    dense.copyRange(0, x, factors.tailStart(), order);
    int first = 0;
    while (first < order && dense.approximations()[first] == 0) {
      first++;
    }
    for (int p = first + 1; p < order; p++) {
      dense.clear(order);
      dense.subtractDenseDot(order, tail.get(p), first, p);
      dense.multiply(order, factors.inversePivots(), factors.tailStart() + p);
      dense.add(p, dense, order);
    }
    x.copyRange(factors.tailStart(), dense, 0, order);
    SparseLines<S> spikes = factors.upper().lines();
    long met = 0;
    for (int p = factors.size(); p < spikes.count(); p++) {
      dense.clear(0);
      dense.subtractDot(0, spikes.indices(), spikes.values(), spikes.start(p), spikes.end(p), x);
      dense.multiply(0, factors.inversePivots(), p);
      x.add(p, dense, 0);
      met += spikes.length(p);
    }
    return met;
  }
}
