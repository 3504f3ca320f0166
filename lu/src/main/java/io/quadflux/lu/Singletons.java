package io.quadflux.lu;

import io.quadflux.arith.SparseLines;
import java.util.Arrays;

/**
 * The first stage of a factorization: pivots that are alone in their column or in their row.
 *
 * <p>They change no other entry, so they cause no fill and no growth and need no threshold. What
 * they leave is the nucleus.
 */
final class Singletons<S> {
  private final SparseLines<S> matrix;
  private final Factors<S> factors;
  private final IndexLists slotsInRow;
  private final int[] rowCounts;
  private final int[] slotCounts;
  private final int[] queue;
  private long entries;

  Singletons(SparseLines<S> matrix, Factors<S> factors) {
    this.matrix = matrix;
    this.factors = factors;
    slotsInRow = new IndexLists(factors.size());
    rowCounts = new int[factors.size()];
    slotCounts = new int[factors.size()];
    queue = new int[factors.size()];
  }

  /** Pivots on all singletons of the given columns, and returns the number of entries met. */
  long eliminate(int[] columns) {
    entries = 0;
    pivotOnSingleEntries(columns);
    countActiveEntries(columns);
    indexActiveRows(columns);
    pivotOnColumnSingletons(columns);
    pivotOnRowSingletons(columns);
    return entries;
  }

  /** The slack columns: taking them first keeps their rows out of the row index. */
  private void pivotOnSingleEntries(int[] columns) {
    for (int slot = 0; slot < columns.length; slot++) {
      int first = matrix.start(columns[slot]);
      if (matrix.length(columns[slot]) == 1 && isActiveRow(matrix.indices()[first])) {
        pivot(slot, columns[slot], first);
      }
    }
  }

  private void countActiveEntries(int[] columns) {
    Arrays.fill(rowCounts, 0);
    for (int slot = 0; slot < columns.length; slot++) {
      slotCounts[slot] = isActiveSlot(slot) ? tally(columns[slot]) : 0;
    }
  }

  private int tally(int column) {
    int[] rows = matrix.indices();
    int count = 0;
    for (int k = matrix.start(column), end = matrix.end(column); k < end; k++) {
      if (isActiveRow(rows[k])) {
        rowCounts[rows[k]]++;
        count++;
      }
    }
    entries += matrix.length(column);
    return count;
  }

  private void indexActiveRows(int[] columns) {
    slotsInRow.clear();
    for (int row = 0; row < rowCounts.length; row++) {
      slotsInRow.open(row, rowCounts[row]);
    }
    for (int slot = 0; slot < columns.length; slot++) {
      if (slotCounts[slot] > 0) {
        index(slot, columns[slot]);
      }
    }
  }

  private void index(int slot, int column) {
    int[] rows = matrix.indices();
    for (int k = matrix.start(column), end = matrix.end(column); k < end; k++) {
      if (isActiveRow(rows[k])) {
        slotsInRow.add(rows[k], slot);
      }
    }
  }

  private void pivotOnColumnSingletons(int[] columns) {
    int[] rows = matrix.indices();
    int queued = enqueueOnes(slotCounts);
    for (int next = 0; next < queued; next++) {
      int slot = queue[next];
      if (slotCounts[slot] == 0) {
        continue;
      }
      int entry = matrix.start(columns[slot]);
      while (!isActiveRow(rows[entry])) {
        entry++;
      }
      pivot(slot, columns[slot], entry);
      int row = rows[entry];
      rowCounts[row] = 0;
      for (int k = slotsInRow.start(row); k < slotsInRow.end(row); k++) {
        if (--slotCounts[slotsInRow.at(k)] == 1) {
          queue[queued++] = slotsInRow.at(k);
        }
      }
    }
  }

  private void pivotOnRowSingletons(int[] columns) {
    int[] rows = matrix.indices();
    int queued = enqueueOnes(rowCounts);
    for (int next = 0; next < queued; next++) {
      int row = queue[next];
      if (rowCounts[row] == 0) {
        continue;
      }
      int place = slotsInRow.start(row);
      while (!isActiveSlot(slotsInRow.at(place))) {
        place++;
      }
      int column = columns[slotsInRow.at(place)];
      pivot(slotsInRow.at(place), column, matrix.find(column, row));
      for (int k = matrix.start(column); k < matrix.end(column); k++) {
        if (isActiveRow(rows[k]) && --rowCounts[rows[k]] == 1) {
          queue[queued++] = rows[k];
        }
      }
    }
  }

  private int enqueueOnes(int[] counts) {
    int queued = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] == 1) {
        queue[queued++] = i;
      }
    }
    return queued;
  }

  private void pivot(int slot, int column, int entry) {
    factors.pivot(
        slot, matrix.indices(), matrix.values(), matrix.start(column), matrix.end(column), entry);
  }

  private boolean isActiveRow(int row) {
    return factors.positionOfRow(row) == Factors.UNPIVOTED;
  }

  private boolean isActiveSlot(int slot) {
    return factors.positionOfSlot(slot) == Factors.UNPIVOTED;
  }
}
