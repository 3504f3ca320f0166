package io.quadflux.model.mps;

import io.quadflux.model.text.KeyedSpans;

/**
 * The entries on a run of ordinary lines of COLUMNS, split but not yet understood.
 *
 * <p>Nearly all of a large file is such lines. Taking a batch through one short loop after another
 * lets the JIT compile each loop within milliseconds, where one method for a whole line takes it
 * longer than the file takes to read; and the cache misses of a loop's lookups overlap.
 */
final class EntryBatch {
  static final int CAPACITY = 512;

  final KeyedSpans columns;
  final KeyedSpans rows;
  final KeyedSpans values;

  /** By entry, its line and where that starts in the buffer. */
  final long[] lines = new long[CAPACITY + 1];

  final int[] lineStarts = new int[CAPACITY + 1];
  int size;

  EntryBatch() {
    char[] none = {};
    columns = new KeyedSpans(CAPACITY + 1, none);
    rows = new KeyedSpans(CAPACITY + 1, none);
    values = new KeyedSpans(CAPACITY + 1, none);
  }

  /**
   * Splits lines of text[from, to) for as long as they are indented and hold one or two entries, up
   * to about so many entries. Afterwards the line and start at index size are the next line's.
   */
  void scan(char[] text, int from, int to, long firstLine, int limit) {
    columns.text = text;
    rows.text = text;
    values.text = text;
    size = 0;
    lines[0] = firstLine;
    lineStarts[0] = from;
    boolean ordinary = true;
    while (ordinary && size + 2 <= limit && lineStarts[size] < to) {
      ordinary = scanLine(text, to);
    }
  }

  private boolean scanLine(char[] text, int to) {
    int first = size;
    int at = skipBlanks(text, lineStarts[first]);
    if (at == lineStarts[first] || text[at] == '*' || text[at] == '$') {
      return false;
    }
    at = skipBlanks(text, columns.scan(first, at));
    int entry = first;
    do {
      at = skipBlanks(text, rows.scan(entry, at));
      if (text[at] <= ' ' || entry == first + 2) {
        return false;
      }
      at = skipBlanks(text, values.scan(entry++, at));
    } while (text[at] > ' ');
    if (text[at] == '\r' && at + 1 < to && text[at + 1] == '\n') {
      at++;
    }
    if (text[at] != '\n') {
      return false;
    }
    columns.copy(first, first + 1);
    lines[first + 1] = lines[first];
    lineStarts[first + 1] = lineStarts[first];
    lines[entry] = lines[first] + 1;
    lineStarts[entry] = at + 1;
    size = entry;
    return true;
  }

  private static int skipBlanks(char[] text, int from) {
    int at = from;
    while (text[at] == ' ' || text[at] == '\t') {
      at++;
    }
    return at;
  }

  /** Gives up an entry, the other one on its line, and all later ones. */
  void dropFrom(int entry) {
    size = entry > 0 && lines[entry - 1] == lines[entry] ? entry - 1 : entry;
  }
}
