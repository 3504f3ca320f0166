package io.quadflux.simplex.crash;

import io.quadflux.arith.SparseLines;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;

/**
 * Replaces logicals of equations, which have to leave the basis anyway, by columns that keep it
 * triangular (after Bixby, "Implementing the simplex method: the initial basis", 1992).
 *
 * <p>Only columns without cost are taken. The duals then stay zero, so the basis is as dual
 * feasible as that of all logicals.
 */
public final class TriangularCrash {
  /** A pivot is at least this fraction of its column's largest entry, to keep the inverse small. */
  private static final double STABILITY = 0.5;

  private TriangularCrash() {}

  /** The starting basis for a scaled program. */
  public static BasisSnapshot of(NumericProgram<?> program) {
    int n = program.columnCount();
    SparseLines<?> columns = program.columns();
    BasisStatus[] statuses = new BasisStatus[program.variableCount()];
    Arrays.fill(statuses, 0, n, BasisStatus.FREE);
    Arrays.fill(statuses, n, statuses.length, BasisStatus.BASIC);
    int[] rowLengths = new int[program.rowCount()];
    for (int k = 0; k < program.entryCount(); k++) {
      rowLengths[columns.indices()[k]]++;
    }
    boolean[] touched = new boolean[program.rowCount()];
    for (long key : candidates(program)) {
      int j = (int) key;
      int row = pivotRow(program, j, touched, rowLengths);
      if (row >= 0) {
        statuses[j] = BasisStatus.BASIC;
        statuses[n + row] = BasisStatus.AT_LOWER;
        for (int k = columns.start(j); k < columns.end(j); k++) {
          touched[columns.indices()[k]] = true;
        }
      }
    }
    return new BasisSnapshot(statuses, BasisSnapshot.NO_CONFLICT);
  }

  /** The columns in the low half of each key: those with fewer bounds first, then the shorter. */
  private static long[] candidates(NumericProgram<?> program) {
    Bounds<?> bounds = program.bounds();
    long[] keys = new long[program.columnCount()];
    int count = 0;
    for (int j = 0; j < keys.length; j++) {
      if (program.costs().approximations()[j] == 0 && !bounds.isFixed(j)) {
        long restraint = (bounds.hasLower(j) ? 1L : 0L) + (bounds.hasUpper(j) ? 1 : 0);
        long length = Math.min(program.columns().length(j), 1 << 20);
        keys[count++] = restraint << 56 | length << 32 | j;
      }
    }
    keys = Arrays.copyOf(keys, count);
    Arrays.sort(keys);
    return keys;
  }

  /** The shortest equation that no chosen column touches and that has a large entry, or -1. */
  private static int pivotRow(NumericProgram<?> program, int j, boolean[] touched, int[] lengths) {
    SparseLines<?> columns = program.columns();
    double[] values = columns.values().approximations();
    double largest = 0;
    for (int k = columns.start(j); k < columns.end(j); k++) {
      largest = Math.max(largest, Math.abs(values[k]));
    }
    int best = -1;
    for (int k = columns.start(j); k < columns.end(j); k++) {
      int row = columns.indices()[k];
      if (!touched[row]
          && program.bounds().isFixed(program.columnCount() + row)
          && Math.abs(values[k]) >= STABILITY * largest
          && (best < 0 || lengths[row] < lengths[best])) {
        best = row;
      }
    }
    return best;
  }
}
