package io.quadflux.refine.edit;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.Arrays;

/** The nonzeros of one column of a {@link Draft}, by rising row. */
final class DraftColumn {
  private int[] rows = new int[0];
  private Rational[] values = new Rational[0];
  private int count;

  /** Sets an entry, or with zero removes it; returns whether that changed anything. */
  boolean set(int row, Rational value) {
    int k = Arrays.binarySearch(rows, 0, count, row);
    if (k < 0) {
      if (!value.isZero()) {
        insert(-k - 1, row, value);
      }
      return !value.isZero();
    }
    if (value.isZero()) {
      count--;
      System.arraycopy(rows, k + 1, rows, k, count - k);
      System.arraycopy(values, k + 1, values, k, count - k);
      return true;
    }
    boolean differs = !values[k].equals(value);
    values[k] = value;
    return differs;
  }

  private void insert(int k, int row, Rational value) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count + 2);
      values = Arrays.copyOf(values, 2 * count + 2);
    }
    System.arraycopy(rows, k, rows, k + 1, count - k);
    System.arraycopy(values, k, values, k + 1, count - k);
    rows[k] = row;
    values[k] = value;
    count++;
  }

  /** Gives each row its new index, and drops those whose index is negative. */
  void renumber(int[] newRows) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (newRows[rows[k]] >= 0) {
        values[kept] = values[k];
        rows[kept++] = newRows[rows[k]];
      }
    }
    count = kept;
  }

  void addTo(LinearProgram.Builder builder, int column) {
    for (int k = 0; k < count; k++) {
      builder.entry(rows[k], column, values[k]);
    }
  }
}
