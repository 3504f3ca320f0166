package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.IndexSet;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;

/**
 * A full-length vector with a list of where its nonzeros may be. All other elements are zero.
 *
 * @param <S> the field's boxed number
 */
public final class SparseVector<S> {
  private final Vector<S> values;
  private final int[] indices;
  private int count;

  /** A vector of zeros. */
  public SparseVector(Field<S> field, int length) {
    values = field.vector(length);
    indices = new int[length];
  }

  /** The elements. Whoever makes one nonzero must see that it is listed. */
  public Vector<S> values() {
    return values;
  }

  /** The list, in its first {@link #count} places. */
  public int[] indices() {
    return indices;
  }

  /** The length of the list. */
  public int count() {
    return count;
  }

  /** Lists an element that is not yet listed. */
  public void list(int index) {
    indices[count++] = index;
  }

  /** Replaces the list by the members of a set, and empties the set. */
  public void listAll(IndexSet members) {
    count = members.drainTo(indices);
  }

  /** Replaces the list by a scan of all elements. */
  public void listNonzeros() {
    double[] approximations = values.approximations();
    int found = 0;
    for (int i = 0; i < approximations.length; i++) {
      indices[found] = i;
      // Without a branch: the nonzeros of a fairly dense vector are unpredictable.
      long magnitude = Double.doubleToRawLongBits(approximations[i]) & Long.MAX_VALUE;
      found += (int) (-magnitude >>> 63);
    }
    count = found;
  }

  /** Makes every element zero. */
  public void clear() {
    if (count > indices.length / 4) {
      values.clearRange(0, indices.length);
    } else {
      values.clearAt(indices, count);
    }
    count = 0;
  }

  /** Becomes one line of a matrix. */
  public void load(SparseLines<S> lines, int line) {
    clear();
    int[] at = lines.indices();
    for (int k = lines.start(line), end = lines.end(line); k < end; k++) {
      values.copy(at[k], lines.values(), k);
      list(at[k]);
    }
  }

  /** Becomes a copy of another vector of the same length. */
  public void load(SparseVector<S> source) {
    clear();
    count = source.count;
    System.arraycopy(source.indices, 0, indices, 0, count);
    values.copyAt(indices, source.values, indices, count);
  }

  /** The sum of the squared elements, in double. */
  public double squaredNorm() {
    double[] approximations = values.approximations();
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double value = approximations[indices[k]];
      sum += value * value;
    }
    return sum;
  }

  /** The largest magnitude of an element, in double. */
  public double largest() {
    double[] approximations = values.approximations();
    double largest = 0;
    for (int k = 0; k < count; k++) {
      double magnitude = Math.abs(approximations[indices[k]]);
      largest = magnitude > largest ? magnitude : largest;
    }
    return largest;
  }
}
