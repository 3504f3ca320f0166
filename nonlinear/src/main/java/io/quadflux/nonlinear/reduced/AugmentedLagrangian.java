package io.quadflux.nonlinear.reduced;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.program.ScaledProgram;
import java.util.Arrays;

/**
 * The objective of one subproblem: F = f − λᵀd + ½ ρ dᵀd, where the <em>departure</em> d is what
 * the rows' activities differ by from their linearisation at the subproblem's start.
 */
final class AugmentedLagrangian<S> {
  private final ScaledProgram<S> program;
  private final NullSpace<S> linearization;
  private final Vector<S> start;
  private final Vector<S> startActivities;
  private final Vector<S> multipliers;
  private final double penalty;
  private final Vector<S> value;
  private final Vector<S> gradient;

  /** For a point that has been updated, with its duals as λ. */
  AugmentedLagrangian(PrimalDual<S> point, NullSpace<S> linearization, double penalty) {
    program = point.program();
    this.linearization = linearization;
    this.penalty = penalty;
    start = point.save().values();
    multipliers = point.save().duals();
    startActivities = program.values().resized(multipliers.length());
    value = program.field().vector(1);
    gradient = program.field().vector(start.length());
  }

  /** F as last evaluated, in element 0. */
  Vector<S> value() {
    return value;
  }

  /** Its gradient, by variable. */
  Vector<S> gradient() {
    return gradient;
  }

  /** Computes both at a point; returns whether they are defined. */
  boolean evaluate(Vector<S> v) {
    if (!program.evaluate(v) || !program.differentiate()) {
      return false;
    }
    int m = multipliers.length();
    Vector<S> departure = departure(v);
    Vector<S> weights = multipliers.resized(m);
    Vector<S> half = program.field().vector(1);
    half.setDouble(0, penalty / 2);
    value.copy(0, program.values(), m);
    for (int i = 0; i < m; i++) {
      weights.subtractProduct(i, departure, i, half, 0);
      value.subtractProduct(0, weights, i, departure, i);
      weights.subtractProduct(i, departure, i, half, 0);
    }
    SparseLines<S> jacobian = program.jacobian();
    Vector<S> linear = program.field().vector(jacobian.count());
    gradient.copyRange(0, program.gradient(), 0, gradient.length());
    for (int j = 0; j < jacobian.count() && !program.isQuadratic(); j++) {
      gradient.subtractDot(
          j, jacobian.indices(), jacobian.values(), jacobian.start(j), jacobian.end(j), weights);
      linearization.subtractPrice(linear, j, weights);
      gradient.subtract(j, linear, j);
    }
    return Double.isFinite(value.approximations()[0])
        && Arrays.stream(gradient.approximations()).allMatch(Double::isFinite);
  }

  private Vector<S> departure(Vector<S> v) {
    Vector<S> departure = program.values().resized(multipliers.length());
    for (int i = 0; i < departure.length(); i++) {
      departure.subtract(i, startActivities, i);
    }
    Vector<S> move = v.resized(program.columnCount());
    for (int j = 0; j < move.length(); j++) {
      move.subtract(j, start, j);
      linearization.subtractColumn(departure, j, move, j);
    }
    return departure;
  }
}
