package io.quadflux.ldl;

import io.quadflux.arith.SparseLines;

/** A triangle's entries, grouped by the column of the factors that each belongs to. */
final class PermutedEntries {
  /** By position: its entries' places in the matrix, and their rows as positions. */
  final int[] starts;

  final int[] places;
  final int[] rows;

  PermutedEntries(SparseLines<?> matrix, int[] positions) {
    starts = new int[positions.length + 2];
    places = new int[matrix.entryCount()];
    rows = new int[places.length];
    for (int j = 0; j < positions.length; j++) {
      for (int k = matrix.start(j); k < matrix.end(j); k++) {
        starts[Math.min(positions[j], positions[matrix.indices()[k]]) + 2]++;
      }
    }
    for (int p = 1; p < starts.length; p++) {
      starts[p] += starts[p - 1];
    }
    for (int j = 0; j < positions.length; j++) {
      for (int k = matrix.start(j); k < matrix.end(j); k++) {
        int other = positions[matrix.indices()[k]];
        int next = starts[Math.min(positions[j], other) + 1]++;
        places[next] = k;
        rows[next] = Math.max(positions[j], other);
      }
    }
  }
}
