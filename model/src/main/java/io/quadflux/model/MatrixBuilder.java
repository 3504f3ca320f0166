package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.Arrays;

/**
 * Collects entries in any order. The matrix has them sorted, with repeats summed and zeros left
 * out, so that one model is one matrix whatever file it came from.
 */
final class MatrixBuilder {
  private static final int FIRST_CAPACITY = 256;

  private int[] rows = new int[FIRST_CAPACITY];
  private int[] columns = new int[FIRST_CAPACITY];
  private Rational[] values = new Rational[FIRST_CAPACITY];
  private int count;

  /** Whether no entry has followed one of a later column. */
  private boolean inColumnOrder = true;

  void add(int row, int column, Rational value) {
    if (value.isZero()) {
      return;
    }
    if (count == rows.length) {
      grow();
    }
    inColumnOrder &= count == 0 || columns[count - 1] <= column;
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
  }

  private void grow() {
    int capacity = Math.multiplyExact(count, 2);
    rows = Arrays.copyOf(rows, capacity);
    columns = Arrays.copyOf(columns, capacity);
    values = Arrays.copyOf(values, capacity);
  }

  SparseMatrix build(int rowCount, int columnCount) {
    int[] given = SparseMatrix.bucketStarts(columns, count, columnCount);
    if (!inColumnOrder) {
      sortByColumn(given.clone());
    }
    SparseMatrix matrix =
        new SparseMatrix(rowCount, new int[columnCount + 1], new int[count], new Rational[count]);
    long[] keys = new long[0];
    for (int j = 0; j < columnCount; j++) {
      int length = given[j + 1] - given[j];
      if (keys.length < length) {
        keys = new long[Math.max(length, 2 * keys.length)];
      }
      sortByRow(given[j], length, keys);
      matrix.start[j + 1] = merge(keys, length, matrix, matrix.start[j]);
    }
    int kept = matrix.start[columnCount];
    return kept == count
        ? matrix
        : new SparseMatrix(
            rowCount,
            matrix.start,
            Arrays.copyOf(matrix.index, kept),
            Arrays.copyOf(matrix.value, kept));
  }

  private void sortByColumn(int[] next) {
    int[] oldRows = rows.clone();
    int[] oldColumns = columns.clone();
    Rational[] oldValues = values.clone();
    for (int k = 0; k < count; k++) {
      int place = next[oldColumns[k]]++;
      rows[place] = oldRows[k];
      columns[place] = oldColumns[k];
      values[place] = oldValues[k];
    }
    inColumnOrder = true;
  }

  /** Fills keys with a column's entries in order, each as its row above its position. */
  private void sortByRow(int from, int length, long[] keys) {
    boolean sorted = true;
    for (int k = 0; k < length; k++) {
      keys[k] = ((long) rows[from + k] << Integer.SIZE) | (from + k);
      sorted &= k == 0 || keys[k - 1] < keys[k];
    }
    if (!sorted) {
      Arrays.sort(keys, 0, length);
    }
  }

  /** Writes a sorted column into the matrix, and returns where it ends. */
  private int merge(long[] keys, int length, SparseMatrix matrix, int from) {
    int end = from;
    for (int k = 0; k < length; k++) {
      int row = (int) (keys[k] >>> Integer.SIZE);
      Rational value = values[(int) keys[k]];
      if (end > from && matrix.index[end - 1] == row) {
        value = value.add(matrix.value[--end]);
        if (value.isZero()) {
          continue;
        }
      }
      matrix.index[end] = row;
      matrix.value[end++] = value;
    }
    return end;
  }
}
