package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves a sparse system M x = b in rationals: the triangular parts by substitution, the nucleus by
 * {@link Dixon}'s method.
 *
 * <p>The nucleus gives long numbers over one denominator d. The substitution after it works on d x,
 * whose denominators are short, so it takes no greatest common divisor of two long numbers.
 */
final class RationalSystem {
  /** Up to this length a denominator costs microseconds to cancel, and a person might read it. */
  private static final int CANCELLED_BITS = 2048;

  private final SparseRows matrix;
  private final Singletons order;
  private final Runnable checkpoint;

  /** The checkpoint is called often, and ends the work by throwing. */
  RationalSystem(SparseRows matrix, SparseRows transpose, Runnable checkpoint) {
    this.matrix = matrix;
    this.checkpoint = checkpoint;
    order = new Singletons(matrix, transpose);
  }

  /** Returns x, or nothing if the matrix turns out to be singular. */
  Optional<Rational[]> solve(Rational[] b) {
    Rational[] x = new Rational[b.length];
    Arrays.fill(x, Rational.ZERO);
    for (int p = 0; p < order.nucleusStart(); p++) {
      substitute(p, b[order.row(p)], x);
    }
    int[] rows = order.nucleusRows();
    Rational[] rest = new Rational[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rest[i] = residual(rows[i], b[rows[i]], x);
    }
    return solveNucleus(matrix.part(rows, order.nucleusColumns()), rest)
        .map(nucleus -> finish(b, x, nucleus));
  }

  private Rational[] finish(Rational[] b, Rational[] x, Fractions nucleus) {
    Rational denominator = Rational.decimal(nucleus.denominator(), 0);
    Rational[] scaled = new Rational[x.length];
    Arrays.setAll(scaled, j -> x[j].multiply(denominator));
    for (int p = order.nucleusStart(); p < order.nucleusEnd(); p++) {
      scaled[order.column(p)] = Rational.decimal(nucleus.numerator(p - order.nucleusStart()), 0);
    }
    for (int p = order.nucleusEnd(); p < x.length; p++) {
      substitute(p, b[order.row(p)].multiply(denominator), scaled);
    }
    boolean cancels = nucleus.denominator().bitLength() <= CANCELLED_BITS;
    for (int p = order.nucleusStart(); p < x.length; p++) {
      int j = order.column(p);
      x[j] = cancels ? scaled[j].divide(denominator) : scaled[j].divideUnreduced(denominator);
    }
    return x;
  }

  /** Finds the unknown at a position, which is still zero in x, from the others in its row. */
  private void substitute(int position, Rational right, Rational[] x) {
    int row = order.row(position);
    int pivot = matrix.start(row);
    while (matrix.column(pivot) != order.column(position)) {
      pivot++;
    }
    Rational rest = residual(row, right, x);
    x[order.column(position)] = rest.isZero() ? rest : rest.divide(matrix.value(pivot));
  }

  private Rational residual(int row, Rational right, Rational[] x) {
    checkpoint.run();
    Rational rest = right;
    for (int k = matrix.start(row); k < matrix.end(row); k++) {
      rest = rest.subtract(matrix.value(k).multiply(x[matrix.column(k)]));
    }
    return rest;
  }

  /** Clears the denominators of each row, and then those of the whole right-hand side. */
  private Optional<Fractions> solveNucleus(SparseRows nucleus, Rational[] b) {
    boolean allZero = true;
    for (Rational value : b) {
      allZero &= value.isZero();
    }
    if (allZero) {
      return Optional.of(Fractions.of(b));
    }
    BigInteger[] entries = new BigInteger[nucleus.entryCount()];
    Rational[] scaled = new Rational[b.length];
    for (int i = 0; i < b.length; i++) {
      int start = nucleus.start(i);
      Rational[] row = new Rational[nucleus.end(i) - start];
      Arrays.setAll(row, k -> nucleus.value(start + k));
      Fractions cleared = Fractions.of(row);
      for (int k = 0; k < row.length; k++) {
        entries[start + k] = cleared.numerator(k);
      }
      scaled[i] = b[i].multiply(Rational.decimal(cleared.denominator(), 0));
    }
    Fractions right = Fractions.of(scaled);
    return ModularMatrix.factor(nucleus, entries)
        .map(factored -> new Dixon(factored, checkpoint).solve(right));
  }
}
