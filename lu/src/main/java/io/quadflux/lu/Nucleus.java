package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.Arrays;

/**
 * The part of the basis that is still to be factorized, and Gaussian elimination on it.
 *
 * <p>Values are held by columns and only the pattern by rows. Each column begins with its entries
 * in rows pivoted already, which will go to U; the rest are its <em>active</em> entries.
 */
final class Nucleus<S> {
  private static final double UNKNOWN = -1;

  private final Factors<S> factors;
  private final double[] rowWeights;
  private final SparseLines<S> columns;
  private final IndexLists columnsInRow;
  private final CountBuckets columnBuckets;
  private final CountBuckets rowBuckets;

  /** By column: its slot, its number of finished entries, and its largest active magnitude. */
  private final int[] slots;

  private final int[] finished;
  private final double[] largest;
  private final double[] largestAtStart;

  /** By row: 1 + its place among the current multipliers, or 0. */
  private final int[] multiplierOfRow;

  /** By multiplier: the entry that it changes in the column being updated. */
  private final int[] targets;

  private final Vector<S> multipliers;
  private final Vector<S> scratch;
  private int activeColumns;
  private long activeEntries;
  private long work;

  Nucleus(Field<S> field, Factors<S> factors, double[] rowWeights) {
    this.rowWeights = rowWeights;
    int size = factors.size();
    this.factors = factors;
    columns = new SparseLines<>(field, 0, 0);
    columnsInRow = new IndexLists(size);
    columnBuckets = new CountBuckets(size);
    rowBuckets = new CountBuckets(size);
    slots = new int[size];
    finished = new int[size];
    largest = new double[size];
    largestAtStart = new double[size];
    multiplierOfRow = new int[size];
    targets = new int[size];
    multipliers = field.vector(size);
    scratch = field.vector(1);
  }

  /** Copies the columns that have no pivot yet. */
  void load(SparseLines<S> matrix, int[] basis) {
    activeColumns = factors.size() - factors.pivotCount();
    activeEntries = 0;
    work = 0;
    columns.clear();
    columnsInRow.clear();
    columnBuckets.clear(activeColumns);
    rowBuckets.clear(activeColumns);
    for (int slot = 0; slot < basis.length; slot++) {
      if (factors.positionOfSlot(slot) == Factors.UNPIVOTED) {
        loadColumn(slot, matrix, basis[slot]);
      }
    }
    for (int row = 0; row < factors.size(); row++) {
      if (factors.positionOfRow(row) == Factors.UNPIVOTED) {
        columnsInRow.open(row, 2 * multiplierOfRow[row] + 2);
        rowBuckets.add(row, multiplierOfRow[row]);
        multiplierOfRow[row] = 0;
      }
    }
    for (int column = 0; column < activeColumns; column++) {
      for (int k = activeStart(column); k < columns.end(column); k++) {
        columnsInRow.add(columns.indices()[k], column);
      }
    }
  }

  /** Counts each row's entries in {@code multiplierOfRow}, which is free before elimination. */
  private void loadColumn(int slot, SparseLines<S> matrix, int source) {
    int length = matrix.length(source);
    int column = columns.addLine(length + length / 2 + 4);
    int front = columns.extend(column, length);
    int back = front + length;
    for (int k = matrix.start(source); k < matrix.end(source); k++) {
      int row = matrix.indices()[k];
      boolean active = factors.positionOfRow(row) == Factors.UNPIVOTED;
      int entry = active ? --back : front++;
      columns.indices()[entry] = row;
      columns.values().copy(entry, matrix.values(), k);
      multiplierOfRow[row] += active ? 1 : 0;
    }
    slots[column] = slot;
    finished[column] = front - columns.start(column);
    largest[column] = UNKNOWN;
    largestAtStart[column] = largest(column);
    columnBuckets.add(column, columnCount(column));
    activeEntries += columnCount(column);
    work += length;
  }

  SparseLines<S> columns() {
    return columns;
  }

  IndexLists columnsInRow() {
    return columnsInRow;
  }

  CountBuckets columnBuckets() {
    return columnBuckets;
  }

  CountBuckets rowBuckets() {
    return rowBuckets;
  }

  int activeColumns() {
    return activeColumns;
  }

  long activeEntries() {
    return activeEntries;
  }

  /** The number of entries that loading and elimination have passed over. */
  long work() {
    return work;
  }

  int slot(int column) {
    return slots[column];
  }

  int activeStart(int column) {
    return columns.start(column) + finished[column];
  }

  int columnCount(int column) {
    return columns.length(column) - finished[column];
  }

  double largestAtStart(int column) {
    return largestAtStart[column];
  }

  double rowWeight(int row) {
    return rowWeights[row];
  }

