package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;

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

  abstract Rational size(int k);

  /** Values that are their own single term: x, y or a ray. */
  static final class Given extends Quantities {

    Given(Axis axis, Rational[] values) {
      super(axis, values);
    }

    @Override
    Rational size(int k) {
      return values()[k].abs();
    }
  }

  /** offset + M v, where the lines of M run along the axis: A x, or c − Aᵀy. */
  static final class Computed extends Quantities {
    private final Rational[] offset;
    private final SparseMatrix matrix;
    private final DotProducts products;

    Computed(Axis axis, Rational[] offset, SparseMatrix matrix, Rational[] vector) {
      super(axis, new Rational[axis.size()]);
      this.offset = offset;
      this.matrix = matrix;
      this.products = new DotProducts(vector);
      Rational[] values = values();
      for (int k = 0; k < values.length; k++) {
        values[k] = DotProducts.addUnreduced(offset[k], matrix.dot(k, products));
      }
    }

    @Override
    Rational size(int k) {
      return DotProducts.addUnreduced(offset[k].abs(), matrix.dotOfMagnitudes(k, products));
    }
  }
}
