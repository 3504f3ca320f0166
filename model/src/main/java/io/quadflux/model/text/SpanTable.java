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

  // Open addressing. A slot is two longs, so that it costs one cache miss: a key, then its span's
  // number plus 1. An empty slot is 0 in both.
  private long[] slots = new long[2 << FIRST_BITS];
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
    int at = home(key);
    int number = (int) slots[at + 1] - 1;
    while (number != ABSENT
        && !(slots[at] == key && (KeyedSpans.isExact(key) || is(number, spans, span)))) {
      at = (at + 2) & (slots.length - 1);
      number = (int) slots[at + 1] - 1;
    }
    return number;
  }

  /** Finds the first count spans, faster than one by one where the table outgrows the cache. */
  public void findAll(KeyedSpans spans, int count, int[] found) {
    // This loop has no branch that waits for memory, so its cache misses overlap.
    for (int span = 0; span < count; span++) {
      found[span] = (int) slots[home(spans.keys[span]) + 1] - 1;
    }
    for (int span = 0; span < count; span++) {
      found[span] = found[span] == ABSENT ? ABSENT : find(spans, span);
    }
  }

  private int home(long key) {
    return 2 * (int) ((key * SPREAD) >>> shift);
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
    if (4 * (size + 1) > slots.length) {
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
    long[] old = slots;
    slots = new long[Math.multiplyExact(old.length, 2)];
    starts = Arrays.copyOf(starts, old.length / 2 + 1);
    shift--;
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        place(old[at], old[at + 1]);
      }
    }
  }

  private void place(long key, long numberPlusOne) {
    int at = home(key);
    while (slots[at + 1] != 0) {
      at = (at + 2) & (slots.length - 1);
    }
    slots[at] = key;
    slots[at + 1] = numberPlusOne;
  }
}
