package io.quadflux.refine.exact;

import java.util.Arrays;

/**
 * An order of a square matrix's rows and columns that shows its triangular parts.
 *
 * <p>Position p pairs {@code row(p)} with {@code column(p)}. Before {@link #nucleusStart} a row has
 * entries only in its own and earlier columns, so these unknowns follow by forward substitution.
 * From {@link #nucleusEnd} on a column has entries only in its own and later rows, so these follow
 * by substitution once the nucleus between the two is solved.
 */
final class Singletons {
  private final int[] rows;
  private final int[] columns;
  private final int nucleusStart;
  private final int nucleusEnd;

  Singletons(SparseRows matrix, SparseRows transpose) {
    int size = matrix.size();
    rows = new int[size];
    columns = new int[size];
    boolean[] rowTaken = new boolean[size];
    boolean[] columnTaken = new boolean[size];
    nucleusStart = peel(matrix, transpose, rowTaken, columnTaken, rows, columns);
    int[] lastRows = new int[size];
    int[] lastColumns = new int[size];
    nucleusEnd = size - peel(transpose, matrix, columnTaken, rowTaken, lastColumns, lastRows);
    complete(rows, rowTaken, lastRows);
    complete(columns, columnTaken, lastColumns);
  }

  int row(int position) {
    return rows[position];
  }

  int column(int position) {
    return columns[position];
  }

  int nucleusStart() {
    return nucleusStart;
  }

  int nucleusEnd() {
    return nucleusEnd;
  }

  int[] nucleusRows() {
    return Arrays.copyOfRange(rows, nucleusStart, nucleusEnd);
  }

  int[] nucleusColumns() {
    return Arrays.copyOfRange(columns, nucleusStart, nucleusEnd);
  }

  /** Takes lines with one entry left, each with the line that crosses it there, and counts them. */
  private static int peel(
      SparseRows lines,
      SparseRows crossings,
      boolean[] lineTaken,
      boolean[] crossingTaken,
      int[] takenLines,
      int[] takenCrossings) {
    int[] left = new int[lines.size()];
    int[] queue = new int[lines.size()];
    int queued = 0;
    for (int line = 0; line < lines.size(); line++) {
      for (int k = lines.start(line); k < lines.end(line); k++) {
        left[line] += crossingTaken[lines.column(k)] ? 0 : 1;
      }
      if (left[line] == 1 && !lineTaken[line]) {
        queue[queued++] = line;
      }
    }
    int count = 0;
    for (int next = 0; next < queued; next++) {
      int line = queue[next];
      if (left[line] == 0) {
        continue;
      }
      int entry = lines.start(line);
      while (crossingTaken[lines.column(entry)]) {
        entry++;
      }
      int crossing = lines.column(entry);
      lineTaken[line] = true;
      crossingTaken[crossing] = true;
      takenLines[count] = line;
      takenCrossings[count++] = crossing;
      for (int k = crossings.start(crossing); k < crossings.end(crossing); k++) {
        int other = crossings.column(k);
        if (--left[other] == 1 && !lineTaken[other]) {
          queue[queued++] = other;
        }
      }
    }
    return count;
  }

  /** Appends the nucleus to an order, and then the lines that go last, the first taken last. */
  private void complete(int[] order, boolean[] taken, int[] last) {
    int position = nucleusStart;
    for (int line = 0; line < order.length; line++) {
      if (!taken[line]) {
        order[position++] = line;
      }
    }
    for (; position < order.length; position++) {
      order[position] = last[order.length - 1 - position];
    }
  }
}
