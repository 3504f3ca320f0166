package io.quadflux.ldl;

import io.quadflux.arith.SparseLines;
import java.util.Arrays;

/** The pattern of a symmetric matrix off its diagonal: the neighbours of each node. */
final class Graph {
  private final int[][] neighbours;

  private Graph(int[][] neighbours) {
    this.neighbours = neighbours;
  }

  /** From one triangle, by lines. */
  static Graph of(SparseLines<?> triangle) {
    int[] degrees = new int[triangle.count()];
    int[] at = triangle.indices();
    for (int j = 0; j < degrees.length; j++) {
      for (int k = triangle.start(j); k < triangle.end(j); k++) {
        degrees[j] += at[k] == j ? 0 : 1;
        degrees[at[k]] += at[k] == j ? 0 : 1;
      }
    }
    int[][] neighbours = new int[degrees.length][];
    Arrays.setAll(neighbours, j -> new int[degrees[j]]);
    for (int j = 0; j < degrees.length; j++) {
      for (int k = triangle.start(j); k < triangle.end(j); k++) {
        if (at[k] != j) {
          neighbours[j][--degrees[j]] = at[k];
          neighbours[at[k]][--degrees[at[k]]] = j;
        }
      }
    }
    return new Graph(neighbours);
  }

  int size() {
    return neighbours.length;
  }

  /** Not to be changed. */
  int[] neighbours(int node) {
    return neighbours[node];
  }
}