  /** The magnitude of an entry, weighted for its row. */
  double magnitude(int entry) {
    return Math.abs(columns.values().approximations()[entry])
        * rowWeights[columns.indices()[entry]];
  }

  /** The largest magnitude among a column's active entries. */
  double largest(int column) {
    if (largest[column] == UNKNOWN) {
      double found = 0;
      for (int k = activeStart(column), end = columns.end(column); k < end; k++) {
        double magnitude = magnitude(k);
        found = magnitude > found ? magnitude : found;
      }
      largest[column] = found;
    }
    return largest[column];
  }

  /** A column's active entry in a row where it has one. */
  int entry(int column, int row) {
    int[] rows = columns.indices();
    int k = activeStart(column);
    while (rows[k] != row) {
      k++;
    }
    return k;
  }

  /** Takes a column out without a pivot. */
  void discard(int column) {
    withdraw(column);
    recountRowsOf(column);
  }

  /** Pivots on an active entry, and updates the columns that the pivot row meets. */
  void eliminate(int column, int pivotEntry) {
    int row = columns.indices()[pivotEntry];
    int from = columns.start(column);
    int to = columns.end(column);
    int position =
        factors.pivot(slots[column], columns.indices(), columns.values(), from, to, pivotEntry);
    withdraw(column);
    SparseLines<S> lower = factors.lower().lines();
    int first = lower.start(position);
    int count = lower.length(position);
    multipliers.copyRange(0, lower.values(), first, count);
    for (int k = 0; k < count; k++) {
      multiplierOfRow[lower.indices()[first + k]] = k + 1;
    }
    for (int k = columnsInRow.start(row); k < columnsInRow.end(row); k++) {
      update(columnsInRow.at(k), row, lower.indices(), first, count);
    }
    for (int k = 0; k < count; k++) {
      multiplierOfRow[lower.indices()[first + k]] = 0;
    }
    recountRowsOf(column);
    rowBuckets.remove(row);
  }

  private void withdraw(int column) {
    columnBuckets.remove(column);
    for (int k = activeStart(column); k < columns.end(column); k++) {
      columnsInRow.remove(columns.indices()[k], column);
    }
    activeColumns--;
    activeEntries -= columnCount(column);
  }

  private void recountRowsOf(int column) {
    for (int k = activeStart(column); k < columns.end(column); k++) {
      int row = columns.indices()[k];
      rowBuckets.move(row, columnsInRow.length(row));
    }
  }

  /** Subtracts from a column the multipliers times its entry in the pivot row. */
  private void update(int column, int pivotRow, int[] multiplierRows, int first, int count) {
    finishEntry(column, entry(column, pivotRow));
    if (count > 0 && columns.values().approximations()[activeStart(column) - 1] != 0) {
      int missing = count - locateTargets(column, count);
      if (missing > 0) {
        fillIn(column, missing, multiplierRows, first, count);
      }
      Vector<S> values = columns.values();
      values.subtractSparse(targets, multipliers, 0, count, values, activeStart(column) - 1);
    }
    largest[column] = UNKNOWN;
    columnBuckets.move(column, columnCount(column));
    work += columnCount(column) + count + 8;
  }

  private void finishEntry(int column, int entry) {
    int front = activeStart(column);
    int[] rows = columns.indices();
    int row = rows[entry];
    rows[entry] = rows[front];
    rows[front] = row;
    Vector<S> values = columns.values();
    scratch.copy(0, values, entry);
    values.copy(entry, values, front);
    values.copy(front, scratch, 0);
    finished[column]++;
    activeEntries--;
  }

  /** Finds each multiplier's entry in a column, or -1, and returns how many it found. */
  private int locateTargets(int column, int count) {
    Arrays.fill(targets, 0, count, -1);
    int[] rows = columns.indices();
    int found = 0;
    for (int k = activeStart(column), end = columns.end(column); k < end; k++) {
      int multiplier = multiplierOfRow[rows[k]];
      if (multiplier != 0) {
        targets[multiplier - 1] = k;
        found++;
      }
    }
    return found;
  }

  private void fillIn(int column, int missing, int[] multiplierRows, int first, int count) {
    int oldStart = columns.start(column);
    int entry = columns.extend(column, missing);
    int moved = columns.start(column) - oldStart;
    columns.values().clearRange(entry, entry + missing);
    int[] rows = columns.indices();
    for (int k = 0; k < count; k++) {
      if (targets[k] < 0) {
        rows[entry] = multiplierRows[first + k];
        columnsInRow.add(rows[entry], column);
        targets[k] = entry++;
      } else {
        targets[k] += moved;
      }
    }
    activeEntries += missing;
  }
}
