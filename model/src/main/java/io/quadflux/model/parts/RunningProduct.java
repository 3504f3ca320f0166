package io.quadflux.model.parts;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import java.util.function.UnaryOperator;

/**
 * Exact products of one matrix with one vector after another. Where few elements have changed, it
 * adds the product with the change to the last result. For one thread.
 */
public final class RunningProduct {
  /** A changed element costs this many times as much as one that is multiplied from nothing. */
  private static final int COST_OF_CHANGE = 2;

  private final UnaryOperator<Rational[]> matrix;
  private Rational[] lastVector = new Rational[0];
  private Rational[] lastProduct = new Rational[0];

  /** For a linear function that leaves its argument alone. */
  public RunningProduct(UnaryOperator<Rational[]> matrix) {
    this.matrix = matrix;
  }

  /** Returns the product with x, which the caller must not change. */
  @SuppressWarnings("ReferenceEquality") // An element that is kept is the same object.
  public Rational[] times(Rational[] x) {
    boolean known = x.length == lastVector.length && x.length > 0;
    int changed = 0;
    int nonzeros = 0;
    for (int j = 0; known && j < x.length; j++) {
      changed += x[j] == lastVector[j] ? 0 : 1;
      nonzeros += x[j].isZero() ? 0 : 1;
    }
    if (!known || COST_OF_CHANGE * changed > nonzeros) {
      lastProduct = matrix.apply(x);
    } else if (changed > 0) {
      Rational[] change = new Rational[x.length];
      for (int j = 0; j < x.length; j++) {
        change[j] = x[j] == lastVector[j] ? Rational.ZERO : x[j].subtract(lastVector[j]);
      }
      Rational[] product = matrix.apply(change);
      for (int i = 0; i < product.length; i++) {
        product[i] = DotProducts.addUnreduced(lastProduct[i], product[i]);
      }
      lastProduct = product;
    }
    lastVector = x.clone();
    return lastProduct;
  }
}
