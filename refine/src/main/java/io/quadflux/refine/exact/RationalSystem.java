package io.quadflux.refine.exact;

import io.quadflux.arith.Euclid;
import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** The value d x of an unknown: a long numerator over the short rest of its denominator. */
  private record Scaled(BigInteger numerator, BigInteger rest) {
    static final Scaled ZERO = new Scaled(BigInteger.ZERO, BigInteger.ONE);

    Rational over(BigInteger common) {
      BigInteger denominator = rest.equals(BigInteger.ONE) ? common : common.multiply(rest);
      return common.bitLength() <= CANCELLED_BITS
          ? Rational.of(numerator, denominator)
          : Rational.unreduced(numerator, denominator);
    }
  }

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
      Rational rest = residual(order.row(p), b[order.row(p)], x);
      x[order.column(p)] = rest.isZero() ? rest : rest.divide(pivot(p));
    }
    int[] rows = order.nucleusRows();
    Rational[] rest = new Rational[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rest[i] = residual(rows[i], b[rows[i]], x);
    }
    return solveNucleus(matrix.part(rows, order.nucleusColumns()), rest)
        .map(nucleus -> finish(b, x, nucleus));
  }

  /** Completes x, which so far has only the unknowns before the nucleus. */
  private Rational[] finish(Rational[] b, Rational[] x, Fractions nucleus) {
    Scaled[] scaled = new Scaled[x.length];
    Arrays.fill(scaled, Scaled.ZERO);
    for (int p = order.nucleusStart(); p < order.nucleusEnd(); p++) {
      BigInteger numerator = nucleus.numerator(p - order.nucleusStart());
      scaled[order.column(p)] = new Scaled(numerator, BigInteger.ONE);
    }
    BigInteger common = nucleus.denominator();
    for (int p = order.nucleusEnd(); p < x.length; p++) {
      int row = order.row(p);
      scaled[order.column(p)] = substitute(p, residual(row, b[row], x), common, scaled);
    }
    for (int p = order.nucleusStart(); p < x.length; p++) {
      x[order.column(p)] = scaled[order.column(p)].over(common);
    }
    return x;
  }

  /** Returns d times the unknown at a position, from d times the others in its row. */
  private Scaled substitute(int position, Rational right, BigInteger common, Scaled[] scaled) {
    int row = order.row(position);
    List<Rational> factors = new ArrayList<>(List.of(right));
    List<BigInteger> terms = new ArrayList<>(List.of(common));
    for (int k = matrix.start(row); k < matrix.end(row); k++) {
      Scaled other = scaled[matrix.column(k)];
      if (other.numerator().signum() != 0) {
        factors.add(matrix.value(k).multiply(Rational.of(BigInteger.ONE.negate(), other.rest())));
        terms.add(other.numerator());
      }
    }
    if (right.isZero() && terms.size() == 1) {
      return Scaled.ZERO;
    }
    Rational pivot = pivot(position);
    factors.replaceAll(factor -> factor.divide(pivot));
    Fractions cleared = Fractions.of(factors.toArray(new Rational[0]));
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < terms.size(); k++) {
      sum = sum.add(cleared.numerator(k).multiply(terms.get(k)));
    }
    BigInteger shared = Euclid.gcd(sum, cleared.denominator());
    return new Scaled(sum.divide(shared), cleared.denominator().divide(shared));
  }

  private Rational pivot(int position) {
    int entry = matrix.start(order.row(position));
    while (matrix.column(entry) != order.column(position)) {
      entry++;
    }
    return matrix.value(entry);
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
