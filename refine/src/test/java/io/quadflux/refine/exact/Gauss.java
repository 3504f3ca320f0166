package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import java.util.Optional;

/** Dense elimination in rationals, as an oracle that shares nothing with the solver. */
final class Gauss {
  private Gauss() {}

  static Rational dot(Rational[] a, Rational[] x) {
    Rational sum = Rational.ZERO;
    for (int j = 0; j < x.length; j++) {
      sum = sum.add(a[j].multiply(x[j]));
    }
    return sum;
  }

  static Rational[] times(Rational[][] matrix, Rational[] x) {
    return Arrays.stream(matrix).map(row -> dot(row, x)).toArray(Rational[]::new);
  }

  /** Returns the solution of a square system, or nothing if it is singular. */
  static Optional<Rational[]> solve(Rational[][] matrix, Rational[] b) {
    int size = b.length;
    Rational[][] rows = new Rational[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOf(matrix[i], size + 1);
      rows[i][size] = b[i];
    }
    for (int p = 0; p < size; p++) {
      int chosen = p;
      while (chosen < size && rows[chosen][p].isZero()) {
        chosen++;
      }
      if (chosen == size) {
        return Optional.empty();
      }
      Rational[] pivotRow = rows[chosen];
      rows[chosen] = rows[p];
      rows[p] = pivotRow;
      for (Rational[] row : rows) {
        Rational factor = row == pivotRow ? Rational.ZERO : row[p].divide(pivotRow[p]);
        for (int j = p; j <= size && !factor.isZero(); j++) {
          row[j] = row[j].subtract(factor.multiply(pivotRow[j]));
        }
      }
    }
    Rational[] x = new Rational[size];
    Arrays.setAll(x, i -> rows[i][size].divide(rows[i][i]));
    return Optional.of(x);
  }
}
