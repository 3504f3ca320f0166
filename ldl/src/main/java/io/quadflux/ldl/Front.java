package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dense triangle in which a supernode is factorized. Column q holds the elements 0 to q, and
 * pivots are taken from the last column down. So every kernel runs over the same indices of its
 * arrays, which the JIT needs in order to vectorise it, and what is left over starts at 0.
 */
final class Front<S> {
  /** Pivots are applied so many at a time: their columns stay in the cache. */
  static final int PANEL = 32;

  /** An update of fewer columns is over before another core has woken. */
  private static final int SHARED = 256;

  /** A shared update is dealt out in so many parts, whatever the number of cores. */
  private static final int PARTS = 8;

  private final List<Vector<S>> columns = new ArrayList<>();
  private final List<Vector<S>> multipliers = new ArrayList<>();
  private final Vector<S> inversePivots;

  Front(Field<S> field, int capacity) {
    for (int q = 0; q < capacity; q++) {
      columns.add(field.vector(q + 1));
    }
    for (int part = 0; part < PARTS; part++) {
      multipliers.add(field.vector(PANEL));
    }
    inversePivots = field.vector(capacity);
  }

  Vector<S> column(int q) {
    return columns.get(q);
  }

  /** By column, for the caller to fill in as each pivot is reached. */
  Vector<S> inversePivots() {
    return inversePivots;
  }

  void clear(int size) {
    for (int q = 0; q < size; q++) {
      columns.get(q).clearRange(0, q + 1);
    }
  }

  /** Applies the pivots in the columns from one up to another to all columns before them. */
  void updateRest(int from, int to) {
    if (from < SHARED || to - from < PANEL / 4) {
      for (int q = 0; q < from; q++) {
        update(q, from, to, 0);
      }
      return;
    }
    IntStream.range(0, PARTS)
        .parallel()
        .forEach(
            part -> {
              for (int q = part; q < from; q += PARTS) {
                update(q, from, to, part);
              }
            });
  }

  /** Applies those pivots to one column, with the scratch space of a part. */
  void update(int q, int from, int to, int part) {
    Vector<S> factors = multipliers.get(part);
    for (int p = from; p < to; p++) {
      factors.copy(p - from, columns.get(p), q);
      factors.multiply(p - from, inversePivots, p);
    }
    columns.get(q).subtractCombination(q + 1, columns, from, to - from, factors);
  }
}
