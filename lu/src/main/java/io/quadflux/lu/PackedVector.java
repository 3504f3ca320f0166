package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;

/** The nonzeros of a vector, side by side: what a solve leaves behind for the next update. */
final class PackedVector<S> {
  private final Vector<S> values;
  private final int[] indices;
  private int count;

  PackedVector(Field<S> field, int capacity) {
    values = field.vector(capacity);
    indices = new int[capacity];
  }

  int count() {
    return count;
  }

  int index(int k) {
    return indices[k];
  }

  Vector<S> values() {
    return values;
  }

  /** Keeps those of the listed elements that exceed the given magnitude. */
  void pack(Vector<S> source, int[] candidates, int candidateCount, double negligible) {
    double[] approximations = source.approximations();
    count = 0;
    for (int k = 0; k < candidateCount; k++) {
      if (Math.abs(approximations[candidates[k]]) > negligible) {
        indices[count++] = candidates[k];
      }
    }
    values.gather(0, source, indices, count);
  }
}
