package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.IndexSet;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;

/**
 * The stages of a solve with the factors, and the vector that they work on. It only reads the
 * factors, so two workspaces can solve at the same time.
 */
final class SolveWorkspace<S> {
  /** A vector with fewer than one nonzero in this many positions reaches few of the updates. */
  private static final int SPARSE = 50;

  private final Factors<S> factors;
  private final RowEtas<S> etas;

  /** The vector being solved, by position. It is zero between solves. */
  private final Vector<S> work;

  private final IndexSet pending;
  private final TailSolve<S> tail;

  /** After a stage, its first {@code count} places list where the vector may be nonzero. */
  private final int[] positions;

  private int count;

  /** The multiply-subtracts that solves have spent on updates since the last factorization. */
  private long updateWork;

  SolveWorkspace(Field<S> field, Factors<S> factors, RowEtas<S> etas, int positionLimit) {
    this.factors = factors;
    this.etas = etas;
    work = field.vector(positionLimit);
    pending = new IndexSet(positionLimit);
    positions = new int[positionLimit];
    tail = new TailSolve<>(field, factors, positionLimit);
  }

  long updateWork() {
    return updateWork;
  }

  void forgetUpdates() {
    updateWork = 0;
  }

  /** Keeps a copy of the vector as it is between two stages. */
  void save(PackedVector<S> copy, double negligible) {
    copy.pack(work, positions, count, negligible);
  }

  /** The first stage of a right solve: takes b, by row, and computes R L⁻¹ P b. */
  void solveLower(SparseVector<S> vector, double negligible) {
    for (int k = 0; k < vector.count(); k++) {
      positions[k] = factors.positionOfRow(vector.indices()[k]);
    }
    moveIn(vector);
    solve(factors.lower(), negligible);
    if (hasTail()) {
      tail.lower(work);
      listNonzeros(negligible);
    }
    if (count > factors.size() / SPARSE) {
      applyAllUpdates();
    } else {
      applyUpdatesReached();
    }
  }

  private void applyAllUpdates() {
    for (int eta = 0; eta < etas.count(); eta++) {
      if (etas.apply(eta, work)) {
        positions[count++] = factors.size() + eta;
      }
    }
    updateWork += etas.entryCount() + 4L * etas.count();
  }

  /** Applies only the updates that read a nonzero; the set of positions is free to queue them. */
  private void applyUpdatesReached() {
    for (int k = 0; k < count; k++) {
      etas.addReaders(positions[k], pending);
    }
    for (int eta = pending.take(0, 1); eta >= 0; eta = pending.take(eta, 1)) {
      if (etas.apply(eta, work)) {
        positions[count++] = factors.size() + eta;
        etas.addReaders(factors.size() + eta, pending);
      }
      updateWork += etas.length(eta) + 16L;
    }
  }

  /** The second stage of a right solve: applies U⁻¹, and gives the result by slot. */
  void solveUpper(SparseVector<S> result, double negligible) {
    if (hasTail()) {
      updateWork += tail.upper(work, negligible);
      listNonzeros(0);
    }
    pending.addAll(positions, 0, count);
    solve(factors.upper(), negligible);
    for (int k = 0; k < count && positions[k] >= factors.size(); k++) {
      updateWork += 2L * factors.upper().lines().length(positions[k]);
    }
    if (hasTail()) {
      tail.restoreUpdates(work);
      listNonzeros(0);
    }

    for (int k = 0; k < count; k++) {
      int position = positions[k];
      if (factors.slotAt(position) == Factors.UNPIVOTED) {
        work.clear(position); // Only overflow leaves anything at a retired position.
      } else {
        positions[result.count()] = position;
        result.list(factors.slotAt(position));
      }
    }
    moveOut(result);
  }

  /** The first stage of a left solve: takes c, by slot, and computes U⁻ᵀ Q c. */
  void solveUpperTransposed(SparseVector<S> vector, double negligible) {
    for (int k = 0; k < vector.count(); k++) {
      positions[k] = factors.positionOfSlot(vector.indices()[k]);
    }
    moveIn(vector);
    solve(factors.upperTransposed(), negligible);
    if (hasTail()) {
      updateWork += tail.upperTransposed(work);
      listNonzeros(negligible);
    }
  }

  /** The second stage of a left solve: applies L⁻ᵀ Rᵀ, and gives the result by row. */
  void solveLowerTransposed(SparseVector<S> result, double negligible) {
    pending.addAll(positions, 0, count);
    etas.applyTransposed(work, pending);
    if (hasTail()) {
      tail.lowerTransposed(work);
      for (int position = factors.tailStart(); position < factors.size(); position++) {
        pending.add(position);
      }
    }
    solve(factors.lowerTransposed(), negligible);
    for (int k = 0; k < count; k++) {
      result.list(factors.rowAt(positions[k]));
    }
    moveOut(result);
    updateWork += etas.count();
  }

  private void solve(Triangle<S> triangle, double negligible) {
    count = work.solveTriangular(triangle, pending, negligible, positions);
  }

  private boolean hasTail() {
    return !factors.tail().isEmpty();
  }

  private void listNonzeros(double negligible) {
    double[] values = work.approximations();
    count = 0;
    for (int p = 0, end = factors.upper().lines().count(); p < end; p++) {
      if (values[p] == 0) {
        continue;
      }
      if (Math.abs(values[p]) <= negligible) {
        work.clear(p);
      } else {
        positions[count++] = p;
      }
    }
  }

  private void moveIn(SparseVector<S> vector) {
    work.copyAt(positions, vector.values(), vector.indices(), vector.count());
    pending.addAll(positions, 0, vector.count());
    vector.clear();
  }

  private void moveOut(SparseVector<S> result) {
    result.values().copyAt(result.indices(), work, positions, result.count());
    work.clearAt(positions, result.count());
  }
}
