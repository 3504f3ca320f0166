package io.quadflux.nonlinear.tape;

import java.util.Arrays;

/** A list of ints that grows. */
final class Ints {
  private int[] items = new int[16];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.addExact(size, size / 2));
    }
    items[size++] = item;
  }

  void add(int first, int second, int third, int fourth) {
    add(first);
    add(second);
    add(third);
    add(fourth);
  }

  int get(int k) {
    return items[k];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  /** The storage, valid until the next addition. It may be longer than the list. */
  int[] items() {
    return items;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
