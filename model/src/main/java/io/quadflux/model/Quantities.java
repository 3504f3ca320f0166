package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;

/**
 * One exact quantity for each row, or for each column, with its <em>size</em>: the sum of the
 * magnitudes of the terms that it is made of. Sizes are computed only when asked for.
 */
sealed interface Quantities {
  Axis axis();

  Rational[] values();

  Rational size(int k);

  /** Values that are their own single term: x, y or a ray. */
  final class Given implements Quantities {
    private final Axis axis;
    private final Rational[] values;

    Given(Axis axis, Rational[] values) {
      this.axis = axis;
      this.values = values;
    }

    @Override
    public Axis axis() {
      return axis;
    }

    @Override
    public Rational[] values() {
      return values;
    }

    @Override
    public Rational size(int k) {
      return values[k].abs();
    }
  }

  /** offset + M v, where the lines of M run along the axis: A x, or c − Aᵀy. */
  final class Computed implements Quantities {
    private final Axis axis;
    private final Rational[] offset;
    private final SparseMatrix matrix;
    private final DotProducts products;
    private final Rational[] values;

    Computed(Axis axis, Rational[] offset, SparseMatrix matrix, Rational[] vector) {
      this.axis = axis;
      this.offset = offset;
      this.matrix = matrix;
      this.products = new DotProducts(vector);
      this.values = new Rational[axis.size()];
      for (int k = 0; k < values.length; k++) {
        values[k] = DotProducts.addUnreduced(offset[k], matrix.dot(k, products));
      }
    }

    @Override
    public Axis axis() {
      return axis;
    }

    @Override
    public Rational[] values() {
      return values;
    }

    @Override
    public Rational size(int k) {
      return DotProducts.addUnreduced(offset[k].abs(), matrix.dotOfMagnitudes(k, products));
    }
  }
}
