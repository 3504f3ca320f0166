package io.quadflux.model;

/**
 * Runs of characters in a buffer, each with a <em>key</em>: its characters as digits in base 131.
 * Nine ASCII characters fit a long, so such a key <em>is</em> the field. Any other key is only a
 * hash, and has its top two bits set to say so.
 */
final class Fields {
  private static final int BASE = 131;
  private static final int EXACT_LENGTH = 9;
  private static final int ASCII_LIMIT = 128;
  private static final long INEXACT = 3L << 62;

  final int[] starts;
  final int[] ends;
  final long[] keys;
  char[] text;

  Fields(int capacity, char[] text) {
    this.starts = new int[capacity];
    this.ends = new int[capacity];
    this.keys = new long[capacity];
    this.text = text;
  }

  static boolean isExact(long key) {
    return (key & INEXACT) != INEXACT;
  }

  /** Makes a field of the word that begins at a position, and returns where it ends. */
  int scan(int field, int start) {
    char[] chars = text;
    int at = start;
    long key = 0;
    int seen = 0;
    for (char c = chars[at]; c > ' '; c = chars[++at]) {
      key = key * BASE + c;
      seen |= c;
    }
    starts[field] = start;
    ends[field] = at;
    keys[field] = at - start <= EXACT_LENGTH && seen < ASCII_LIMIT ? key : key | INEXACT;
    return at;
  }

  /** Makes a field reach to a later position, over any blanks. */
  void extend(int field, int end) {
    long key = 0;
    for (int at = starts[field]; at < end; at++) {
      key = key * BASE + text[at];
    }
    ends[field] = end;
    keys[field] = key | INEXACT;
  }

  void copy(int from, int to) {
    starts[to] = starts[from];
    ends[to] = ends[from];
    keys[to] = keys[from];
  }

  int length(int field) {
    return ends[field] - starts[field];
  }

  boolean areEqual(int field, int other) {
    return keys[field] == keys[other]
        && (isExact(keys[field]) || matches(field, text, starts[other], ends[other]));
  }

  /** Returns whether a field is other[from, to). */
  boolean matches(int field, char[] other, int from, int to) {
    char[] chars = text;
    int offset = starts[field] - from;
    if (ends[field] - offset != to) {
      return false;
    }
    int difference = 0;
    for (int at = from; at < to; at++) {
      difference |= chars[offset + at] ^ other[at];
    }
    return difference == 0;
  }

  String text(int field) {
    return new String(text, starts[field], length(field));
  }
}
