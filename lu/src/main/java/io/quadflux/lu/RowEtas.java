package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.IndexSet;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.Arrays;

/**
 * The row operations R of the updates since the last factorization, with R L⁻¹ P B Qᵀ = U.
 *
 * <p>Update e moves the row at its retired position to position {@code size + e}, and subtracts
 * from it the multiples of later rows that clear it (Forrest and Tomlin, 1972).
 */
final class RowEtas<S> {
  private static final int NONE = -1;

  private final int size;
  private final SparseLines<S> multipliers;
  private final int[] retired;
  private final Vector<S> scale;
  private int entryCount;

  /** For each position, a linked list of the updates that read it. */
  private final int[] firstReader;

  private int[] nextReader = new int[0];
  private int[] readers = new int[0];

  RowEtas(Field<S> field, int size, int limit) {
    this.size = size;
    multipliers = new SparseLines<>(field, limit, size);
    retired = new int[limit];
    firstReader = new int[size + limit];
    scale = field.vector(1);
  }

  int count() {
    return multipliers.count();
  }

  int entryCount() {
    return entryCount;
  }

  void clear() {
    multipliers.clear();
    Arrays.fill(firstReader, NONE);
    entryCount = 0;
  }

  /** Adds the operation for a position p from y = U⁻ᵀ e(p): its multipliers are −y(i) / y(p). */
  void add(int position, PackedVector<S> inverseRow, Vector<S> inversePivots) {
    int eta = multipliers.addLine(inverseRow.count());
    if (readers.length < entryCount + inverseRow.count()) {
      readers = Arrays.copyOf(readers, 2 * (entryCount + inverseRow.count()));
      nextReader = Arrays.copyOf(nextReader, readers.length);
    }
    for (int k = 0; k < inverseRow.count(); k++) {
      readers[entryCount] = eta;
      nextReader[entryCount] = firstReader[inverseRow.index(k)];
      firstReader[inverseRow.index(k)] = entryCount++;
      if (inverseRow.index(k) != position) {
        multipliers.add(eta, inverseRow.index(k), inverseRow.values(), k);
      }
    }
    scale.setDouble(0, -1);
    scale.divide(0, inversePivots, position);
    multipliers.values().multiplyRange(multipliers.start(eta), multipliers.end(eta), scale, 0);
    retired[eta] = position;
  }

  /** Adds to a set the updates whose operations read a position. */
  void addReaders(int position, IndexSet updates) {
    for (int link = firstReader[position]; link != NONE; link = nextReader[link]) {
      updates.add(readers[link]);
    }
  }

  /** The multiply-subtracts of one update's operation. */
  int length(int eta) {
    return multipliers.length(eta);
  }

  /** Applies one update's operation to x, and returns whether its new position is then nonzero. */
  boolean apply(int eta, Vector<S> x) {
    double[] values = x.approximations();
    int position = size + eta;
    if (values[retired[eta]] != 0) {
      x.copy(position, x, retired[eta]);
      x.clear(retired[eta]);
    }
    int from = multipliers.start(eta);
    int to = multipliers.end(eta);
    if (from < to) {
      x.subtractDot(position, multipliers.indices(), multipliers.values(), from, to, x);
    }
    return values[position] != 0;
  }

  /** x = Rᵀ x. Adds the positions that may become nonzero to a set. */
  void applyTransposed(Vector<S> x, IndexSet nonzeros) {
    double[] values = x.approximations();
    for (int eta = count() - 1; eta >= 0; eta--) {
      int position = size + eta;
      if (values[position] != 0) {
        int from = multipliers.start(eta);
        int to = multipliers.end(eta);
        x.subtractSparse(multipliers.indices(), multipliers.values(), from, to, x, position);
        nonzeros.addAll(multipliers.indices(), from, to);
        x.copy(retired[eta], x, position);
        x.clear(position);
        nonzeros.add(retired[eta]);
      }
    }
  }
}
