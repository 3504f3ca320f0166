package io.quadflux.ldl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where the columns of L D are kept, and which earlier ones change each.
 *
 * <p>A column's rows are positions in falling order, so its pivot comes last. The columns of a
 * narrow supernode are <em>sparse</em>, and follow one another in one pool. A wide supernode is cut
 * into <em>panels</em>, whose columns are vectors of their own. Thus every dense kernel runs over
 * the same indices of its arrays, which the JIT needs in order to vectorise it.
 */
final class Layout {
  /** So many columns stay in the cache while they are applied to others. */
  static final int PANEL = 32;

  /** A supernode of fewer columns gains nothing from dense kernels. */
  static final int WIDE = 4;

  /** The positions from first to under end; the first has a column of all height rows. */
  @SuppressWarnings("ArrayRecordComponent") // A panel is never compared.
  record Panel(int first, int end, int[] rows, int height) {
    int width() {
      return end - first;
    }

    /** The number of rows that are not its own pivots. */
    int rest() {
      return height - width();
    }
  }

  /** A source's rows with the indices from low to under high are pivots of the target. */
  record Update(Panel source, int low, int high) {}

  final List<Panel> panels = new ArrayList<>();

  /** By position: the rows of its supernode, and its place in the pool; empty if in a panel. */
  final int[][] fronts;

  final int[] starts;

  /** By place in the pool, its row. */
  final int[] rows;

  /** By position: the places in the pool that lie in its row, and their columns. */
  final int[] rowStarts;

  final int[] rowPlaces;
  final int[] rowColumns;

  /** By the position of a sparse column, or the first of a panel: what panels contribute to it. */
  final List<List<Update>> updates;

  /** By the same position, the multiply-subtracts that earlier columns cost it. */
  final long[] work;

  /** By position: the first of its panel, or itself. */
  private final int[] leaders;

  Layout(Supernodes supernodes) {
    int n = supernodes.order.length;
    fronts = new int[n][];
    starts = new int[n + 1];
    leaders = new int[n];
    work = new long[n];
    for (int s = 0, first = 0; s < supernodes.fronts.size(); first += supernodes.widths[s++]) {
      add(supernodes.fronts.get(s), first, supernodes.widths[s]);
    }
    rows = new int[starts[n]];
    rowStarts = new int[n + 2];
    for (int p = 0; p < n; p++) {
      System.arraycopy(fronts[p], 0, rows, starts[p], starts[p + 1] - starts[p]);
      for (int k = starts[p]; k < starts[p + 1] - 1; k++) {
        rowStarts[rows[k] + 2]++;
      }
    }
    for (int p = 0; p < n; p++) {
      rowStarts[p + 2] += rowStarts[p + 1];
    }
    rowPlaces = new int[rowStarts[n + 1]];
    rowColumns = new int[rowPlaces.length];
    for (int p = 0; p < n; p++) {
      indexByRows(p);
    }
    updates = new ArrayList<>(Collections.nCopies(n, List.of()));
    panels.forEach(this::listUpdatesFrom);
  }

  private void add(int[] front, int first, int width) {
    for (int k = 0; k < width; k++) {
      int p = first + k;
      fronts[p] = front;
      starts[p + 1] = Math.addExact(starts[p], width < WIDE ? front.length - k : 0);
      leaders[p] = width < WIDE ? p : p - k % PANEL;
      if (width >= WIDE && leaders[p] == p) {
        panels.add(new Panel(p, Math.min(p + PANEL, first + width), front, front.length - k));
      }
    }
  }

  private void indexByRows(int column) {
    for (int k = starts[column]; k < starts[column + 1] - 1; k++) {
      int next = rowStarts[rows[k] + 1]++;
      rowPlaces[next] = k;
      rowColumns[next] = column;
      work[leaders[rows[k]]] += WIDE * (k - starts[column] + 1L);
    }
  }

  private void listUpdatesFrom(Panel source) {
    for (int high = source.rest(), low; high > 0; high = low) {
      int target = leaders[source.rows()[high - 1]];
      low = high - 1;
      while (low > 0 && leaders[source.rows()[low - 1]] == target) {
        low--;
      }
      if (updates.get(target).isEmpty()) {
        updates.set(target, new ArrayList<>());
      }
      updates.get(target).add(new Update(source, low, high));
      work[target] += (long) source.width() * high * (high - low);
    }
  }
}
