package io.quadflux.simplex.tableau;

import io.quadflux.arith.IndexSet;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.program.NumericProgram;

/**
 * The matrix by rows, holding only the columns that {@link Partition#isPriced} names, so that a
 * product with a sparse vector meets no entry in vain. An entry comes or goes in constant time.
 */
final class PricedRows<S> {
  /** Starting on a row or a column costs as much as so many entries. */
  private static final long WORK_PER_LINE = 4;

  /** Scanning so many results for nonzeros costs as much as listing one entry. */
  private static final int SCAN_RATIO = 4;

  private final SparseLines<S> columns;
  private final SparseLines<S> rows;
  private final Partition partition;
  private final boolean[] held;

  /** The place of each column entry among the rows' entries, and the reverse. */
  private final int[] rowEntryOf;

  private final int[] columnEntryOf;
  private final IndexSet touched;
  private int heldEntries;

  PricedRows(NumericProgram<S> program, Partition partition) {
    this.columns = program.columns();
    this.partition = partition;
    rows = new SparseLines<>(program.field(), program.rowCount(), program.entryCount());
    held = new boolean[program.variableCount()];
    rowEntryOf = new int[program.entryCount()];
    columnEntryOf = new int[program.entryCount()];
    touched = new IndexSet(program.variableCount());
    int[] lengths = new int[program.rowCount()];
    for (int k = 0; k < rowEntryOf.length; k++) {
      lengths[columns.indices()[k]]++;
    }
    for (int length : lengths) {
      rows.addLine(length);
    }
  }

  /** Catches up with any change of the partition or the bounds. */
  void followAll() {
    for (int j = 0; j < held.length; j++) {
      follow(j);
    }
  }

  /** Catches up with a change of one variable. */
  void follow(int j) {
    if (held[j] == partition.isPriced(j)) {
      return;
    }
    held[j] = !held[j];
    heldEntries += held[j] ? columns.length(j) : -columns.length(j);
    for (int k = columns.start(j), end = columns.end(j); k < end; k++) {
      int row = columns.indices()[k];
      if (held[j]) {
        link(k, rows.end(row));
        rows.add(row, j, columns.values(), k);
      } else {
        int vacated = rowEntryOf[k];
        link(columnEntryOf[rows.end(row) - 1], vacated);
        rows.remove(row, vacated);
      }
    }
  }

  private void link(int columnEntry, int rowEntry) {
    rowEntryOf[columnEntry] = rowEntry;
    columnEntryOf[rowEntry] = columnEntry;
  }

  /** target(j) −= yᵀa(j) for each priced variable j. */
  void subtractProduct(SparseVector<S> y, Vector<S> target) {
    for (int k = 0; k < y.count(); k++) {
      int i = y.indices()[k];
      target.subtractSparse(
          rows.indices(), rows.values(), rows.start(i), rows.end(i), y.values(), i);
    }
  }

  boolean holds(int j) {
    return held[j];
  }

  /** About the entries that a product with y meets by rows. */
  long work(SparseVector<S> y) {
    long entries = 0;
    for (int k = 0; k < y.count(); k++) {
      entries += rows.length(y.indices()[k]) + WORK_PER_LINE;
    }
    return entries;
  }

  /** The same by columns, whatever y is. */
  long workByColumns() {
    return heldEntries + WORK_PER_LINE * held.length;
  }

  /** result(j) = −yᵀa(j) for each priced variable j, given the {@link #work}. */
  void negatedProduct(SparseVector<S> y, long entries, SparseVector<S> result) {
    result.clear();
    subtractProduct(y, result.values());
    int[] listed = y.indices();

    if (entries > held.length / SCAN_RATIO) {
      result.listNonzeros();
      return;
    }
    for (int k = 0; k < y.count(); k++) {
      touched.addAll(rows.indices(), rows.start(listed[k]), rows.end(listed[k]));
    }
    result.listAll(touched);
  }
}
