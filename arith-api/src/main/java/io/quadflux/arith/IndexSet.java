package io.quadflux.arith;

import java.util.Arrays;

/**
 * A set of small indices, one bit each, that gives them up in order.
 *
 * <p>As the queue of a sparse triangular solve it replaces the depth-first search of Gilbert and
 * Peierls: a pass costs one word per 4096 positions plus the members, and skips what cancels.
 */
public final class IndexSet {
  private final long[] words;

  /** One bit for each word that is not zero. */
  private final long[] summary;

  /** An empty set for the indices below the capacity. */
  public IndexSet(int capacity) {
    words = new long[(capacity >> 6) + 1];
    summary = new long[(capacity >> 12) + 1];
  }

  /** Adds an index. */
  public void add(int index) {
    words[index >> 6] |= 1L << index;
    summary[index >> 12] |= 1L << (index >> 6);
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
    Arrays.fill(summary, 0);
  }

  /**
   * Removes and returns the least member if the step is 1, the greatest if it is -1, or returns -1.
   *
   * @param from where the search starts: no member may come before it in that direction
   */
  public int take(int from, int step) {
    for (int s = from >> 12; s >= 0 && s < summary.length; s += step) {
      if (summary[s] != 0) {
        int w = s << 6 | firstBit(summary[s], step);
        int bit = firstBit(words[w], step);
        long rest = words[w] ^ (1L << bit);
        words[w] = rest;
        summary[s] ^= ((rest | -rest) >>> 63 ^ 1) << w;
        return w << 6 | bit;
      }
    }
    return -1;
  }

  private static int firstBit(long word, int step) {
    return step > 0 ? Long.numberOfTrailingZeros(word) : 63 - Long.numberOfLeadingZeros(word);
  }

  /** Moves the members into an array in ascending order, and returns their number. */
  public int drainTo(int[] members) {
    int count = 0;
    for (int s = 0; s < summary.length; s++) {
      for (long used = summary[s]; used != 0; used &= used - 1) {
        int w = s << 6 | Long.numberOfTrailingZeros(used);
        for (long word = words[w]; word != 0; word &= word - 1) {
          members[count++] = w << 6 | Long.numberOfTrailingZeros(word);
        }
        words[w] = 0;
      }
      summary[s] = 0;
    }
    return count;
  }
}
