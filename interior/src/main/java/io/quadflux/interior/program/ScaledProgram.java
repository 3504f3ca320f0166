package io.quadflux.interior.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A program measured in other {@link Units}.
 *
 * @param <S> the field's boxed number
 */
public final class ScaledProgram<S> implements SmoothProgram<S> {
  private final SmoothProgram<S> source;
  private final Units units;
  private final int columnCount;
  private final Box<S> box;
  private final Vector<S> point;
  private final Vector<S> values;
  private final Vector<S> gradient;
  private final Vector<S> sourceWeights;
  private final SparseLines<S> jacobian;
  private @Nullable SparseLines<S> hessian;

  /** A view of a program, whose bounds it copies. */
  public ScaledProgram(SmoothProgram<S> source, Units units) {
    Field<S> field = source.field();
    this.source = source;
    this.units = units;
    columnCount = source.columnCount();
    box = new Box<>(field, source.box().count());
    point = field.vector(box.count());
    values = field.vector(source.rowCount() + 1);
    gradient = field.vector(box.count());
    sourceWeights = field.vector(values.length());
    jacobian = pattern(source.jacobian());
    scaleJacobian();
    copyBounds();
  }

  /** The units. */
  public Units units() {
    return units;
  }

  /** Catches up with a change of the source's bounds. */
  public void copyBounds() {
    for (int j = 0; j < box.count(); j++) {
      box.copyScaled(j, source.box(), -units.of(j));
    }
  }

  private static <S> SparseLines<S> pattern(SparseLines<S> lines) {
    SparseLines<S> copy =
        new SparseLines<>(lines.values().field(), lines.count(), lines.entryCount());
    for (int j = 0; j < lines.count(); j++) {
      int first = copy.extend(copy.addLine(lines.length(j)), lines.length(j));
      System.arraycopy(lines.indices(), lines.start(j), copy.indices(), first, lines.length(j));
    }
    return copy;
  }

  private static <S> void copyScaled(Vector<S> target, int k, Vector<S> from, int exponent) {
    target.copy(k, from, k);
    if (exponent != 0 && target.approximations()[k] != 0) {
      target.scalb(k, exponent);
    }
  }

  private int valueUnit(int i) {
    return i < rowCount() ? units.of(columnCount + i) : units.ofObjective();
  }

  private void scaleJacobian() {
    for (int j = 0; j < columnCount; j++) {
      for (int k = jacobian.start(j); k < jacobian.end(j); k++) {
        int exponent = units.of(j) - units.of(columnCount + jacobian.indices()[k]);
        copyScaled(jacobian.values(), k, source.jacobian().values(), exponent);
      }
    }
  }

  private void scaleHessian(SparseLines<S> target) {
    for (int j = 0; j < columnCount; j++) {
      for (int k = target.start(j); k < target.end(j); k++) {
        int exponent = units.of(target.indices()[k]) - units.ofPrice(j);
        copyScaled(target.values(), k, source.hessian().values(), exponent);
      }
    }
  }

  @Override
  public Box<S> box() {
    return box;
  }

  @Override
  public boolean isQuadratic() {
    return source.isQuadratic();
  }

  @Override
  public boolean evaluate(Vector<S> v) {
    for (int j = 0; j < point.length(); j++) {
      copyScaled(point, j, v, units.of(j));
    }
    boolean defined = source.evaluate(point);
    for (int i = 0; defined && i < values.length(); i++) {
      copyScaled(values, i, source.values(), -valueUnit(i));
    }
    return defined;
  }

  @Override
  public Vector<S> values() {
    return values;
  }

  @Override
  public boolean differentiate() {
    if (!source.differentiate()) {
      return false;
    }
    for (int j = 0; j < source.gradient().length(); j++) {
      copyScaled(gradient, j, source.gradient(), -units.ofPrice(j));
    }
    if (!isQuadratic()) {
      scaleJacobian();
    }
    return true;
  }

  /** Has an element for every variable. */
  @Override
  public Vector<S> gradient() {
    return gradient;
  }

  @Override
  public SparseLines<S> jacobian() {
    return jacobian;
  }

  @Override
  public boolean secondDerivatives(Vector<S> weights) {
    if (isQuadratic()) {
      return true;
    }
    for (int i = 0; i < sourceWeights.length(); i++) {
      copyScaled(sourceWeights, i, weights, units.ofObjective() - valueUnit(i));
    }
    boolean defined = source.secondDerivatives(sourceWeights);
    if (defined) {
      scaleHessian(hessian());
    }
    return defined;
  }

  @Override
  public SparseLines<S> hessian() {
    if (hessian == null) {
      hessian = pattern(source.hessian());
      scaleHessian(hessian);
    }
    return hessian;
  }
}
