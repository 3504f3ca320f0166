package io.quadflux.ldl;

import java.util.Arrays;

/** Nodes in doubly linked lists by degree, to find one of least degree in constant time. */
final class DegreeLists {
  static final int NONE = -1;

  private final int[] heads;
  private final int[] next;
  private final int[] previous;
  private final int[] listedAt;
  private int least;

  DegreeLists(int size) {
    heads = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    listedAt = new int[size];
    Arrays.fill(heads, NONE);
  }

  void add(int node, int degree) {
    listedAt[node] = degree;
    next[node] = heads[degree];
    previous[node] = NONE;
    if (heads[degree] != NONE) {
      previous[heads[degree]] = node;
    }
    heads[degree] = node;
    least = Math.min(least, degree);
  }

  void remove(int node) {
    if (next[node] != NONE) {
      previous[next[node]] = previous[node];
    }
    if (previous[node] == NONE) {
      heads[listedAt[node]] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
  }

  /** Removes and returns a node of least degree; there must be one. */
  int takeLeast() {
    while (heads[least] == NONE) {
      least++;
    }
    int node = heads[least];
    remove(node);
    return node;
  }
}
