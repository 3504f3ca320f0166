package io.quadflux.arith;

import java.util.Arrays;

/**
 * A set of small indices, one bit each, that gives them up in order.
 *
 * <p>As the queue of a sparse triangular solve it replaces the depth-first search of Gilbert and
 * Peierls: a pass costs one word per 64 positions plus the members, and skips what cancels.
 */
public final class IndexSet {
  private final long[] words;

  /** An empty set for the indices below the capacity. */
  public IndexSet(int capacity) {
    words = new long[(capacity >> 6) + 1];
  }

  /** Adds an index. */
  public void add(int index) {
    words[index >> 6] |= 1L << index;
  }

  /** Adds {@code indices[k]} for {@code from <= k < to}. */
  public void addAll(int[] indices, int from, int to) {
    for (int k = from; k < to; k++) {
      add(indices[k]);
    }
  }

  /** Removes all indices. */
  public void clear() {
    Arrays.fill(words, 0);
  }

  /**
   * Removes and returns the least member if the step is 1, the greatest if it is -1, or returns -1.
   *
   * @param from where the search starts: no member may come before it in that direction
   */
  public int take(int from, int step) {
    long[] bits = words;
    for (int w = from >> 6; w >= 0 && w < bits.length; w += step) {
      long word = bits[w];
      if (word != 0) {
        int bit =
            step > 0 ? Long.numberOfTrailingZeros(word) : 63 - Long.numberOfLeadingZeros(word);
        bits[w] = word ^ (1L << bit);
        return w << 6 | bit;
      }
    }
    return -1;
  }

  /** Moves the members into an array in ascending order, and returns their number. */
  public int drainTo(int[] members) {
    int count = 0;
    for (int w = 0; w < words.length; w++) {
      long word = words[w];
      if (word != 0) {
        words[w] = 0;
        for (; word != 0; word &= word - 1) {
          members[count++] = w << 6 | Long.numberOfTrailingZeros(word);
        }
      }
    }
    return count;
  }
}
