package io.quadflux.interior.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;

/**
 * Minimise f(v) subject to c(x) − s = 0 and bounds on the variables v = (x, s): n columns, and then
 * a <em>logical</em> for each of the m rows. Each method that computes returns false outside a
 * function's domain. Matrices are stored by column without gaps, and keep their patterns.
 *
 * @param <S> the field's boxed number
 */
public interface SmoothProgram<S> {
  /** The bounds of all variables. */
  Box<S> box();

  /** Whether the rows are linear and f is quadratic, so that both matrices are constant. */
  boolean isQuadratic();

  /** Moves to a point, and fills {@link #values}. */
  boolean evaluate(Vector<S> v);

  /** The m activities c(x), and then f. */
  Vector<S> values();

  /** Fills {@link #gradient} and {@link #jacobian} at the point last evaluated. */
  boolean differentiate();

  /** The derivatives of f by the columns, and by the logicals too if it depends on them. */
  Vector<S> gradient();

  /** The derivatives of c. */
  SparseLines<S> jacobian();

  /** Fills {@link #hessian} for the sum of the {@link #values} with the given weights. */
  boolean secondDerivatives(Vector<S> weights);

  /** The lower triangle, which may lack its diagonal. */
  SparseLines<S> hessian();

  /** The arithmetic. */
  default Field<S> field() {
    return values().field();
  }

  /** n. */
  default int columnCount() {
    return jacobian().count();
  }

  /** m. */
  default int rowCount() {
    return values().length() - 1;
  }
}
