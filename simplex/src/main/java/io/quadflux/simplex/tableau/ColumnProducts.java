package io.quadflux.simplex.tableau;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The products −yᵀa(j) of a dense y with the priced columns, in slices that two threads can share.
 * Each product is one sum, so the bits do not depend on who computes it.
 */
final class ColumnProducts<S> {
  private static final int SLICES = 16;

  private final SparseLines<S> columns;
  private final PricedRows<S> rows;
  private final Vector<S> y;
  private final Vector<S> result;

  /** The first column of each slice; all have about as many entries. */
  private final int[] boundaries = new int[SLICES + 1];

  private final AtomicInteger taken = new AtomicInteger(SLICES);
  private final AtomicInteger done = new AtomicInteger();

  ColumnProducts(SparseLines<S> columns, PricedRows<S> rows, Vector<S> y, Vector<S> result) {
    this.columns = columns;
    this.rows = rows;
    this.y = y;
    this.result = result;
    long entries = columns.entryCount();
    for (int slice = 1, j = 0; slice <= SLICES; slice++) {
      while (j < columns.count() && (long) columns.start(j) * SLICES <= entries * slice) {
        j++;
      }
      boundaries[slice] = j;
    }
  }

  /** Opens the slices, for a result that is zero. */
  void begin() {
    done.set(0);
    taken.set(0);
  }

  /** Computes slices until none is open. Any thread may call this at any time. */
  void help() {
    while (taken.get() < SLICES) {
      int slice = taken.getAndIncrement();
      if (slice < SLICES) {
        try {
          compute(boundaries[slice], boundaries[slice + 1]);
        } finally {
          done.incrementAndGet();
        }
      }
    }
  }

  /** Returns when all slices are computed. */
  void finish() {
    help();
    while (done.get() < SLICES) {
      Thread.onSpinWait();
    }
  }

  private void compute(int from, int to) {
    for (int j = from; j < to; j++) {
      if (rows.holds(j)) {
        result.subtractDot(
            j, columns.indices(), columns.values(), columns.start(j), columns.end(j), y);
      }
    }
  }
}
