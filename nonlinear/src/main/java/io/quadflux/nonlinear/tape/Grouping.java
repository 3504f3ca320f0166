package io.quadflux.nonlinear.tape;

/** The positions of a list, grouped by the key at each, and in their order within a group. */
final class Grouping {
  private final int[] starts;
  private final int[] items;

  Grouping(Ints keys, int keyCount) {
    starts = new int[keyCount + 1];
    for (int k = 0; k < keys.size(); k++) {
      starts[keys.get(k) + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      starts[key + 1] += starts[key];
    }
    int[] next = starts.clone();
    items = new int[keys.size()];
    for (int k = 0; k < items.length; k++) {
      items[next[keys.get(k)]++] = k;
    }
  }

  /** Where a key's group starts, and that of the key before it ends. */
  int start(int key) {
    return starts[key];
  }

  int item(int at) {
    return items[at];
  }
}
