package io.quadflux.lu;

import static io.quadflux.lu.CountBuckets.NONE;

import io.quadflux.arith.SparseLines;

/**
 * The second stage of a factorization: pivots chosen for sparsity among those that are stable.
 *
 * <p>A pivot a(i,j) satisfies |a(i,j)| ≥ max |a(·,j)| / factorTolerance. Among such entries in the
 * shortest few rows and columns it has the least Markowitz count (r(i) − 1)(c(j) − 1). See Suhl and
 * Suhl, "Computing sparse LU factorizations for large-scale linear programming bases" (1990).
 */
final class Markowitz<S> {
  /** Searching more lines than this costs more than the fill it saves (Zlatev, 1980). */
  private static final int SEARCH_LIMIT = 4;

  /** From this density on, vectorised dense elimination is the faster and adds little fill. */
  private static final double DENSE = 0.3;

  /** Under this order the dense stage does not pay for its set-up. */
  private static final int SMALLEST_DENSE = 24;

  private final Nucleus<S> nucleus;
  private final LuSettings settings;
  private int bestColumn;
  private int bestEntry;
  private long bestCount;
  private double bestStability;

  Markowitz(Nucleus<S> nucleus, LuSettings settings) {
    this.nucleus = nucleus;
    this.settings = settings;
  }

  /** Eliminates until the nucleus is empty or dense, discarding dependent columns. */
  void eliminate() {
    while (nucleus.activeColumns() > 0 && !isDense()) {
      search();
      if (bestEntry == NONE) {
        nucleus.discard(bestColumn);
      } else {
        nucleus.eliminate(bestColumn, bestEntry);
      }
    }
  }

  private boolean isDense() {
    double order = nucleus.activeColumns();
    return order >= SMALLEST_DENSE && nucleus.activeEntries() > DENSE * order * order;
  }

  /** Finds the best pivot, or a dependent column, which it marks by leaving no entry. */
  private void search() {
    bestColumn = nucleus.columnBuckets().first(0);
    bestEntry = NONE;
    bestCount = Long.MAX_VALUE;
    if (bestColumn != NONE) {
      return;
    }
    CountBuckets columns = nucleus.columnBuckets();
    CountBuckets rows = nucleus.rowBuckets();
    int searched = 0;
    for (int count = 1; ; count++) {
      long least = count - 1L;
      for (int column = columns.first(count); column != NONE; column = columns.next(column)) {
        if (isDependent(column)) {
          bestColumn = column;
          bestEntry = NONE;
          return;
        }
        searchColumn(column);
        if (++searched >= SEARCH_LIMIT || bestCount <= least * least) {
          return;
        }
      }
      for (int row = rows.first(count), next; row != NONE; row = next) {
        next = rows.next(row);
        searchRow(row);
        if (bestEntry == NONE) {
          rows.move(row, 0); // No stable entry: out of the search until the row next changes.
        } else if (++searched >= SEARCH_LIMIT || bestCount <= least * count) {
          return;
        }
      }
      if (bestCount <= (long) count * count || (bestEntry != NONE && isLongest(count))) {
        return;
      }
    }
  }

  private boolean isLongest(int count) {
    return count >= nucleus.activeColumns();
  }

  private boolean isDependent(int column) {
    return !(nucleus.largest(column) > settings.singular() * nucleus.largestAtStart(column));
  }

  private void searchColumn(int column) {
    SparseLines<S> columns = nucleus.columns();
    long others = nucleus.columnCount(column) - 1L;
    for (int k = nucleus.activeStart(column); k < columns.end(column); k++) {
      long count = others * (nucleus.columnsInRow().length(columns.indices()[k]) - 1);
      if (count <= bestCount) {
        consider(column, k, count);
      }
    }
  }

  private void searchRow(int row) {
    IndexLists pattern = nucleus.columnsInRow();
    long others = pattern.length(row) - 1L;
    for (int k = pattern.start(row); k < pattern.end(row); k++) {
      int column = pattern.at(k);
      long count = others * (nucleus.columnCount(column) - 1);
      if (count < bestCount && !isDependent(column)) {
        consider(column, nucleus.entry(column, row), count);
      }
    }
  }

  private void consider(int column, int entry, long count) {
    double magnitude = nucleus.magnitude(entry);
    double largest = nucleus.largest(column);
    double stability = magnitude == largest ? 1 : magnitude / largest;
    boolean stable = stability * settings.factorTolerance() >= 1;
    if (stable && (count < bestCount || stability > bestStability)) {
      bestColumn = column;
      bestEntry = entry;
      bestCount = count;
      bestStability = stability;
    }
  }
}
