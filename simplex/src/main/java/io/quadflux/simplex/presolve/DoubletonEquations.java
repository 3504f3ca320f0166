package io.quadflux.simplex.presolve;

/**
 * An equation with two entries makes one column a function of the other. The shorter column is
 * substituted, which leaves a singleton row that carries its bounds over.
 */
final class DoubletonEquations {
  private DoubletonEquations() {}

  static <S> boolean apply(ShrinkingProgram<S> lp, Substitution<S> substitution, int row) {
    if (lp.matrix.length(row) != 2 || !lp.bounds.isFixed(row)) {
      return false;
    }
    int first = lp.matrix.first(row);
    int second = lp.matrix.next(first);
    int one = lp.matrix.crossing(first);
    int other = lp.matrix.crossing(second);
    if (lp.bounds.isFixed(one) || lp.bounds.isFixed(other)) {
      return false;
    }
    substitution.apply(
        LinkedMatrix.twin(lp.matrix.length(one) <= lp.matrix.length(other) ? first : second),
        true,
        true);
    SingletonRows.apply(lp, row);
    return true;
  }
}
