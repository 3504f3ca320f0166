package io.quadflux.refine.exact;

import io.quadflux.arith.Euclid;
import io.quadflux.arith.Rational;
import java.math.BigInteger;

/** A vector of integers over one positive denominator. */
final class Fractions {
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  Fractions(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Puts values over their least common denominator. */
  static Fractions of(Rational[] values) {
    BigInteger[] denominators = new BigInteger[values.length];
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < values.length; k++) {
      denominators[k] = values[k].denominator();
      common = Euclid.lcm(common, denominators[k]);
    }
    BigInteger[] numerators = new BigInteger[values.length];
    for (int k = 0; k < values.length; k++) {
      numerators[k] =
          values[k].isZero()
              ? BigInteger.ZERO
              : values[k].numerator().multiply(common.divide(denominators[k]));
    }
    return new Fractions(numerators, common);
  }

  int length() {
    return numerators.length;
  }

  BigInteger numerator(int k) {
    return numerators[k];
  }

  BigInteger denominator() {
    return denominator;
  }
}
