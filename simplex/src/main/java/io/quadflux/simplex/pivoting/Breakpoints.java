package io.quadflux.simplex.pivoting;

import io.quadflux.simplex.tableau.Partition;

/**
 * The candidates of a ratio test: items that each block the step at some <em>ratio</em>, with the
 * magnitude of the pivot that they offer. They can be taken in order of ratio, through a heap.
 */
public final class Breakpoints {
  /** Doubles cannot be trusted to order ratios, or to sum slopes, within this relative distance. */
  public static final double TIE = 1e-12;

  private final int[] items;
  private final double[] ratios;
  private final double[] pivots;
  private final int[] heap;
  private int count;
  private int heapSize;

  public Breakpoints(int capacity) {
    items = new int[capacity];
    ratios = new double[capacity];
    pivots = new double[capacity];
    heap = new int[capacity];
  }

  public void clear() {
    count = 0;
  }

  public void add(int item, double ratio, double pivot) {
    items[count] = item;
    ratios[count] = ratio;
    pivots[count++] = pivot;
  }

  public int count() {
    return count;
  }

  public int item(int k) {
    return items[k];
  }

  public double ratio(int k) {
    return ratios[k];
  }

  public double pivot(int k) {
    return pivots[k];
  }

  /** The second pass of Harris's test: the largest pivot within a limit, or NONE. */
  public int largestPivotWithin(double limit) {
    int best = Partition.NONE;
    double bestPivot = 0;
    for (int k = 0; k < count; k++) {
      if (ratios[k] <= limit && pivots[k] > bestPivot) {
        bestPivot = pivots[k];
        best = k;
      }
    }
    return best;
  }

  /** Prepares to take the breakpoints up to a limit in order. */
  public void order(double limit) {
    heapSize = 0;
    for (int k = 0; k < count; k++) {
      if (ratios[k] <= limit) {
        heap[heapSize++] = k;
      }
    }
    for (int place = heapSize / 2 - 1; place >= 0; place--) {
      sink(place, heap[place]);
    }
  }

  public boolean hasNext() {
    return heapSize > 0;
  }

  public double nextRatio() {
    return ratios[heap[0]];
  }

  /** Takes the breakpoint of least ratio. */
  public int next() {
    int least = heap[0];
    heapSize--;
    sink(0, heap[heapSize]);
    return least;
  }

  private void sink(int from, int k) {
    int hole = from;
    for (int child = 2 * hole + 1; child < heapSize; child = 2 * hole + 1) {
      if (child + 1 < heapSize && ratios[heap[child + 1]] < ratios[heap[child]]) {
        child++;
      }
      if (ratios[heap[child]] >= ratios[k]) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = k;
  }
}
