package io.quadflux.simplex.presolve;

/** Applies the rules: the cheap ones whenever a line changes, the others in passes. */
final class Reducer<S> {
  /** A pass that removes a smaller fraction of the remaining lines is the last. */
  private static final double WORTHWHILE = 0.005;

  private final ShrinkingProgram<S> lp;
  private final Substitution<S> substitution;
  private final ParallelLines<S> parallelLines;

  Reducer(ShrinkingProgram<S> lp) {
    this.lp = lp;
    substitution = new Substitution<>(lp);
    parallelLines = new ParallelLines<>(lp);
  }

  void run() {
    workOffAgenda();
    int before;
    do {
      before = lp.removedCount();
      parallelLines.search(0, lp.columnCount, new DuplicateColumns<>());
      parallelLines.search(lp.columnCount, lp.variableCount, new DuplicateRows<>());
      workOffAgenda();
      for (int column = 0; column < lp.columnCount; column++) {
        if (!lp.isRemoved(column)) {
          ImpliedFreeColumns.apply(lp, substitution, column);
        }
      }
      workOffAgenda();
    } while (lp.removedCount() - before > WORTHWHILE * (lp.variableCount - before)
        && !Thread.currentThread().isInterrupted());
  }

  private void workOffAgenda() {
    while (!lp.agenda.isEmpty()) {
      int line = lp.agenda.take();
      if (!lp.isRemoved(line)) {
        reduce(line);
      }
    }
  }

  private boolean reduce(int line) {
    if (line < lp.columnCount) {
      return FixedColumns.apply(lp, line)
          || DominatedColumns.apply(lp, line)
          || ColumnSingletons.apply(lp, substitution, line);
    }
    return SingletonRows.apply(lp, line)
        || RedundantRows.apply(lp, line)
        || ForcingRows.apply(lp, line)
        || DoubletonEquations.apply(lp, substitution, line);
  }
}
