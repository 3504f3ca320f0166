package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix stored by lines, which are columns, or rows in its transpose. Line j holds
 * the entries from start[j] to start[j + 1], by rising index, with no zero and no repeat.
 */
final class SparseMatrix {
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
    int[] starts = bucketStarts(index, index.length, lineLength);
    SparseMatrix result =
        new SparseMatrix(lineCount(), starts, new int[index.length], new Rational[index.length]);
    int[] next = starts.clone();
    for (int line = 0; line < lineCount(); line++) {
      scatter(line, next, result);
    }
    return result;
  }

  private void scatter(int line, int[] next, SparseMatrix target) {
    for (int k = start[line]; k < start[line + 1]; k++) {
      int place = next[index[k]]++;
      target.index[place] = line;
      target.value[place] = value[k];
    }
  }

  /** Returns where each bucket begins when the first count keys are sorted, and then count. */
  static int[] bucketStarts(int[] keys, int count, int buckets) {
    int[] starts = new int[buckets + 1];
    for (int k = 0; k < count; k++) {
      starts[keys[k] + 1]++;
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    return starts;
  }

  boolean sameAs(SparseMatrix other) {
    return Arrays.equals(start, other.start)
        && Arrays.equals(index, other.index)
        && Arrays.equals(value, other.value);
  }
}
