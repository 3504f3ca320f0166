package io.quadflux.nonlinear.barrier;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Sides;
import io.quadflux.interior.newton.Watch;
import java.util.Arrays;

/**
 * Regains feasibility where the line search is stuck, by a damped Newton's method on half the sum
 * of the squared residuals, within the barrier. With δ = 1, Newton's equations are just that.
 */
final class Restoration<S> {
  /** It ends once the infeasibility is under this fraction of the first. */
  private static final double ENOUGH = 0.7;

  /** Under this fraction it ends whatever the filter says. */
  private static final double PLENTY = 1e-4;

  /** A barrier this small beside the squares no longer holds the point back: it is stuck. */
  private static final double LEAST_BARRIER = 1e-12;

  /** Levenberg's damping is this share of the squares, and stays clear of double's noise. */
  private static final double DAMPING = 1e-8;

  private static final double LEAST_DAMPING = 1e-12;

  private static final int ITERATION_LIMIT = 300;
  private static final int HALVINGS = 40;
  private static final double ARMIJO = 1e-4;

  private final BarrierPoint<S> at;
  private final PrimalDual<S> point;

  Restoration(BarrierPoint<S> at) {
    this.at = at;
    point = at.point;
  }

  /** Returns whether it has found a better point; the duals are then zero. */
  boolean restore(LineSearch<S> search, Watch watch) {
    double outerMu = at.mu;
    double first = at.infeasibility();
    double barrier = squares() / Math.max(1, at.sides.count()) + Double.MIN_NORMAL;
    boolean restored = false;
    at.mu = barrier;
    centre();
    for (int count = 0;
        count < ITERATION_LIMIT && !restored && barrier > LEAST_BARRIER * squares();
        count++) {
      at.mu = barrier;
      if (!watch.allowsIteration(point.objective(), at.infeasibility()) || step(watch) < barrier) {
        barrier /= 5;
      }
      at.mu = outerMu;
      double left = at.infeasibility() / first;
      restored = left < ENOUGH && (search.acceptsCurrent() || left < PLENTY);
      barrier = watch.isStopped() ? 0 : Math.min(barrier, squares());
    }
    at.mu = outerMu;
    centre();
    point.duals().clearRange(0, point.duals().length());
    return point.update() && (restored || at.infeasibility() < ENOUGH * first);
  }

  private void centre() {
    Arrays.setAll(at.sides.multipliers(), k -> at.mu / at.sides.slacks()[k]);
  }

  private double squares() {
    return Arrays.stream(point.residuals().approximations()).map(r -> r * r / 2).sum();
  }

  /** Returns the fall of the merit that a full step has promised, or 0 if there was no step. */
  private double step(Watch watch) {
    Vector<S> duals = point.duals();
    duals.clearRange(0, duals.length());
    for (int i = 0; i < duals.length(); i++) {
      duals.subtract(i, point.residuals(), i);
    }
    point.program().gradient().clearRange(0, point.values().length());
    double damping = Math.max(LEAST_DAMPING, DAMPING * Math.min(1, squares()));
    if (!point.price() || !point.curve(0) || !at.factorize(damping, 1, watch)) {
      return 0;
    }
    at.sides.measure(true);
    Sides.Step<S> step = at.step(duals.field().vector(duals.length()));
    if (Double.isNaN(step.direction().error())) {
      return 0;
    }
    double slope = at.slopeOfLogarithms(step);
    for (int j = 0; j < point.values().length(); j++) {
      slope +=
          point.reducedCosts().approximations()[j] * step.direction().values().approximations()[j];
    }
    double merit = squares() + at.logarithms();
    PrimalDual.Saved<S> from = point.save();
    double length = at.sides.primalStep(step, at.fraction());
    double dual = at.sides.dualStep(step, at.fraction());
    for (int halvings = 0; halvings < HALVINGS && slope < 0; halvings++, length /= 2) {
      if (at.tryStep(from, step, length)
          && squares() + at.logarithms() <= merit + ARMIJO * length * slope
          && at.accept(step, dual)) {
        return -slope;
      }
    }
    point.restore(from);
    at.evaluate();
    point.update();
    return 0;
  }
}
