package io.quadflux.model.parts;

import io.quadflux.arith.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects entries in any order. The matrix has them sorted, with repeats summed and zeros left
 * out, so that one model is one matrix whatever file it came from.
 */
public final class MatrixBuilder {
  private static final int FIRST_BLOCK = 1 << 8;
  private static final int LARGEST_BLOCK = 1 << 13;
  private static final int MAX_ENTRIES = 1 << 30;

  /** Up to this length, sorting in place is faster than making arrays to sort. */
  private static final int SHORT_COLUMN = 32;

  /** Entries are kept in blocks, so that growing copies nothing and asks for no huge array. */
  private static final class Block {
    final int[] rows;
    final int[] columns;
    final Rational[] values;
    int size;

    Block(int capacity) {
      rows = new int[capacity];
      columns = new int[capacity];
      values = new Rational[capacity];
    }

    void countColumns(int[] start) {
      for (int k = 0; k < size; k++) {
        start[columns[k] + 1]++;
      }
    }

    void place(int[] next, int[] toRows, Rational[] toValues) {
      for (int k = 0; k < size; k++) {
        int place = next[columns[k]]++;
        toRows[place] = rows[k];
        toValues[place] = values[k];
      }
    }
  }

  private final List<Block> blocks = new ArrayList<>();
  private Block last = new Block(0);
  private int capacity;

  public void add(int row, int column, Rational value) {
    if (last.size == last.rows.length) {
      grow();
    }
    Block block = last;
    block.rows[block.size] = row;
    block.columns[block.size] = column;
    block.values[block.size] = value;
    block.size += value.isZero() ? 0 : 1;
  }

  private void grow() {
    if (capacity >= MAX_ENTRIES) {
      throw new ArithmeticException("a program has at most " + MAX_ENTRIES + " nonzeros");
    }
    last = new Block(Math.min(Math.max(capacity, FIRST_BLOCK), LARGEST_BLOCK));
    blocks.add(last);
    capacity += last.rows.length;
  }

  /** Returns the matrix so far. */
  public ProgramParts.Matrix build(int columnCount) {
    int[] start = new int[columnCount + 1];
    for (Block block : blocks) {
      block.countColumns(start);
    }
    for (int j = 0; j < columnCount; j++) {
      start[j + 1] += start[j];
    }
    int[] rows = new int[start[columnCount]];
    Rational[] values = new Rational[rows.length];
    int[] next = start.clone();
    for (Block block : blocks) {
      block.place(next, rows, values);
    }
    boolean repeats = false;
    for (int j = 0; j < columnCount; j++) {
      if (!rises(rows, start[j], start[j + 1])) {
        sort(rows, values, start[j], start[j + 1]);
        repeats |= !rises(rows, start[j], start[j + 1]);
      }
    }
    return repeats ? sumRepeats(start, rows, values) : new ProgramParts.Matrix(start, rows, values);
  }

  private static boolean rises(int[] rows, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      if (rows[k] <= rows[k - 1]) {
        return false;
      }
    }
    return true;
  }

  private static void sort(int[] rows, Rational[] values, int from, int to) {
    if (to - from <= SHORT_COLUMN) {
      sortByInsertion(rows, values, from, to);
      return;
    }
    Rational[] unsorted = Arrays.copyOfRange(values, from, to);
    long[] order = new long[to - from];
    for (int k = 0; k < order.length; k++) {
      order[k] = (long) rows[from + k] << Integer.SIZE | k;
    }
    Arrays.sort(order);
    for (int k = 0; k < order.length; k++) {
      rows[from + k] = (int) (order[k] >>> Integer.SIZE);
      values[from + k] = unsorted[(int) order[k]];
    }
  }

  private static void sortByInsertion(int[] rows, Rational[] values, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      int row = rows[k];
      Rational value = values[k];
      int place = k;
      for (; place > from && rows[place - 1] > row; place--) {
        rows[place] = rows[place - 1];
        values[place] = values[place - 1];
      }
      rows[place] = row;
      values[place] = value;
    }
  }

  private static ProgramParts.Matrix sumRepeats(int[] given, int[] rows, Rational[] values) {
    int[] start = new int[given.length];
    int kept = 0;
    for (int j = 0; j + 1 < given.length; j++) {
      for (int k = given[j]; k < given[j + 1]; k++) {
        boolean repeat = kept > start[j] && rows[kept - 1] == rows[k];
        Rational sum = repeat ? values[k].add(values[--kept]) : values[k];
        rows[kept] = rows[k];
        values[kept] = sum;
        kept += sum.isZero() ? 0 : 1;
      }
      start[j + 1] = kept;
    }
    return new ProgramParts.Matrix(start, Arrays.copyOf(rows, kept), Arrays.copyOf(values, kept));
  }
}
