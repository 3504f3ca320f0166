package io.quadflux.ldl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The structure of L for one order of elimination.
 *
 * <p>The order is first rearranged to a postorder of its elimination tree, which changes no fill. A
 * <em>supernode</em> is a run of consecutive pivots that are given the same rows below them, at the
 * price of a few stored zeros. Its <em>front</em> lists those rows and pivots.
 */
final class Supernodes {
  private static final int NONE = -1;

  /** A supernode may store this share of zeros, and always a few, to be wide enough for kernels. */
  private static final double ZERO_SHARE = 0.08;

  private static final int FREE_ZEROS = 8;

  /** The node at each position, and the reverse. */
  final int[] order;

  final int[] positions;

  /** For each supernode: the positions in its front, falling, so that its pivots come last. */
  final List<int[]> fronts = new ArrayList<>();

  /** For each supernode, its number of pivots. */
  final int[] widths;

  private final int[] marks;
  private final int[] rows;
  private int rowCount;

  Supernodes(Graph graph, int[] elimination) {
    int n = graph.size();
    order = postorder(elimination, parents(graph, elimination));
    positions = inverse(order);
    widths = new int[n];

    marks = new int[n];
    rows = new int[n];
    Arrays.fill(marks, NONE);
    partition(graph, parents(graph, order));
  }

  private static int[] inverse(int[] order) {
    int[] positions = new int[order.length];
    for (int p = 0; p < order.length; p++) {
      positions[order[p]] = p;
    }
    return positions;
  }

  /** The elimination tree by position (Liu, 1986). */
  private static int[] parents(Graph graph, int[] order) {
    int[] positions = inverse(order);
    int[] parents = new int[order.length];
    int[] ancestors = new int[order.length];
    for (int p = 0; p < order.length; p++) {
      parents[p] = NONE;
      ancestors[p] = NONE;
      for (int neighbour : graph.neighbours(order[p])) {
        int q = positions[neighbour];
        while (q != NONE && q < p) {
          int next = ancestors[q];
          ancestors[q] = p;
          parents[q] = next == NONE ? p : parents[q];
          q = next;
        }
      }
    }
    return parents;
  }

  /** Each subtree gets a range of its size; a node's latest child comes just before it. */
  private static int[] postorder(int[] order, int[] parents) {
    int n = order.length;
    int[] sizes = new int[n];
    for (int p = 0; p < n; p++) {
      sizes[p]++;
      if (parents[p] != NONE) {
        sizes[parents[p]] += sizes[p];
      }
    }
    int[] ends = new int[n + 1];
    int[] result = new int[n];
    ends[n] = n;
    for (int p = n - 1; p >= 0; p--) {
      int parent = parents[p] == NONE ? n : parents[p];
      ends[p] = ends[parent] - 1;
      ends[parent] -= sizes[p];
      result[ends[p]] = order[p];
    }
    return result;
  }

  /** Lets each pivot join the supernode before it, if that is its child's and gains few zeros. */
  private void partition(Graph graph, int[] parents) {
    int[] waiting = new int[order.length];
    int waitingCount = 0;
    int first = 0;
    long zeros = 0;
    for (int p = 0; p < order.length; p++) {
      if (p > 0 && parents[p - 1] != p) {
        waiting[waitingCount] = fronts.size();
        waitingCount += parents[p - 1] == NONE ? 0 : 1;
        close(first, p, rowCount);
        rowCount = 0;
        first = p;
        zeros = 0;
      }
      int before = rowCount;
      include(p, p);
      for (int neighbour : graph.neighbours(order[p])) {
        include(positions[neighbour], p);
      }

      while (waitingCount > 0 && parent(waiting[waitingCount - 1]) == p) {
        for (int row : fronts.get(waiting[--waitingCount])) {
          include(row, p);
        }
      }
      long width = (long) p - first;
      zeros += width * (rowCount - before);
      if (rowCount > before && zeros > FREE_ZEROS + ZERO_SHARE * width * (rowCount - width / 2.0)) {
        close(first, p, before);
        carryRowsFrom(p);
        first = p;
        zeros = 0;
      }
    }
    if (order.length > 0) {
      close(first, order.length, rowCount);
    }
  }

  private int parent(int supernode) {
    int[] front = fronts.get(supernode);
    return front[front.length - widths[supernode] - 1];
  }

  private void include(int row, int pivot) {
    if (row >= pivot && marks[row] != fronts.size()) {
      marks[row] = fronts.size();
      rows[rowCount++] = row;
    }
  }

  private void carryRowsFrom(int pivot) {
    int count = rowCount;
    rowCount = 0;
    for (int k = 0; k < count; k++) {
      include(rows[k], pivot);
    }
  }

  private void close(int first, int end, int count) {
    int[] front = new int[count];
    for (int k = 0; k < count; k++) {
      front[k] = -rows[k];
    }
    Arrays.sort(front);
    for (int k = 0; k < count; k++) {
      front[k] = -front[k];
    }

    widths[fronts.size()] = end - first;
    fronts.add(front);
  }

  /** The entries of L under its diagonal. */
  long entryCount() {
    return entriesUnder(Integer.MAX_VALUE);
  }

  /** Those of the supernodes that are narrower than a width. */
  long entriesUnder(int width) {
    long entries = 0;
    for (int s = 0; s < fronts.size(); s++) {
      int size = fronts.get(s).length;
      entries += widths[s] < width ? triangle(size - 1) - triangle(size - widths[s] - 1) : 0;
    }
    return entries;
  }

  /** The multiply-subtracts of a factorization. */
  double work() {
    return workUnder(Integer.MAX_VALUE);
  }

  /** Those of the supernodes that are narrower than a width. */
  double workUnder(int width) {
    double work = 0;
    for (int s = 0; s < fronts.size(); s++) {
      double size = fronts.get(s).length;
      double rest = size - widths[s];
      work += widths[s] < width ? (size * size * size - rest * rest * rest) / 6 : 0;
    }
    return work;
  }

  int largestFront() {
    return fronts.stream().mapToInt(front -> front.length).max().orElse(0);
  }

  private static long triangle(int size) {
    return size * (size + 1L) / 2;
  }
}
