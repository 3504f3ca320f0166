package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One exact quantity for each row, or for each column, with its <em>size</em>: the sum of the
 * magnitudes of the terms that it is made of. Sizes are computed only when asked for.
 */
abstract sealed class Quantities {
  private final Axis axis;
  private final Rational[] values;

  Quantities(Axis axis, Rational[] values) {
    this.axis = axis;
    this.values = values;
  }

  final Axis axis() {
    return axis;
  }

  final Rational[] values() {
    return values;
  }

  /** For a multiplier: its lower bound where it is positive, and else its upper bound. */
  final @Nullable Rational boundLeanedOn(int k) {
    return values[k].signum() > 0 ? axis.lower(k) : axis.upper(k);
  }

  abstract Rational size(int k);

  /** The binary exponent of a quantity's largest term, to within 4: far cheaper than its size. */
  abstract int largestTerm(int k);

  /** Values that are their own single term: x, y, a ray or the costs. */
  static final class Given extends Quantities {
    Given(Axis axis, Rational[] values) {
      super(axis, values);
    }

    @Override
    Rational size(int k) {
      return values()[k].abs();
    }

    @Override
    int largestTerm(int k) {
      return values()[k].binaryExponent();
    }
  }

  /** offset ± M v, where the lines of M run along the axis: A x, c + Q x, or that − Aᵀy. */
  static final class Computed extends Quantities {
    private final Quantities offset;
    private final SparseMatrix matrix;
    private final Rational[] vector;
    private @Nullable DotProducts products;

    /** Given the product M v, to be subtracted or added. */
    Computed(
        Quantities offset,
        SparseMatrix matrix,
        Rational[] vector,
        Rational[] product,
        boolean subtracted) {
      super(offset.axis(), new Rational[product.length]);
      this.offset = offset;
      this.matrix = matrix;
      this.vector = vector;
      Rational[] values = values();
      for (int k = 0; k < values.length; k++) {
        Rational term = subtracted ? product[k].negate() : product[k];
        values[k] = DotProducts.addUnreduced(offset.values()[k], term);
      }
    }

    @Override
    Rational size(int k) {
      if (products == null) {
        products = new DotProducts(vector);
      }
      return DotProducts.addUnreduced(offset.size(k), matrix.dotOfMagnitudes(k, products));
    }

    @Override
    int largestTerm(int k) {
      int largest = offset.largestTerm(k);
      for (int e = matrix.start[k]; e < matrix.start[k + 1]; e++) {
        Rational factor = vector[matrix.index[e]];
        if (!factor.isZero()) {
          largest = Math.max(largest, matrix.value[e].binaryExponent() + factor.binaryExponent());
        }
      }
      return largest;
    }
  }
}
