package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import java.util.Arrays;

/** A square rational matrix by rows: row i has the entries start(i) ≤ k &lt; start(i + 1). */
final class SparseRows {
  private final int[] starts;
  private final int[] columns;
  private final Rational[] values;

  SparseRows(int[] starts, int[] columns, Rational[] values) {
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  int size() {
    return starts.length - 1;
  }

  int start(int row) {
    return starts[row];
  }

  int end(int row) {
    return starts[row + 1];
  }

  int entryCount() {
    return starts[size()];
  }

  int column(int entry) {
    return columns[entry];
  }

  Rational value(int entry) {
    return values[entry];
  }

  SparseRows transpose() {
    int[] firsts = new int[starts.length];
    for (int k = 0; k < entryCount(); k++) {
      firsts[columns[k] + 1]++;
    }
    for (int j = 0; j < size(); j++) {
      firsts[j + 1] += firsts[j];
    }
    int[] next = firsts.clone();
    int[] rows = new int[entryCount()];
    Rational[] moved = new Rational[entryCount()];
    for (int i = 0; i < size(); i++) {
      for (int k = start(i); k < end(i); k++) {
        int entry = next[columns[k]]++;
        rows[entry] = i;
        moved[entry] = values[k];
      }
    }
    return new SparseRows(firsts, rows, moved);
  }

  /** Returns the square part with the given rows and columns, in their order. */
  SparseRows part(int[] keptRows, int[] keptColumns) {
    int[] places = new int[size()];
    Arrays.fill(places, -1);
    for (int j = 0; j < keptColumns.length; j++) {
      places[keptColumns[j]] = j;
    }
    int[] firsts = new int[keptRows.length + 1];
    int[] at = new int[entryCount()];
    Rational[] kept = new Rational[entryCount()];
    int count = 0;
    for (int i = 0; i < keptRows.length; i++) {
      for (int k = start(keptRows[i]); k < end(keptRows[i]); k++) {
        if (places[columns[k]] >= 0) {
          at[count] = places[columns[k]];
          kept[count++] = values[k];
        }
      }
      firsts[i + 1] = count;
    }
    return new SparseRows(firsts, at, kept);
  }
}
