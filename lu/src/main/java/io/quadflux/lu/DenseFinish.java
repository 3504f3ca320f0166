package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * The last stage of a factorization: left-looking dense elimination with partial pivoting, |pivot|
 * = max |a(·,j)|, on a nucleus that has filled in. The shortest columns go first.
 *
 * <p>Each column is a vector of its own, so that both operands of the inner loop have the same
 * index, which the JIT needs in order to vectorise it.
 */
final class DenseFinish<S> {
  /** A dense multiply-subtract costs about this fraction of a sparse one. */
  private static final int SPEEDUP = 12;

  /** From this order on the result stays dense, if it also has so many entries for each row. */
  private static final int SMALLEST_TAIL = 100;

  private static final int ENTRIES_PER_ROW = 64;

  /** The dense kernels of wider arithmetics gain less, and leave noise where terms cancel. */
  private static final int TAIL_PRECISION = 53;

  private final Field<S> field;
  private final Factors<S> factors;
  private final Nucleus<S> nucleus;

  /** The multipliers of each pivot so far, then the column at work, then spare vectors. */
  private final List<Vector<S>> columns = new ArrayList<>();

  /** The row of each dense index, then the rows of the current column's finished entries. */
  private final int[] rows;

  private final int[] indexOfRow;
  private final Vector<S> whole;
  private final Vector<S> scratch;
  private int order;
  private int rank;
  private long work;
  private boolean staysDense;

  DenseFinish(Field<S> field, Factors<S> factors, Nucleus<S> nucleus) {
    this.field = field;
    this.factors = factors;
    this.nucleus = nucleus;
    rows = new int[factors.size()];
    indexOfRow = new int[factors.size()];
    whole = field.vector(factors.size());
    scratch = field.vector(1);
  }

  /** Pivots on every independent column that is left, and returns the work in sparse entries. */
  long eliminate(LuSettings settings) {
    order = 0;
    rank = 0;
    work = 0;
    for (int row = 0; row < factors.size(); row++) {
      if (factors.positionOfRow(row) == Factors.UNPIVOTED) {
        indexOfRow[row] = order;
        rows[order++] = row;
      }
    }
    if (!columns.isEmpty() && columns.get(0).length() < order) {
      columns.clear();
    }
    staysDense =
        !field.isExact()
            && field.precision() <= TAIL_PRECISION
            && order >= SMALLEST_TAIL
            && (long) order * order >= (long) ENTRIES_PER_ROW * factors.size();
    CountBuckets buckets = nucleus.columnBuckets();
    for (int count = 0; count <= order; count++) {
      for (int j = buckets.first(count); j != CountBuckets.NONE; j = buckets.next(j)) {
        eliminateColumn(j, settings.singular() * nucleus.largestAtStart(j));
      }
    }
    if (staysDense) {
      factors.setTail(List.copyOf(columns.subList(0, rank)));
    }
    return work / SPEEDUP + (long) order * order / (staysDense ? 3 : 1);
  }

  private void eliminateColumn(int source, double singular) {
    Vector<S> column = load(source);
    double[] values = column.approximations();
    for (int p = 0; p < rank; p++) {
      if (values[p] != 0) {
        column.subtractDense(p + 1, order, columns.get(p), column, p);
        work += order - p;
      }
    }
    int best = rank;
    double largest = 0;
    for (int i = rank; i < order; i++) {
      double magnitude = Math.abs(values[i]) * nucleus.rowWeight(rows[i]);
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    if (largest > singular) {
      swapRows(rank, best);
      int position = staysDense ? storePivot(source, column) : store(source, column);
      column.multiplyRange(rank + 1, order, factors.inversePivots(), position);
      rank++;
    }
  }

  private Vector<S> load(int source) {
    if (columns.size() == rank) {
      columns.add(field.vector(rank == 0 ? order + order / 4 : columns.get(0).length()));
    }
    Vector<S> column = columns.get(rank);
    column.clearRange(0, order);
    SparseLines<S> sparse = nucleus.columns();
    for (int k = nucleus.activeStart(source); k < sparse.end(source); k++) {
      column.copy(indexOfRow[sparse.indices()[k]], sparse.values(), k);
    }
    return column;
  }

  private void swapRows(int first, int second) {
    if (first == second) {
      return;
    }
    for (int p = 0; p <= rank; p++) {
      Vector<S> column = columns.get(p);
      scratch.copy(0, column, first);
      column.copy(first, column, second);
      column.copy(second, scratch, 0);
    }
    int row = rows[first];
    rows[first] = rows[second];
    rows[second] = row;
    indexOfRow[rows[first]] = first;
    indexOfRow[row] = second;
  }

  /** Hands the factors a column's dense part together with its entries finished earlier. */
  private int store(int source, Vector<S> column) {
    whole.copyRange(0, column, 0, order);
    return storeWithFinished(source, 0);
  }

  /** The same, but of the dense part only the pivot. */
  private int storePivot(int source, Vector<S> column) {
    whole.clearRange(rank, order);
    whole.copy(rank, column, rank);
    return storeWithFinished(source, rank);
  }

  private int storeWithFinished(int source, int from) {
    SparseLines<S> sparse = nucleus.columns();
    int start = sparse.start(source);
    int finished = nucleus.activeStart(source) - start;
    whole.copyRange(order, sparse.values(), start, finished);
    System.arraycopy(sparse.indices(), start, rows, order, finished);
    return factors.pivot(nucleus.slot(source), rows, whole, from, order + finished, rank);
  }
}
