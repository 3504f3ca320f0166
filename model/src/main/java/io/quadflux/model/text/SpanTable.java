package io.quadflux.model.text;

import io.quadflux.model.parts.Names;
import java.util.Arrays;

/**
 * Numbers distinct {@link KeyedSpans} from 0, and finds them again without making a String of each.
 */
public final class SpanTable {
  public static final int ABSENT = -1;

  private static final int FIRST_BITS = 8;

  /** 2^64 over the golden ratio, which spreads keys that count up (Knuth, TAOCP 6.4). */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  // Open addressing. A slot holds a key and its span's number plus 1, or is 0 in both.
  private long[] keys = new long[1 << FIRST_BITS];
  private int[] numbers = new int[1 << FIRST_BITS];
  private int shift = Long.SIZE - FIRST_BITS;

  // Span k is chars[starts[k], starts[k + 1]).
  private char[] chars = new char[1 << FIRST_BITS];
  private int[] starts = new int[1 << FIRST_BITS];
  private int size;

  public int size() {
    return size;
  }

  /** Returns the number of a span, or {@link #ABSENT}. */
  public int find(KeyedSpans spans, int span) {
    long key = spans.keys[span];
    int at = (int) ((key * SPREAD) >>> shift);
    int number = numbers[at] - 1;
    while (number != ABSENT
        && !(keys[at] == key && (KeyedSpans.isExact(key) || is(number, spans, span)))) {
      at = (at + 1) & (keys.length - 1);
      number = numbers[at] - 1;
    }
    return number;
  }

  /** Finds the first count spans. */
  public void findAll(KeyedSpans spans, int count, int[] found) {
    for (int span = 0; span < count; span++) {
      found[span] = find(spans, span);
    }
  }

  private boolean is(int number, KeyedSpans spans, int span) {
    return spans.matches(span, chars, starts[number], starts[number + 1]);
  }

  /** Adds a span that is absent, and returns its number. */
  public int add(KeyedSpans spans, int span) {
    int length = spans.length(span);
    int end = Math.addExact(starts[size], length);
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, Math.max(end, 2 * chars.length));
    }
    if (2 * (size + 1) > keys.length) {
      grow();
    }
    System.arraycopy(spans.text, spans.starts[span], chars, starts[size], length);
    starts[++size] = end;
    place(spans.keys[span], size);
    return size - 1;
  }

  public String text(int number) {
    return new String(chars, starts[number], starts[number + 1] - starts[number]);
  }

  public Names toNames() {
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
