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

  void add(int row, int column, Rational value) {
    if (count == rows.length) {
      grow();
    }
    rows[count] = row;
    columns[count] = column;
    values[count] = value;
    count += value.isZero() ? 0 : 1;
  }

  private void grow() {
    int capacity = Math.multiplyExact(count, 2);
    rows = Arrays.copyOf(rows, capacity);
    columns = Arrays.copyOf(columns, capacity);
    values = Arrays.copyOf(values, capacity);
  }

  /** Groups the entries by row and then by column, which sorts them in linear time. */
  SparseMatrix build(int rowCount, int columnCount) {
    SparseMatrix byRow = SparseMatrix.group(rowCount, columnCount, rows, columns, values, count);
    SparseMatrix matrix = byRow.computeTranspose();
    for (int j = 0; j < columnCount; j++) {
      if (hasRepeat(matrix, j)) {
        return sumRepeats(matrix, rowCount);
      }
    }
    return matrix;
  }

  private static boolean hasRepeat(SparseMatrix matrix, int column) {
    int[] index = matrix.index;
    for (int k = matrix.start[column] + 1; k < matrix.start[column + 1]; k++) {
      if (index[k] == index[k - 1]) {
        return true;
      }
    }
    return false;
  }

  private static SparseMatrix sumRepeats(SparseMatrix matrix, int rowCount) {
    int[] start = new int[matrix.start.length];
    int[] index = matrix.index;
    Rational[] value = matrix.value;
    int kept = 0;
    for (int j = 0; j < matrix.lineCount(); j++) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
        boolean repeat = kept > start[j] && index[kept - 1] == index[k];
        Rational sum = repeat ? value[k].add(value[--kept]) : value[k];
        index[kept] = index[k];
        value[kept] = sum;
        kept += sum.isZero() ? 0 : 1;
      }
      start[j + 1] = kept;
    }
    return new SparseMatrix(
        rowCount, start, Arrays.copyOf(index, kept), Arrays.copyOf(value, kept));
  }
}
