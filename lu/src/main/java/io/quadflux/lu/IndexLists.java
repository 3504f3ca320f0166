package io.quadflux.lu;

import java.util.Arrays;

/** Unordered lists of indices in one pool. A list without room moves to the pool's end. */
final class IndexLists {
  private final int[] starts;
  private final int[] ends;
  private final int[] limits;
  private int[] pool = new int[16];
  private int used;

  IndexLists(int listCount) {
    starts = new int[listCount];
    ends = new int[listCount];
    limits = new int[listCount];
  }

  /** Frees the pool; each list must be opened again before use. */
  void clear() {
    used = 0;
  }

  /** Makes a list empty, with room for the given number of indices. */
  void open(int list, int room) {
    starts[list] = used;
    ends[list] = used;
    used = Math.addExact(used, room);
    limits[list] = used;
    if (used > pool.length) {
      pool = Arrays.copyOf(pool, Math.max(used, pool.length + pool.length / 2));
    }
  }

  int start(int list) {
    return starts[list];
  }

  int end(int list) {
    return ends[list];
  }

  int length(int list) {
    return ends[list] - starts[list];
  }

  int at(int place) {
    return pool[place];
  }

  void add(int list, int index) {
    if (ends[list] == limits[list]) {
      int start = starts[list];
      int length = length(list);
      open(list, 2 * length + 4);
      System.arraycopy(pool, start, pool, starts[list], length);
      ends[list] += length;
    }
    pool[ends[list]++] = index;
  }

  /** Removes an index that the list holds. */
  void remove(int list, int index) {
    int place = starts[list];
    while (pool[place] != index) {
      place++;
    }
    pool[place] = pool[--ends[list]];
  }
}
