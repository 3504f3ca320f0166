package io.quadflux.model;

import java.util.Arrays;

/** Numbers distinct fields from 0, and finds them again without making a String of each. */
final class FieldTable {
  static final int ABSENT = -1;

  private static final int FIRST_BITS = 8;

  /** Open addressing. A slot is 0, or holds a field's hash above its number plus 1. */
  private long[] slots = new long[1 << FIRST_BITS];

  private int shift = Integer.SIZE - FIRST_BITS;

  // Field k is chars[starts[k], starts[k + 1]).
  private char[] chars = new char[1 << FIRST_BITS];
  private int[] starts = new int[1 << FIRST_BITS];
  private int size;

  int size() {
    return size;
  }

  /** Returns the number of a field of the current line, or {@link #ABSENT}. */
  int find(LineScanner line, int field) {
    int hash = line.hash(field);
    for (int at = hash >>> shift; slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      int number = (int) slots[at] - 1;
      if ((int) (slots[at] >>> Integer.SIZE) == hash && is(number, line, field)) {
        return number;
      }
    }
    return ABSENT;
  }

  boolean is(int number, LineScanner line, int field) {
    return line.matches(field, chars, starts[number], starts[number + 1]);
  }

  /** Adds a field that is absent, and returns its number. */
  int add(LineScanner line, int field) {
    int end = Math.addExact(starts[size], line.length(field));
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(end, 2 * chars.length));
    }
    if (2 * (size + 1) > slots.length) {
      grow();
    }
    line.copy(field, chars, starts[size]);
    starts[++size] = end;
    place(((long) line.hash(field) << Integer.SIZE) | size);
    return size - 1;
  }

  String text(int number) {
    return new String(chars, starts[number], starts[number + 1] - starts[number]);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    starts = Arrays.copyOf(starts, old.length + 1);
    shift--;
    for (long slot : old) {
      if (slot != 0) {
        place(slot);
      }
    }
  }

  private void place(long slot) {
    int at = (int) (slot >>> Integer.SIZE) >>> shift;
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = slot;
  }
}
