package io.quadflux.arith;

import org.jspecify.annotations.Nullable;

/**
 * A triangular matrix, held by the lines that a solve subtracts: by columns to solve with the
 * matrix, by rows to solve with its transpose.
 *
 * @param lines the entries off the diagonal; line p has indices that are visited after p
 * @param inversePivots the reciprocals of the diagonal, or null for a unit diagonal
 * @param descending whether a solve goes from the last position to the first
 * @param <S> the field's boxed number
 */
public record Triangle<S>(
    SparseLines<S> lines, @Nullable Vector<S> inversePivots, boolean descending) {

  /** The position that a solve visits first; negative for a triangle without lines. */
  public int first() {
    return descending || lines.count() == 0 ? lines.count() - 1 : 0;
  }

  /** The position one step past the last that a solve visits. */
  public int limit() {
    return descending || lines.count() == 0 ? -1 : lines.count();
  }

  /**
   * The entries that a solve may meet before a sweep over all positions is cheaper than a queue.
   */
  public int sparseBudget() {
    return lines.count() / 6;
  }

  /** The distance from one position to the next visited: 1 or -1. */
  public int step() {
    return descending ? -1 : 1;
  }
}
