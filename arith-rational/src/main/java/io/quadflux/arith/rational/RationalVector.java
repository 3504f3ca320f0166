package io.quadflux.arith.rational;

import io.quadflux.arith.Euclid;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import java.math.BigInteger;
import java.util.Arrays;

/** Rationals in an array, with a dot product that cancels once instead of once for each term. */
final class RationalVector extends Vector<Rational> {
  private final Rational[] values;

  RationalVector(int length) {
    super(RationalField.INSTANCE, length);
    values = new Rational[length];
    Arrays.fill(values, Rational.ZERO);
  }

  @Override
  public Rational get(int i) {
    return values[i];
  }

  @Override
  public void set(int i, Rational value) {
    values[i] = value;
    approximations()[i] = approximate(value);
  }

  @Override
  public void copy(int i, Vector<Rational> source, int j) {
    values[i] = source.get(j);
    approximations()[i] = source.approximations()[j];
  }

  /**
   * The entries of a solution have denominators that divide one determinant. Their common multiple
   * is therefore found in a few of Euclid's steps, while cancelling a sum takes all of them.
   */
  @Override
  public void subtractDot(
      int i, int[] at, Vector<Rational> entries, int from, int to, Vector<Rational> x) {
    double[] sizes = x.approximations();
    Rational shortSum = values[i];
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (int k = from; k < to; k++) {
      if (sizes[at[k]] == 0) {
        continue;
      }
      Rational term = entries.get(k).multiply(x.get(at[k]));
      BigInteger below = term.denominator();
      if (below.bitLength() < Long.SIZE) {
        shortSum = shortSum.subtract(term);
      } else {
        BigInteger common = Euclid.gcd(denominator, below);
        BigInteger missing = below.divide(common);
        numerator =
            numerator.multiply(missing).add(term.numerator().multiply(denominator.divide(common)));
        denominator = denominator.multiply(missing);
      }
    }
    set(i, shortSum.subtract(Rational.of(numerator, denominator)));
  }
}
