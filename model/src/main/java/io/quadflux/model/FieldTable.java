package io.quadflux.model;

import java.util.Arrays;

/** Numbers distinct {@link Fields} from 0, and finds them again without making a String of each. */
final class FieldTable {
  static final int ABSENT = -1;

  private static final int FIRST_BITS = 8;

  /** 2^64 over the golden ratio, which spreads keys that count up (Knuth, TAOCP 6.4). */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  // Open addressing. A slot holds a key and its field's number plus 1, or is 0 in both.
  private long[] keys = new long[1 << FIRST_BITS];
  private int[] numbers = new int[1 << FIRST_BITS];
  private int shift = Long.SIZE - FIRST_BITS;

  // Field k is chars[starts[k], starts[k + 1]).
  private char[] chars = new char[1 << FIRST_BITS];
  private int[] starts = new int[1 << FIRST_BITS];
  private int size;

  int size() {
    return size;
  }

  /** Returns the number of a field of the current line, or {@link #ABSENT}. */
  int find(LineScanner line, int field) {
    return find(line.fields(), field);
  }

  int find(Fields fields, int field) {
    long key = fields.keys[field];
    int at = (int) ((key * SPREAD) >>> shift);
    int number = numbers[at] - 1;
    while (number != ABSENT
        && !(keys[at] == key && (Fields.isExact(key) || is(number, fields, field)))) {
      at = (at + 1) & (keys.length - 1);
      number = numbers[at] - 1;
    }
    return number;
  }

  /** Finds the first count fields. */
  void findAll(Fields fields, int count, int[] found) {
    for (int field = 0; field < count; field++) {
      found[field] = find(fields, field);
    }
  }

  private boolean is(int number, Fields fields, int field) {
    return fields.matches(field, chars, starts[number], starts[number + 1]);
  }

  /** Adds a field that is absent, and returns its number. */
  int add(Fields fields, int field) {
    int length = fields.length(field);
    int end = Math.addExact(starts[size], length);
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(end, 2 * chars.length));
    }
    if (2 * (size + 1) > keys.length) {
      grow();
    }
    System.arraycopy(fields.text, fields.starts[field], chars, starts[size], length);
    starts[++size] = end;
    place(fields.keys[field], size);
    return size - 1;
  }

  String text(int number) {
    return new String(chars, starts[number], starts[number + 1] - starts[number]);
  }

  Names toNames() {
    return new Names(new String(chars, 0, starts[size]), Arrays.copyOf(starts, size + 1));
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[2 * oldKeys.length];
    numbers = new int[keys.length];
    starts = Arrays.copyOf(starts, oldKeys.length + 1);
    shift--;
    for (int at = 0; at < oldKeys.length; at++) {
      if (oldNumbers[at] != 0) {
        place(oldKeys[at], oldNumbers[at]);
      }
    }
  }

  private void place(long key, int numberPlusOne) {
    int at = (int) ((key * SPREAD) >>> shift);
    while (numbers[at] != 0) {
      at = (at + 1) & (keys.length - 1);
    }
    keys[at] = key;
    numbers[at] = numberPlusOne;
  }
}
