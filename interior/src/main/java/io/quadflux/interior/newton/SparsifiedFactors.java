package io.quadflux.interior.newton;

import io.quadflux.arith.SparseLines;

/**
 * A preconditioner for Newton's equations: the factors of their matrix without the columns that are
 * held at their bounds by a large Θ, of which only the share in the rows' diagonal stays (after
 * Bergamaschi, Gondzio, Martínez, Pearson and Pougkakiotis, 2021).
 */
final class SparsifiedFactors {
  private SparsifiedFactors() {}

  /**
   * A copy of the matrix in which the first n columns with a diagonal above a limit are cut off.
   */
  static <S> SparseLines<S> of(SparseLines<S> matrix, int n, double limit) {
    SparseLines<S> sparse =
        new SparseLines<>(matrix.values().field(), matrix.count(), matrix.count());
    double[] entries = matrix.values().approximations();
    double[] shares = new double[matrix.count()];
    for (int j = 0; j < matrix.count(); j++) {
      double diagonal = entries[matrix.start(j)];
      sparse.addLine(0);
      for (int k = matrix.start(j); k < matrix.end(j); k++) {
        int i = matrix.indices()[k];
        if (j < n && i >= n && diagonal > limit) {
          shares[i] += entries[k] * entries[k] / diagonal;
        } else {
          sparse.add(j, i, matrix.values(), k);
        }
      }
      if (shares[j] > 0) {
        sparse.values().setDouble(sparse.start(j), diagonal - shares[j]);
      }
    }
    return sparse;
  }
}
