package io.quadflux.simplex.presolve;

import io.quadflux.arith.Vector;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;

/**
 * A sparse matrix whose entries come and go in constant time.
 *
 * <p>A <em>line</em> is a column, or a row under the number n + i of its logical. An entry has two
 * <em>links</em>, 2e in its column's list and 2e + 1 in its row's, so that one walk serves both.
 */
final class LinkedMatrix<S> {
  static final int END = -1;

  private final int[] heads;
  private final int[] lengths;
  private int[] lines;
  private int[] next;
  private int[] previous;
  private Vector<S> values;
  private int entryCount;

  LinkedMatrix(NumericProgram<S> program) {
    int n = program.columnCount();
    int capacity = program.entryCount() + 16;
    heads = new int[program.variableCount()];
    lengths = new int[program.variableCount()];
    lines = new int[2 * capacity];
    next = new int[2 * capacity];
    previous = new int[2 * capacity];
    values = program.columns().values().resized(capacity);
    Arrays.fill(heads, END);
    for (int j = 0; j < n; j++) {
      for (int k = program.columns().start(j); k < program.columns().end(j); k++) {
        link(j, n + program.columns().indices()[k]);
      }
    }
  }

  int first(int line) {
    return heads[line];
  }

  int next(int link) {
    return next[link];
  }

  int length(int line) {
    return lengths[line];
  }

  /** The same entry's link in the line that crosses it. */
  static int twin(int link) {
    return link ^ 1;
  }

  /** The place of a link's entry among the {@link #values}. */
  static int entry(int link) {
    return link >> 1;
  }

  /** The line whose list a link is in. */
  int line(int link) {
    return lines[link];
  }

  /** The line that crosses it at the link's entry. */
  int crossing(int link) {
    return lines[twin(link)];
  }

  double approximation(int link) {
    return values.approximations()[entry(link)];
  }

  S value(int link) {
    return values.get(entry(link));
  }

  /** The values by entry, valid until the next addition. */
  Vector<S> values() {
    return values;
  }

  /** Adds a zero entry, and returns its link in the column. */
  int add(int column, int row) {
    if (entryCount == values.length()) {
      int capacity = entryCount + entryCount / 2;
      lines = Arrays.copyOf(lines, 2 * capacity);
      next = Arrays.copyOf(next, 2 * capacity);
      previous = Arrays.copyOf(previous, 2 * capacity);
      values = values.resized(capacity);
    }
    values.clear(entryCount);
    return link(column, row);
  }

  /** Removes a link's entry. The link still leads on to the next, so a walk can continue. */
  void remove(int link) {
    detach(link);
    detach(twin(link));
  }

  private int link(int column, int row) {
    int link = 2 * entryCount++;
    attach(link, column);
    attach(link + 1, row);
    return link;
  }

  private void attach(int link, int line) {
    lines[link] = line;
    next[link] = heads[line];
    previous[link] = END;
    if (heads[line] != END) {
      previous[heads[line]] = link;
    }
    heads[line] = link;
    lengths[line]++;
  }

  private void detach(int link) {
    if (previous[link] == END) {
      heads[lines[link]] = next[link];
    } else {
      next[previous[link]] = next[link];
    }
    if (next[link] != END) {
      previous[next[link]] = previous[link];
    }
    lengths[lines[link]]--;
  }
}
