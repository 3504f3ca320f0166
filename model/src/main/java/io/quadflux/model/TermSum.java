package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import java.util.Arrays;

/** The exact product of two dense vectors: short coefficients a, and values x of any length. */
final class TermSum {
  private final Rational[] coefficients;
  private final int[] index;
  private final DotProducts products;

  private TermSum(Rational[] coefficients, Rational[] values) {
    this.coefficients = coefficients;
    this.index = new int[values.length];
    this.products = new DotProducts(values);
    for (int k = 0; k < index.length; k++) {
      index[k] = k;
    }
  }

  static TermSum of(Rational[] a, Rational[] x) {
    if (a.length != x.length) {
      throw new IllegalArgumentException("expected " + a.length + " values, not " + x.length);
    }
    Rational[] coefficients = new Rational[a.length];
    Rational[] values = new Rational[a.length];
    int count = 0;
    for (int k = 0; k < a.length; k++) {
      if (!a[k].isZero() && !x[k].isZero()) {
        coefficients[count] = a[k];
        values[count++] = x[k];
      }
    }
    return new TermSum(coefficients, Arrays.copyOf(values, count));
  }

  /** Returns Σ a x where both may be long fractions, as over the denominator of a proof. */
  static Rational ofLong(Rational[] a, Rational[] x) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < a.length; k++) {
      if (!a[k].isZero() && !x[k].isZero()) {
        sum = DotProducts.addUnreduced(sum, a[k].multiply(x[k]));
      }
    }
    return sum;
  }

  /** Returns Σ a x. */
  Rational value() {
    return products.sum(coefficients, index, 0, index.length);
  }

  /** Returns Σ |a x|. */
  Rational size() {
    return products.sumOfMagnitudes(coefficients, index, 0, index.length);
  }
}
