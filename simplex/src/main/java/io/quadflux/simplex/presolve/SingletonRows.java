package io.quadflux.simplex.presolve;

/** A row with one entry is a bound on that entry's column. */
final class SingletonRows {
  private SingletonRows() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, int row) {
    int link = lp.matrix.first(row);
    return lp.matrix.length(row) == 1
        && BoundTransfer.apply(lp, row, lp.matrix.crossing(link), lp.matrix.value(link));
  }
}
