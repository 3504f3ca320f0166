package io.quadflux.model.text;

/**
 * Runs of characters in a buffer, each with a <em>key</em>: its characters as digits in base 131.
 * Nine ASCII characters fit a long, so such a key <em>is</em> the span. Any other key is only a
 * hash, and has its top two bits set to say so.
 */
public final class KeyedSpans {
  private static final int BASE = 131;
  private static final int EXACT_LENGTH = 9;
  private static final int ASCII_LIMIT = 128;
  private static final long INEXACT = 3L << 62;

  public final int[] starts;
  public final int[] ends;
  final long[] keys;
  public char[] text;

  public KeyedSpans(int capacity, char[] text) {
    this.starts = new int[capacity];
    this.ends = new int[capacity];
    this.keys = new long[capacity];
    this.text = text;
  }

  static boolean isExact(long key) {
    return (key & INEXACT) != INEXACT;
  }

  /** Makes a span of the word that begins at a position, and returns where it ends. */
  public int scan(int span, int start) {
    char[] chars = text;
    int at = start;
    long key = 0;
    int seen = 0;
    for (char c = chars[at]; c > ' '; c = chars[++at]) {
      key = key * BASE + c;
      seen |= c;
    }
    starts[span] = start;
    ends[span] = at;
    keys[span] = at - start <= EXACT_LENGTH && seen < ASCII_LIMIT ? key : key | INEXACT;
    return at;
  }

  /** Makes a span of text[start, end), which may hold blanks. */
  public void set(int span, int start, int end) {
    char[] chars = text;
    long key = 0;
    int seen = 0;
    for (int at = start; at < end; at++) {
      key = key * BASE + chars[at];
      seen |= chars[at];
    }
    starts[span] = start;
    ends[span] = end;
    keys[span] = end - start <= EXACT_LENGTH && seen < ASCII_LIMIT ? key : key | INEXACT;
  }

  /** Makes a span of a copy of another buffer's span, which is put at a position in this text. */
  public void store(int span, int start, KeyedSpans source, int sourceSpan) {
    int length = source.length(sourceSpan);
    System.arraycopy(source.text, source.starts[sourceSpan], text, start, length);
    starts[span] = start;
    ends[span] = start + length;
    keys[span] = source.keys[sourceSpan];
  }

  public void copy(int from, int to) {
    starts[to] = starts[from];
    ends[to] = ends[from];
    keys[to] = keys[from];
  }

  public int length(int span) {
    return ends[span] - starts[span];
  }

  public boolean areEqual(int span, int other) {
    return keys[span] == keys[other]
        && (isExact(keys[span]) || matches(span, text, starts[other], ends[other]));
  }

  /** Returns whether a span is other[from, to). */
  boolean matches(int span, char[] other, int from, int to) {
    char[] chars = text;
    int offset = starts[span] - from;
    if (ends[span] - offset != to) {
      return false;
    }
    int difference = 0;
    for (int at = from; at < to; at++) {
      difference |= chars[offset + at] ^ other[at];
    }
    return difference == 0;
  }

  public String text(int span) {
    return new String(text, starts[span], length(span));
  }
}
