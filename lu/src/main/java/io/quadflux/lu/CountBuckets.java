package io.quadflux.lu;

import java.util.Arrays;

/** Rows or columns in doubly linked lists, one list for each number of active entries. */
final class CountBuckets {
  static final int NONE = -1;

  private final int[] heads;
  private final int[] next;

  /** The item before, or {@code -1 - count} for the head of the list of that count. */
  private final int[] previous;

  CountBuckets(int size) {
    heads = new int[size + 1];
    next = new int[size];
    previous = new int[size];
  }

  /** Empties the lists of the counts up to the given one. */
  void clear(int largestCount) {
    Arrays.fill(heads, 0, largestCount + 1, NONE);
  }

  int first(int count) {
    return heads[count];
  }

  int next(int item) {
    return next[item];
  }

  void add(int item, int count) {
    int head = heads[count];
    next[item] = head;
    previous[item] = -1 - count;
    if (head != NONE) {
      previous[head] = item;
    }
    heads[count] = item;
  }

  void remove(int item) {
    int before = previous[item];
    int after = next[item];
    if (before < 0) {
      heads[-1 - before] = after;
    } else {
      next[before] = after;
    }
    if (after != NONE) {
      previous[after] = before;
    }
  }

  void move(int item, int count) {
    remove(item);
    add(item, count);
  }
}
