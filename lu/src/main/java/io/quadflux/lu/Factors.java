package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;
import java.util.Arrays;
import java.util.List;

/**
 * The triangles of P B Qᵀ = L U, which the stages of a factorization fill one pivot at a time.
 *
 * <p>A <em>slot</em> is a column of B. A <em>position</em> is a place in the pivot order: P takes
 * rows to positions, Q takes slots to positions, and L and U are indexed by positions alone. Each
 * update retires a position and appends a new one.
 */
final class Factors<S> {
  static final int UNPIVOTED = -1;

  private final int size;
  private final int[] positionOfRow;
  private final int[] rowAt;
  private final int[] positionOfSlot;
  private final int[] slotAt;
  private final Vector<S> inversePivots;
  private final Triangle<S> lower;
  private final Triangle<S> lowerTransposed;
  private final Triangle<S> upper;
  private final Triangle<S> upperTransposed;

  /** The number one. */
  private final Vector<S> one;

  private List<Vector<S>> tail = List.of();

  Factors(Field<S> field, int size, int positionLimit) {
    this.size = size;
    positionOfRow = new int[size];
    rowAt = new int[size];
    positionOfSlot = new int[size];
    slotAt = new int[positionLimit];
    inversePivots = field.vector(positionLimit);
    lower = new Triangle<>(new SparseLines<>(field, size, size), null, false);
    lowerTransposed = new Triangle<>(new SparseLines<>(field, positionLimit, size), null, true);
    upper = new Triangle<>(new SparseLines<>(field, positionLimit, size), inversePivots, true);
    upperTransposed =
        new Triangle<>(new SparseLines<>(field, positionLimit, size), inversePivots, false);
    one = field.vector(1);
    one.setDouble(0, 1);
  }

  int size() {
    return size;
  }

  int pivotCount() {
    return lower.lines().count();
  }

  int positionOfRow(int row) {
    return positionOfRow[row];
  }

  int positionOfSlot(int slot) {
    return positionOfSlot[slot];
  }

  int rowAt(int position) {
    return rowAt[position];
  }

  /** The slot at a position, or {@link #UNPIVOTED} for a retired position. */
  int slotAt(int position) {
    return slotAt[position];
  }

  Triangle<S> lower() {
    return lower;
  }

  Triangle<S> lowerTransposed() {
    return lowerTransposed;
  }

  Triangle<S> upper() {
    return upper;
  }

  Triangle<S> upperTransposed() {
    return upperTransposed;
  }

  Vector<S> inversePivots() {
    return inversePivots;
  }

  /**
   * The columns of the last positions of a factorization, if these are kept dense: each has its
   * part of U, its pivot, and its part of L. The triangles then lack those entries, and Uᵀ lacks
   * the updates too.
   */
  List<Vector<S>> tail() {
    return tail;
  }

  int tailStart() {
    return size - tail.size();
  }

  void setTail(List<Vector<S>> columns) {
    tail = columns;
  }

  void clear() {
    tail = List.of();
    Arrays.fill(positionOfRow, UNPIVOTED);
    Arrays.fill(positionOfSlot, UNPIVOTED);
    lower.lines().clear();
    upper.lines().clear();
  }

  /**
   * Takes the next pivot from a column's entries. Those in rows pivoted before go to U, and the
   * others, divided by the pivot, to L.
   *
   * @return the pivot's position
   */
  int pivot(int slot, int[] rows, Vector<S> values, int from, int to, int pivotEntry) {
    double[] approximations = values.approximations();
    int above = 0;
    int below = 0;
    for (int k = from; k < to; k++) {
      if (k != pivotEntry && approximations[k] != 0) {
        above += positionOfRow[rows[k]] == UNPIVOTED ? 0 : 1;
        below += positionOfRow[rows[k]] == UNPIVOTED ? 1 : 0;
      }
    }
    SparseLines<S> l = lower.lines();
    SparseLines<S> u = upper.lines();
    int position = l.addLine(below);
    u.addLine(above);
    for (int k = from; k < to; k++) {
      if (k != pivotEntry && approximations[k] != 0) {
        int earlier = positionOfRow[rows[k]];
        if (earlier == UNPIVOTED) {
          l.add(position, rows[k], values, k);
        } else {
          u.add(position, earlier, values, k);
        }
      }
    }
    inversePivots.copy(position, one, 0);
    inversePivots.divide(position, values, pivotEntry);
    if (below > 0) {
      l.values().multiplyRange(l.start(position), l.end(position), inversePivots, position);
    }
    positionOfRow[rows[pivotEntry]] = position;
    rowAt[position] = rows[pivotEntry];
    positionOfSlot[slot] = position;
    slotAt[position] = slot;
    return position;
  }

  /** After the last pivot: turns L's row numbers into positions, and makes the transposes. */
  void finish() {
    SparseLines<S> l = lower.lines();
    int[] rows = l.indices();
    for (int k = 0, end = size == 0 ? 0 : l.end(size - 1); k < end; k++) {
      rows[k] = positionOfRow[rows[k]];
    }
    lowerTransposed.lines().transpose(l, size, 0);
    upperTransposed.lines().transpose(upper.lines(), size, 2);
  }

  /**
   * Moves a slot to a new last position, whose column in U is the spike and whose pivot is the old
   * one times {@code ratio[r]}. The old position's entries stay in U, where they are harmless: its
   * inverse pivot is now zero, so every solve finds zero there.
   */
  void replaceColumn(int slot, PackedVector<S> spike, Vector<S> ratio, int r) {
    int retired = positionOfSlot[slot];
    int position = upper.lines().addLine(spike.count());
    upperTransposed.lines().addLine(2);
    lowerTransposed.lines().addLine(0);
    for (int k = 0; k < spike.count(); k++) {
      int earlier = spike.index(k);
      if (earlier != retired) {
        upper.lines().add(position, earlier, spike.values(), k);
        if (tail.isEmpty()) {
          upperTransposed.lines().add(earlier, position, spike.values(), k);
        }
      }
    }
    upper.lines().empty(retired);
    upperTransposed.lines().empty(retired);
    inversePivots.copy(position, inversePivots, retired);
    inversePivots.divide(position, ratio, r);
    inversePivots.clear(retired);
    slotAt[retired] = UNPIVOTED;
    slotAt[position] = slot;
    positionOfSlot[slot] = position;
  }
}
