package io.quadflux.nonlinear.barrier;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Sides;
import io.quadflux.interior.newton.Watch;
import io.quadflux.interior.program.Box;
import java.util.Arrays;

/** A point strictly within its bounds, with their multipliers and the barrier parameter μ. */
final class BarrierPoint<S> {
  /** A cold start is moved this far inside each bound, relative to that and to the width. */
  private static final double PUSH = 0.01;

  /** A multiplier stays within this factor of μ / s. */
  private static final double SPREAD = 1e10;

  /** The first shift that a Hessian without convexity gets, and the largest. */
  private static final double FIRST_SHIFT = 1e-4;

  private static final double LARGEST_SHIFT = 1e30;

  final PrimalDual<S> point;
  final Sides<S> sides;
  final NewtonSystem<S> system;
  double mu;

  /** Rows are wider by this, so that a problem without an interior gets one. */
  private final double widening;

  private final Vector<S> scalar;
  private double lastShift;

  BarrierPoint(PrimalDual<S> point, NewtonSystem<S> system, double widening) {
    this.point = point;
    this.system = system;
    this.widening = widening;
    sides = new Sides<>(point);
    scalar = point.program().field().vector(1);
  }

  /** Moves the columns and then the logicals inside; if warm, as little as μ asks. */
  boolean enter(boolean warm) {
    int n = point.program().columnCount();
    for (int j = 0; j < n; j++) {
      point.program().box().project(point.values(), j);
    }
    push(0, n, warm);
    if (!point.evaluate()) {
      return false;
    }
    point.followRows();
    push(n, point.values().length(), warm);
    if (!evaluate() || !point.update()) {
      return false;
    }
    Arrays.setAll(sides.multipliers(), k -> warm ? mu / sides.slacks()[k] : 1);
    return true;
  }

  private void push(int from, int to, boolean warm) {
    Box<S> box = point.program().box();
    for (int k = 0; k < sides.count(); k++) {
      int j = sides.variable(k);
      double width = box.bound(j, -1) - box.bound(j, 1);
      double wanted =
          warm
              ? mu / Math.max(Math.sqrt(mu), sides.pressure(k))
              : PUSH * Math.max(1, Math.abs(box.bound(j, sides.sign(k))));
      wanted = Math.min(wanted, PUSH * width);
      if (j >= from && j < to && sides.distance(k) < wanted) {
        box.rest(point.values(), j, sides.sign(k));
        scalar.setDouble(0, sides.sign(k) * wanted);
        point.values().add(j, scalar, 0);
      }
    }
  }

  /** Evaluates the functions and the slacks; returns whether all is defined. */
  boolean evaluate() {
    int n = point.program().columnCount();
    double epsilon = point.program().field().epsilon();
    for (int k = 0; k < sides.count(); k++) {
      int j = sides.variable(k);
      double grain = epsilon * Math.abs(point.values().approximations()[j]) + Double.MIN_NORMAL;
      sides.slacks()[k] = Math.max(grain, sides.distance(k) + (j < n ? 0 : widening));
    }
    return point.evaluate();
  }

  /** Goes a fraction of a step from a saved point, and evaluates. */
  boolean tryStep(PrimalDual.Saved<S> from, Sides.Step<S> step, double length) {
    point.restore(from);
    point.move(step.direction(), length, length);
    return evaluate();
  }

  /** Completes the step that was last tried; returns whether the derivatives are defined. */
  boolean accept(Sides.Step<S> step, double dualLength) {
    if (!point.program().differentiate() || !point.price()) {
      return false;
    }
    double[] z = sides.multipliers();
    for (int k = 0; k < z.length; k++) {
      double central = mu / sides.slacks()[k];
      double moved = z[k] + dualLength * step.multipliers()[k];
      z[k] = Math.max(central / SPREAD, Math.min(moved, central * SPREAD));
    }
    return true;
  }

  /** The sum of the magnitudes of the rows' residuals. */
  double infeasibility() {
    return Arrays.stream(point.residuals().approximations()).map(Math::abs).sum();
  }

  /** −μ Σ log s. */
  double logarithms() {
    return -mu * Arrays.stream(sides.slacks()).map(StrictMath::log).sum();
  }

  /** The slope of {@link #logarithms} along a step. */
  double slopeOfLogarithms(Sides.Step<S> step) {
    double slope = 0;
    for (int k = 0; k < sides.count(); k++) {
      slope -= mu * step.slacks()[k] / sides.slacks()[k];
    }
    return slope;
  }

  /** The fraction of each slack or multiplier that a step may use. */
  double fraction() {
    return Math.min(Math.max(0.99, 1 - mu), 1 - 1e-8);
  }

  /** Factorizes with the least of a rising series of shifts that makes the Hessian convex. */
  boolean factorize(double leastShift, double delta, Watch watch) {
    double[] theta = sides.theta();
    if (system.factorizeIfConvex(theta, leastShift, delta)) {
      return true;
    }
    double shift = Math.max(2 * leastShift, lastShift == 0 ? FIRST_SHIFT : lastShift / 3);
    while (shift < LARGEST_SHIFT && !watch.isStopped()) {
      if (system.factorizeIfConvex(theta, shift, delta)) {
        lastShift = shift;
        return true;
      }
      shift *= lastShift == 0 ? 100 : 8;
    }
    return false;
  }

  /** Newton's step for the barrier problem, given the residuals to remove. */
  Sides.Step<S> step(Vector<S> residuals) {
    double[] targets = new double[sides.count()];
    Arrays.fill(targets, mu);
    return sides.step(system, targets, residuals, 1e-10);
  }
}
