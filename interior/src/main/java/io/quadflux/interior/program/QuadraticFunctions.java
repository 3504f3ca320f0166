package io.quadflux.interior.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;

/**
 * An LP or a QP: c(x) = A x, and f = costs·v + ½ xᵀQx. Its owner may change the bounds and the
 * costs.
 *
 * @param <S> the field's boxed number
 */
public final class QuadraticFunctions<S> implements SmoothProgram<S> {
  private final SparseLines<S> matrix;
  private final SparseLines<S> curvature;
  private final Box<S> box;
  private final Vector<S> costs;
  private final Vector<S> values;
  private final Vector<S> gradient;
  private final Vector<S> negated;

  /** For A and the lower triangle of Q, with free variables and no costs so far. */
  public QuadraticFunctions(SparseLines<S> matrix, SparseLines<S> curvature, int rowCount) {
    Field<S> field = matrix.values().field();
    int count = matrix.count() + rowCount;
    this.matrix = matrix;
    this.curvature = curvature;
    box = new Box<>(field, count);
    costs = field.vector(count);
    values = field.vector(rowCount + 1);
    gradient = field.vector(count);
    negated = field.vector(count);
  }

  /** The cost of each variable. */
  public Vector<S> costs() {
    return costs;
  }

  @Override
  public Box<S> box() {
    return box;
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public boolean evaluate(Vector<S> v) {
    int m = rowCount();
    values.clearRange(0, m + 1);
    gradient.copyRange(0, costs, 0, costs.length());
    negated.copyRange(0, v, 0, negated.length());
    for (int j = 0; j < negated.length(); j++) {
      negated.negate(j);
    }
    for (int j = 0; j < matrix.count(); j++) {
      values.subtractSparse(
          matrix.indices(), matrix.values(), matrix.start(j), matrix.end(j), negated, j);
      for (int k = curvature.start(j); k < curvature.end(j); k++) {
        int i = curvature.indices()[k];
        gradient.subtractProduct(i, curvature.values(), k, negated, j);
        if (i != j) {
          gradient.subtractProduct(j, curvature.values(), k, negated, i);
        }
      }
    }
    for (int j = 0; j < negated.length(); j++) {
      values.subtractProduct(m, costs, j, negated, j);
      values.subtractProduct(m, gradient, j, negated, j);
    }
    values.scalb(m, -1);
    return Double.isFinite(values.approximations()[m]);
  }

  @Override
  public Vector<S> values() {
    return values;
  }

  @Override
  public boolean differentiate() {
    return true;
  }

  @Override
  public Vector<S> gradient() {
    return gradient;
  }

  @Override
  public SparseLines<S> jacobian() {
    return matrix;
  }

  @Override
  public boolean secondDerivatives(Vector<S> weights) {
    return true;
  }

  @Override
  public SparseLines<S> hessian() {
    return curvature;
  }
}
