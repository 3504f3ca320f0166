package io.quadflux.nonlinear.tape;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.interior.program.Box;
import io.quadflux.interior.program.SmoothProgram;

/**
 * A nonlinear program as the methods see it: minimised, with its bounds, over an {@link Evaluator}.
 *
 * @param <S> the field's boxed number
 */
public final class TapeFunctions<S> implements SmoothProgram<S> {
  private final Evaluator<S> evaluator;
  private final boolean maximized;
  private final Box<S> box;
  private final Vector<S> values;
  private final Vector<S> gradient;

  /** For an evaluator, the direction of its objective, and the bounds of the variables. */
  public TapeFunctions(Evaluator<S> evaluator, boolean maximized, Box<S> box) {
    this.evaluator = evaluator;
    this.maximized = maximized;
    this.box = box;
    values = evaluator.values().resized(evaluator.values().length());
    gradient = evaluator.gradient().resized(evaluator.gradient().length());
  }

  @Override
  public Box<S> box() {
    return box;
  }

  @Override
  public boolean isQuadratic() {
    return false;
  }

  @Override
  public boolean evaluate(Vector<S> v) {
    boolean defined = evaluator.evaluate(v);
    values.copyRange(0, evaluator.values(), 0, values.length());
    if (maximized) {
      values.negate(rowCount());
    }
    return defined;
  }

  @Override
  public Vector<S> values() {
    return values;
  }

  @Override
  public boolean differentiate() {
    boolean defined = evaluator.differentiate();
    gradient.copyRange(0, evaluator.gradient(), 0, gradient.length());
    for (int j = 0; maximized && j < gradient.length(); j++) {
      gradient.negate(j);
    }
    return defined;
  }

  @Override
  public Vector<S> gradient() {
    return gradient;
  }

  @Override
  public SparseLines<S> jacobian() {
    return evaluator.jacobian();
  }

  @Override
  public boolean secondDerivatives(Vector<S> weights) {
    Vector<S> stated = weights.resized(weights.length());
    if (maximized) {
      stated.negate(rowCount());
    }
    return evaluator.secondDerivatives(stated);
  }

  @Override
  public SparseLines<S> hessian() {
    return evaluator.hessian();
  }
}
