package io.quadflux.interior.newton;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.interior.program.ScaledProgram;

/**
 * A point v with duals y, and what they lack of the optimality conditions: the <em>residuals</em>
 * c(x) − s of the rows, and the reduced costs d, which are g − Jᵀy for a column and g + y for a
 * logical. A quantity's <em>size</em> is the sum of the magnitudes of its terms.
 *
 * @param <S> the field's boxed number
 */
public final class PrimalDual<S> {
  private final ScaledProgram<S> program;
  private final Vector<S> values;
  private final Vector<S> duals;
  private final Vector<S> residuals;
  private final Vector<S> reducedCosts;
  private final Vector<S> weights;
  private final Vector<S> scalar;
  private final double[] rowSizes;
  private final double[] priceSizes;

  /** The origin. */
  public PrimalDual(ScaledProgram<S> program) {
    Field<S> field = program.field();
    this.program = program;
    values = field.vector(program.box().count());
    duals = field.vector(program.rowCount());
    residuals = field.vector(duals.length());
    reducedCosts = field.vector(values.length());
    weights = field.vector(duals.length() + 1);
    scalar = field.vector(1);
    rowSizes = new double[duals.length()];
    priceSizes = new double[values.length()];
  }

  /** The program. */
  public ScaledProgram<S> program() {
    return program;
  }

  /** v, which the caller may change. */
  public Vector<S> values() {
    return values;
  }

  /** y, which the caller may change. */
  public Vector<S> duals() {
    return duals;
  }

  /** As of the last {@link #evaluate}. */
  public Vector<S> residuals() {
    return residuals;
  }

  /** As of the last {@link #price}. */
  public Vector<S> reducedCosts() {
    return reducedCosts;
  }

  /** As of the last {@link #evaluate}. */
  public double objective() {
    return program.values().approximations()[duals.length()];
  }

  /** The size of a row's activity, linearised, as of the last {@link #price}. */
  public double rowSize(int i) {
    return rowSizes[i];
  }

  /** The size of a reduced cost. */
  public double priceSize(int j) {
    return priceSizes[j];
  }

  /** A copy of v and y. */
  public Saved<S> save() {
    return new Saved<>(values.resized(values.length()), duals.resized(duals.length()));
  }

  /** Returns to a copy. {@link #update} must follow. */
  public void restore(Saved<S> saved) {
    values.copyRange(0, saved.values(), 0, values.length());
    duals.copyRange(0, saved.duals(), 0, duals.length());
  }

  /** A point to return to. */
  public record Saved<S>(Vector<S> values, Vector<S> duals) {}

  /** Moves v and y by fractions of a direction. */
  public void move(Direction<S> direction, double primalStep, double dualStep) {
    scalar.setDouble(0, -primalStep);
    values.subtractDense(0, values.length(), direction.values(), scalar, 0);
    scalar.setDouble(0, -dualStep);
    duals.subtractDense(0, duals.length(), direction.duals(), scalar, 0);
  }

  /** Computes the objective and the residuals; returns whether they are defined. */
  public boolean evaluate() {
    if (!isFinite(values) || !program.evaluate(values)) {
      return false;
    }
    residuals.copyRange(0, program.values(), 0, residuals.length());
    for (int i = 0; i < residuals.length(); i++) {
      residuals.subtract(i, values, program.columnCount() + i);
    }
    return true;
  }

  /** Evaluates, differentiates and prices; returns whether all is defined. */
  public boolean update() {
    return evaluate() && program.differentiate() && price();
  }

  /** Computes the reduced costs from the last derivatives; returns whether they are finite. */
  public boolean price() {
    SparseLines<S> jacobian = program.jacobian();
    int n = jacobian.count();
    reducedCosts.copyRange(0, program.gradient(), 0, reducedCosts.length());
    for (int i = 0; i < rowSizes.length; i++) {
      reducedCosts.add(n + i, duals, i);
      rowSizes[i] = 0;
      priceSizes[n + i] = Math.abs(duals.approximations()[i]);
    }
    for (int j = 0; j < n; j++) {
      reducedCosts.subtractDot(
          j, jacobian.indices(), jacobian.values(), jacobian.start(j), jacobian.end(j), duals);
      measure(jacobian, j);
    }
    return isFinite(reducedCosts);
  }

  private void measure(SparseLines<S> jacobian, int j) {
    double[] entries = jacobian.values().approximations();
    double size = Math.abs(program.gradient().approximations()[j]);
    for (int k = jacobian.start(j); k < jacobian.end(j); k++) {
      int i = jacobian.indices()[k];
      size += Math.abs(entries[k] * duals.approximations()[i]);
      rowSizes[i] += Math.abs(entries[k] * values.approximations()[j]);
    }
    priceSizes[j] = size;
  }

  /** Computes the Hessian of weight × f − yᵀc; returns whether it is defined. */
  public boolean curve(double objectiveWeight) {
    for (int i = 0; i < duals.length(); i++) {
      weights.copy(i, duals, i);
      weights.negate(i);
    }
    weights.setDouble(duals.length(), objectiveWeight);
    return program.secondDerivatives(weights);
  }

  /** The largest residual over 1 + its size. */
  public double rowError() {
    double largest = 0;
    for (int i = 0; i < rowSizes.length; i++) {
      largest = Math.max(largest, Math.abs(residuals.approximations()[i]) / (1 + rowSizes[i]));
    }
    return largest;
  }

  /** Sets each logical to its row's last activity, or to the nearest value within its bounds. */
  public void followRows() {
    int n = program.columnCount();
    values.copyRange(n, program.values(), 0, duals.length());
    for (int j = n; j < values.length(); j++) {
      program.box().project(values, j);
    }
  }

  static boolean isFinite(Vector<?> vector) {
    boolean finite = true;
    for (double value : vector.approximations()) {
      finite &= Math.abs(value) < Double.MAX_VALUE;
    }
    return finite;
  }
}
