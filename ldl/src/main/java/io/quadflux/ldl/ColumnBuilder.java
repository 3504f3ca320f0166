package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.ldl.Layout.Panel;
import io.quadflux.ldl.Layout.Update;

/**
 * Computes a column as that of the matrix less what earlier pivots contribute to it. Several of
 * these can share a panel's columns out, each on its own thread, and each column gets the same
 * bits.
 */
final class ColumnBuilder<S> {
  private final SparseLines<S> matrix;
  private final PermutedEntries entries;
  private final Factors<S> factors;
  private final Layout layout;

  /** The column at work, by position; zero between columns. */
  private final Vector<S> scattered;

  private final Vector<S> multipliers;
  private final Vector<S> sum;

  /** For each row of the source at work, its index in the target. */
  private final int[] targets;

  ColumnBuilder(SparseLines<S> matrix, PermutedEntries entries, Factors<S> factors, int tallest) {
    Field<S> field = matrix.values().field();
    this.matrix = matrix;
    this.entries = entries;
    this.factors = factors;
    layout = factors.layout;
    scattered = field.vector(matrix.count());
    multipliers = field.vector(Layout.PANEL);
    sum = field.vector(tallest);
    targets = new int[tallest];
  }

  void buildSparse(int p) {
    scatter(p);
    if (layout.work[p] > 0) {
      for (Update update : layout.updates.get(p)) {
        Panel source = update.source();
        sum.clearRange(0, update.high());
        apply(sum, update.low(), source.first(), source.width());
        scattered.addAt(source.rows(), update.high(), sum, 0);
      }
    }
    for (int k = layout.starts[p], end = layout.starts[p + 1]; k < end; k++) {
      factors.pool.copy(k, scattered, layout.rows[k]);
      scattered.clear(layout.rows[k]);
    }
  }

  /**
   * Builds, as far as they depend on positions before their panel, the columns whose position
   * leaves a remainder of share.
   *
   * @param places by position, the index among the panel's rows
   * @param shares a power of two
   */
  void buildShare(Panel panel, int[] places, int share, int shares) {
    for (int p = panel.first(); p < panel.end(); p++) {
      if ((p & (shares - 1)) == share) {
        Vector<S> column = factors.columns.get(p);
        scatter(p);
        column.gather(0, scattered, panel.rows(), column.length());
        scattered.clearAt(panel.rows(), column.length());
      }
    }
    for (Update update : layout.updates.get(panel.first())) {
      applyToShare(update, places, share, shares);
    }
  }

  /** The matrix's column, less what the sparse columns contribute. */
  private void scatter(int p) {
    for (int e = entries.starts[p], end = entries.starts[p + 1]; e < end; e++) {
      scattered.copy(entries.rows[e], matrix.values(), entries.places[e]);
    }
    for (int k = layout.rowStarts[p], end = layout.rowStarts[p + 1]; k < end; k++) {
      int place = layout.rowPlaces[k];
      int source = layout.rowColumns[k];
      multipliers.copy(0, factors.pool, place);
      multipliers.multiply(0, factors.inversePivots, source);
      scattered.subtractSparse(
          layout.rows, factors.pool, layout.starts[source], place + 1, multipliers, 0);
    }
  }

  private void applyToShare(Update update, int[] places, int share, int shares) {
    Panel source = update.source();
    int[] rows = source.rows();
    boolean aligned = places[rows[update.high() - 1]] == update.high() - 1;
    for (int k = 0; k < update.high() && !aligned; k++) {
      targets[k] = places[rows[k]];
    }
    for (int q = update.low(); q < update.high(); q++) {
      if ((rows[q] & (shares - 1)) != share) {
        continue;
      }
      Vector<S> column = factors.columns.get(rows[q]);
      if (aligned) {
        apply(column, q, source.first(), source.width());
      } else {
        sum.clearRange(0, q + 1);
        apply(sum, q, source.first(), source.width());
        column.addAt(targets, q + 1, sum, 0);
      }
    }
  }

  /** Applies a run of one panel's pivots to a column that has their rows up to the index q. */
  void apply(Vector<S> column, int q, int first, int count) {
    for (int k = 0; k < count; k++) {
      multipliers.copy(k, factors.columns.get(first + k), q);
      multipliers.multiply(k, factors.inversePivots, first + k);
    }
    column.subtractCombination(q + 1, factors.columns, first, count, multipliers);
  }
}
