package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One exact quantity for each row, or for each column, with its <em>size</em>: the sum of the
 * magnitudes of the terms that it is made of. Sizes are computed only when asked for.
 */
abstract sealed class Quantities {
  private Axis axis;
  private final Rational[] values;

  Quantities(Axis axis, Rational[] values) {
    this.axis = axis;
    this.values = values;
  }

  final Axis axis() {
    return axis;
  }

  /** Takes other bounds. */
  final void moveTo(Axis other) {
    axis = other;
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
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final Quantities offset;
    private final SparseMatrix matrix;
    private final Rational[] vector;
    private final Rational[] product;
    private final boolean subtracted;
    private final @Nullable Rational[] sizes;
    private final int[] largestTerms;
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
      this.product = product;
      this.subtracted = subtracted;
      sizes = new Rational[product.length];
      largestTerms = new int[product.length];
      Arrays.fill(largestTerms, UNKNOWN);
      Rational[] values = values();
      for (int k = 0; k < values.length; k++) {
        Rational term = subtracted ? product[k].negate() : product[k];
        values[k] = DotProducts.addUnreduced(offset.values()[k], term);
      }
    }

    /**
     * The last quantities on a new axis, if they are made of the very same numbers; else new ones.
     */
    @SuppressWarnings("ReferenceEquality") // A product that has not changed is the same array.
    static Computed of(
        @Nullable Computed last,
        Quantities offset,
        SparseMatrix matrix,
        Rational[] vector,
        Rational[] product,
        boolean subtracted) {
      boolean same =
          last != null
              && last.product == product
              && last.subtracted == subtracted
              && offset instanceof Given
              && last.offset instanceof Given
              && Arrays.equals(last.offset.values(), offset.values());
      if (last == null || !same) {
        return new Computed(offset, matrix, vector, product, subtracted);
      }
      last.moveTo(offset.axis());
      return last;
    }

    @Override
    Rational size(int k) {
      Rational size = sizes[k];
      if (size == null) {
        products = products == null ? new DotProducts(vector) : products;
        size = DotProducts.addUnreduced(offset.size(k), matrix.dotOfMagnitudes(k, products));
        sizes[k] = size;
      }
      return size;
    }

    @Override
    int largestTerm(int k) {
      if (largestTerms[k] != UNKNOWN) {
        return largestTerms[k];
      }
      int largest = offset.largestTerm(k);
      for (int e = matrix.start[k]; e < matrix.start[k + 1]; e++) {
        Rational factor = vector[matrix.index[e]];
        if (!factor.isZero()) {
          largest = Math.max(largest, matrix.value[e].binaryExponent() + factor.binaryExponent());
        }
      }
      largestTerms[k] = largest;
      return largest;
    }
  }
}
