package io.quadflux.nonlinear.barrier;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Sides;

/**
 * The filter line search of Wächter and Biegler (2006), with their second-order corrections. A step
 * must lessen either the infeasibility or the barrier function; near feasibility, where it points
 * downhill, it must lessen the barrier function by Armijo's rule.
 */
final class LineSearch<S> {
  private static final double ARMIJO = 1e-8;
  private static final double SHORTEST = 1e-9;
  private static final int CORRECTIONS = 4;

  /**
   * Infeasibility counts as small under the first's over this, and may not exceed it times this.
   */
  private static final double RANGE = 1e4;

  /** Doubles judge the search, so changes under this fraction of a value are not seen. */
  private static final double UNSEEN = 2e-15;

  /**
   * After the filter has shortened so many steps in a row, it is emptied; at most as many times.
   */
  private static final int BLOCKS = 5;

  /** Their γ_θ, γ_φ and γ_α, which give the shortest step, and a floor near the unit roundoff. */
  private static final double INFEASIBILITY_GAIN = 1e-5;

  private static final double BARRIER_GAIN = 1e-8;
  private static final double SAFETY = 0.05;
  private static final double LEAST_LENGTH = 1e-14;

  /** Their s_φ and s_θ, the powers in the test of whether a step is mainly downhill. */
  private static final double SLOPE_POWER = 2.3;

  private static final double INFEASIBILITY_POWER = 1.1;

  /** A step too small to judge is taken only under this infeasibility. */
  private static final double NEARLY_FEASIBLE = 1e-6;

  private final BarrierPoint<S> at;
  private final Filter filter = new Filter();
  private final double firstInfeasibility;
  private double infeasibility;
  private double barrier;
  private double slope;
  private boolean blocked;
  private int blockedSteps;
  private int resets;

  LineSearch(BarrierPoint<S> at) {
    this.at = at;
    firstInfeasibility = Math.max(1, at.infeasibility());
  }

  /** To be called when μ has changed. */
  void forget() {
    filter.clear();
  }

  private double currentBarrier() {
    return at.point.objective() + at.logarithms();
  }

  /** Moves along a step and returns its length, or stays and returns 0. */
  double search(Sides.Step<S> step) {
    infeasibility = at.infeasibility();
    barrier = currentBarrier();
    slope = at.slopeOfLogarithms(step);
    double[] gradient = at.point.program().gradient().approximations();
    for (int j = 0; j < gradient.length; j++) {
      slope += gradient[j] * step.direction().values().approximations()[j];
    }
    if (blockedSteps >= BLOCKS && resets++ < BLOCKS) {
      filter.clear();
      blockedSteps = 0;
    }
    blocked = false;
    double length = backtrack(step);
    blockedSteps = blocked ? blockedSteps + 1 : 0;
    return length;
  }

  private double backtrack(Sides.Step<S> step) {
    PrimalDual.Saved<S> from = at.point.save();
    Vector<S> residuals = at.point.residuals().resized(at.point.residuals().length());
    double[] slacks = at.sides.slacks().clone();
    double longest = at.sides.primalStep(step, at.fraction());
    double dual = at.sides.dualStep(step, at.fraction());
    boolean tiny = isTiny(step);
    for (double length = longest;
        length > SHORTEST * Math.min(longest, 1e3 * shortest());
        length /= 2) {
      if (!at.tryStep(from, step, length)) {
        continue;
      }
      if ((tiny || isAcceptable(length)) && at.accept(step, dual)) {
        return length;
      }
      if (length == longest
          && at.infeasibility() >= infeasibility
          && correct(from, slacks, residuals, longest)) {
        return length;
      }
      if (length < shortest()) {
        break;
      }
    }
    filter.add(infeasibility, barrier);
    at.point.restore(from);
    at.evaluate();
    at.point.update();
    return 0;
  }

  /** Under this length no test can be met by the linear model, and restoration takes over. */
  private double shortest() {
    double length = INFEASIBILITY_GAIN;
    if (slope < 0) {
      length = Math.min(length, BARRIER_GAIN * infeasibility / -slope);
    }
    return Math.max(SAFETY * length, LEAST_LENGTH);
  }

  /** Whether doubles cannot tell what a step gains. */
  private boolean isTiny(Sides.Step<S> step) {
    double[] values = at.point.values().approximations();
    double[] changes = step.direction().values().approximations();
    boolean tiny = true;
    for (int j = 0; j < values.length; j++) {
      tiny &= Math.abs(changes[j]) < 1e3 * UNSEEN * (1 + Math.abs(values[j]));
    }
    return tiny && infeasibility < NEARLY_FEASIBLE;
  }

  /** Judges the point last tried, and if it passes without Armijo's rule, bars the way back. */
  private boolean isAcceptable(double length) {
    double newInfeasibility = at.infeasibility();
    double newBarrier = currentBarrier() - UNSEEN * Math.abs(barrier);
    if (!Double.isFinite(newBarrier) || newInfeasibility > RANGE * firstInfeasibility) {
      return false;
    }
    boolean downhill =
        slope < 0
            && length * StrictMath.pow(-slope, SLOPE_POWER)
                > StrictMath.pow(infeasibility, INFEASIBILITY_POWER);
    boolean armijo = newBarrier <= barrier + ARMIJO * length * slope;
    boolean gains =
        (downhill && infeasibility <= firstInfeasibility / RANGE)
            ? armijo
            : Filter.improves(newInfeasibility, newBarrier, infeasibility, barrier);
    if (gains && !filter.accepts(newInfeasibility, newBarrier)) {
      blocked = true;
      return false;
    }
    if (gains && !(downhill && armijo)) {
      filter.add(infeasibility, barrier);
    }
    return gains;
  }

  /** Bends a full step that the curvature of the rows has spoilt, with the same factors. */
  private boolean correct(
      PrimalDual.Saved<S> from, double[] slacks, Vector<S> first, double longest) {
    Vector<S> wanted = first.resized(first.length());
    Vector<S> factor = first.field().vector(1);
    double length = longest;
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < CORRECTIONS && at.infeasibility() < 0.99 * before; round++) {
      before = at.infeasibility();
      factor.setDouble(0, length);
      for (int i = 0; i < wanted.length(); i++) {
        wanted.multiply(i, factor, 0);
        wanted.add(i, at.point.residuals(), i);
      }
      System.arraycopy(slacks, 0, at.sides.slacks(), 0, slacks.length);
      Sides.Step<S> bent = at.step(wanted);
      length = at.sides.primalStep(bent, at.fraction());
      double dual = at.sides.dualStep(bent, at.fraction());
      if (Double.isNaN(bent.direction().error()) || !at.tryStep(from, bent, length)) {
        return false;
      }
      if (isAcceptable(longest)) {
        return at.accept(bent, dual);
      }
    }
    return false;
  }

  /** Whether the filter lets a restoration end at the current point. */
  boolean acceptsCurrent() {
    return filter.accepts(at.infeasibility(), currentBarrier());
  }
}
