package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import io.quadflux.model.parts.ProgramParts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix stored by lines, which are columns, or rows in its transpose. Line j holds
 * the entries from start[j] to start[j + 1], by rising index, with no zero and no repeat.
 */
final class SparseMatrix {
  /** A loop called once for each slice is compiled sooner than one that runs only once. */
  private static final int SLICE = 64;

  final int[] start;
  final int[] index;
  final Rational[] value;
  private final int lineLength;
  private volatile @Nullable SparseMatrix transpose;

  /** Takes over the arrays. */
  SparseMatrix(int lineLength, int[] start, int[] index, Rational[] value) {
    this.lineLength = lineLength;
    this.start = start;
    this.index = index;
    this.value = value;
  }

  static SparseMatrix of(int rowCount, ProgramParts.Matrix columns) {
    return new SparseMatrix(rowCount, columns.start(), columns.rows(), columns.values());
  }

  int lineCount() {
    return start.length - 1;
  }

  Rational dot(int line, DotProducts x) {
    return x.sum(value, index, start[line], start[line + 1]);
  }

  Rational dotOfMagnitudes(int line, DotProducts x) {
    return x.sumOfMagnitudes(value, index, start[line], start[line + 1]);
  }

  /** Returns the product of each line with x. */
  Rational[] times(Rational[] x) {
    if (x.length != lineLength) {
      throw new IllegalArgumentException("expected " + lineLength + " values, not " + x.length);
    }
    DotProducts products = new DotProducts(x);
    Rational[] result = new Rational[lineCount()];
    for (int line = 0; line < result.length; line++) {
      result[line] = dot(line, products);
    }
    return result;
  }

  SparseMatrix transpose() {
    SparseMatrix known = transpose;
    if (known == null) {
      known = computeTranspose();
      transpose = known;
    }
    return known;
  }

  private SparseMatrix computeTranspose() {
    int[] lineOfEntry = new int[index.length];
    for (int line = 0; line < lineCount(); line++) {
      Arrays.fill(lineOfEntry, start[line], start[line + 1], line);
    }
    return group(lineLength, lineCount(), index, lineOfEntry, value, index.length);
  }

  /** Groups the first count entries by their line, and keeps their order within each. */
  private static SparseMatrix group(
      int lineCount, int lineLength, int[] lines, int[] indices, Rational[] values, int count) {
    int[] start = new int[lineCount + 1];
    for (int from = 0; from < count; from += SLICE) {
      countLines(lines, from, Math.min(from + SLICE, count), start);
    }
    for (int line = 0; line < lineCount; line++) {
      start[line + 1] += start[line];
    }
    SparseMatrix matrix = new SparseMatrix(lineLength, start, new int[count], new Rational[count]);
    int[] next = start.clone();
    for (int from = 0; from < count; from += SLICE) {
      matrix.place(lines, indices, values, from, Math.min(from + SLICE, count), next);
    }
    return matrix;
  }

  private static void countLines(int[] lines, int from, int to, int[] start) {
    for (int k = from; k < to; k++) {
      start[lines[k] + 1]++;
    }
  }

  private void place(int[] lines, int[] indices, Rational[] values, int from, int to, int[] next) {
    for (int k = from; k < to; k++) {
      int place = next[lines[k]]++;
      index[place] = indices[k];
      value[place] = values[k];
    }
  }

  boolean sameAs(SparseMatrix other) {
    return Arrays.equals(start, other.start)
        && Arrays.equals(index, other.index)
        && Arrays.equals(value, other.value);
  }
}
