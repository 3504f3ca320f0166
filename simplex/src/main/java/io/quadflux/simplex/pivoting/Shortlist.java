package io.quadflux.simplex.pivoting;

import io.quadflux.simplex.tableau.Partition;
import java.util.Arrays;

/**
 * Finds the item of greatest merit without looking at all of them.
 *
 * <p>No item off the list has a merit above the <em>cutoff</em>. So while the list's best reaches
 * the cutoff it is the best of all; only otherwise are all items scanned for a new list.
 */
public final class Shortlist {

  /** Weights are held under this, so that their updates cannot overflow. */
  public static final double LARGEST_WEIGHT = 1e300;

  /** The list is cut back to its best few once it has grown to this many times as many. */
  private static final int SLACK = 8;

  private final double[] merits;
  private final boolean[] listed;
  private final int[] members;
  private final double[] heap;
  private int count;
  private double cutoff;

  public Shortlist(int size) {
    merits = new double[size];
    listed = new boolean[size];
    members = new int[size];
    heap = new double[32 + (int) Math.sqrt(size)];
  }

  /** Sets an item's merit; zero for one that is no candidate. */
  public void set(int item, double merit) {
    merits[item] = merit;
    if (merit > cutoff && !listed[item]) {
      listed[item] = true;
      members[count++] = item;
    }
  }

  /** The merit of a violation beside the squared length of its edge: positive even on underflow. */
  public static double merit(double violation, double weight) {
    return violation * violation / weight + Double.MIN_NORMAL;
  }

  /** The item of greatest merit, or {@link Partition#NONE} if no merit is positive. */
  public int best() {
    int best = bestMember();
    if (best == Partition.NONE && cutoff > 0) {
      listAll();
      best = bestMember();
    }
    if (count > SLACK * heap.length) {
      shorten();
    }
    return best;
  }

  /** Drops the members that have fallen below the cutoff, and finds the best of the rest. */
  private int bestMember() {
    int best = Partition.NONE;
    double bestMerit = 0;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int item = members[k];
      double merit = merits[item];
      if (merit > 0 && merit >= cutoff) {
        members[kept++] = item;
        if (merit > bestMerit) {
          bestMerit = merit;
          best = item;
        }
      } else {
        listed[item] = false;
      }
    }
    count = kept;
    return best;
  }

  private void listAll() {
    cutoff = 0;
    for (int item = 0; item < merits.length; item++) {
      if (merits[item] > 0) {
        listed[item] = true;
        members[count++] = item;
      }
    }
  }

  /** Raises the cutoff to the least of the best few merits, which a heap collects. */
  private void shorten() {
    Arrays.fill(heap, 0);
    for (int k = 0; k < count; k++) {
      if (merits[members[k]] > heap[0]) {
        replaceLeast(merits[members[k]]);
      }
    }
    cutoff = heap[0];
    int kept = 0;
    int ties = 0;
    for (int k = 0; k < count; k++) {
      int item = members[k];
      if (merits[item] > cutoff || (merits[item] == cutoff && ties++ < heap.length)) {
        members[kept++] = item;
      } else {
        listed[item] = false;
      }
    }
    count = kept;
  }

  private void replaceLeast(double merit) {
    int hole = 0;
    for (int child = 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= merit) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = merit;
  }
}
