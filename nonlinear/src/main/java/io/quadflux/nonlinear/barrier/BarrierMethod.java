package io.quadflux.nonlinear.barrier;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.ActiveSetGuess;
import io.quadflux.interior.newton.Direction;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Sides;
import io.quadflux.interior.newton.Watch;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Status;
import java.util.Arrays;

/**
 * The primal-dual interior method for nonlinear problems, with exact Hessians (after Wächter and
 * Biegler, 2006): Newton's method on barrier problems for a falling μ, with the Hessian shifted
 * until the inertia is that of a minimum.
 *
 * @param <S> the field's boxed number
 */
public final class BarrierMethod<S> {
  private static final double FIRST_MU = 0.1;

  /** A barrier problem is solved once its error is under this multiple of μ. */
  private static final double SOLVED = 10;

  /** The rows are regularised by this power of the unit roundoff: 1e-10 in double. */
  private static final double REGULARISATION_POWER = 0.625;

  /** A first estimate of the duals above this is no estimate. */
  private static final double LARGEST_ESTIMATE = 1e3;

  /** Iterates beyond this are running away. */
  private static final double DIVERGED = 1e20;

  /**
   * Iterations without a new least error after which it gives up; near the tolerance, the second.
   */
  private static final int PATIENCE = 300;

  private static final int LATE_PATIENCE = 15;

  /** A fall of the objective by this fraction is progress, whatever the error. */
  private static final double DESCENT = 1e-5;

  /** Restorations in a row, with no step between them, after which it gives up. */
  private static final int RESTORATIONS = 30;

  /** Near the tolerance means within this factor of it. */
  private static final double LATE = 1e3;

  /** A step is used only if it leaves under this share of its equations' residual... */
  private static final double POOR = 1e-5;

  /** ...else the Hessian's shift rises to this at least, and by this factor. */
  private static final double CAUTIOUS_SHIFT = 1e-7;

  private static final double SHIFT_GROWTH = 1e3;

  /** The regularisation and accuracy of the estimate of the duals, which is only a start. */
  private static final double ESTIMATE_SHIFT = 1e-8;

  private static final double ESTIMATE_ACCURACY = 1e-6;

  private final BarrierPoint<S> at;
  private final PrimalDual<S> point;
  private final ActiveSetGuess guess;
  private final double tolerance;
  private final double regularisation;

  /** Under this error in the rows, restoration has nothing to gain. */
  private final double nearlyFeasible;

  /** Prepares to move a point until its relative errors are under a tolerance. */
  public BarrierMethod(PrimalDual<S> point, NewtonSystem<S> system, double tolerance) {
    this.point = point;
    this.tolerance = tolerance;
    nearlyFeasible = Math.sqrt(tolerance) / 100;
    at = new BarrierPoint<>(point, system, tolerance);
    guess = new ActiveSetGuess(at.sides);
    regularisation = StrictMath.pow(point.program().field().epsilon(), REGULARISATION_POWER);
  }

  /** Solves from the point's columns, or if warm from all of it, which is near a solution. */
  public Ending solve(boolean warm, Watch watch) {
    boolean priced = warm && point.update();
    at.mu = priced ? Math.max(nearlyFeasible, Math.min(point.rowError(), FIRST_MU)) : FIRST_MU;
    if (!at.enter(priced)) {
      return Ending.undefined(point.values().length());
    }
    if (!priced) {
      estimateDuals();
    }
    LineSearch<S> search = new LineSearch<>(at);
    Ending best = Ending.undefined(point.values().length());
    PrimalDual.Saved<S> bestPoint = point.save();
    Status failure = Status.NUMERICAL_FAILURE;
    double bestObjective = point.objective();
    int restorations = 0;
    for (int idle = 0;
        idle < (best.error() < LATE * tolerance ? LATE_PATIENCE : PATIENCE);
        idle++) {
      Ending now = ending();
      // An early point can have a small error by chance, as on a plateau.
      boolean lower =
          point.objective() < bestObjective - DESCENT * Math.abs(bestObjective)
              && now.primalError() <= Math.max(best.primalError(), DESCENT);
      idle = lower || now.error() < 0.99 * best.error() ? 0 : idle;
      if (lower || now.error() < best.error()) {
        bestObjective = point.objective();
        best = now;
        bestPoint = point.save();
      }
      if (now.error() <= tolerance
          || Arrays.stream(point.values().approximations()).anyMatch(v -> Math.abs(v) > DIVERGED)
          || !watch.allowsIteration(point.objective(), now.primalError())) {
        break;
      }
      lowerMu(now, search);
      restorations = step(search, watch) ? 0 : restorations + 1;
      if (restorations > 0) {
        boolean feasible = now.primalError() <= nearlyFeasible;
        if (feasible
            || restorations > RESTORATIONS
            || !new Restoration<>(at).restore(search, watch)) {
          // Without a Hessian there has been no search.
          failure = feasible || !point.curve(1) ? failure : Status.LOCALLY_INFEASIBLE;
          break;
        }
        estimateDuals();
      }
    }
    point.restore(bestPoint);
    return best.claiming(
        point.update() && best.error() <= tolerance ? Status.LOCALLY_OPTIMAL : failure);
  }

  private Ending ending() {
    at.sides.measure(true);
    guess.observe();
    BasisStatus[] statuses = guess.statuses(point.program().box());
    return new Ending(
        Status.NUMERICAL_FAILURE, statuses, point.rowError(), at.sides.dualError(), offCentre(0));
  }

  /** The largest distance of a product s z from a target; large multipliers excuse more. */
  private double offCentre(double target) {
    double[] z = at.sides.multipliers();
    double largest = 0;
    for (int k = 0; k < z.length; k++) {
      largest = Math.max(largest, Math.abs(at.sides.slacks()[k] * z[k] - target));
    }
    return largest / Math.max(1, Arrays.stream(z).average().orElse(0) / 100);
  }

  private void lowerMu(Ending now, LineSearch<S> search) {
    double least = tolerance / (1 + SOLVED);
    double residual = Math.max(now.primalError(), now.dualError());
    while (at.mu > least && Math.max(residual, offCentre(at.mu)) <= SOLVED * at.mu) {
      at.mu = Math.max(least, Math.min(at.mu / 5, at.mu * Math.sqrt(at.mu)));
      search.forget();
    }
  }

  /** One Newton step; where that is of no use, ever more cautious ones are tried. */
  private boolean step(LineSearch<S> search, Watch watch) {
    if (!point.curve(1)) {
      return false;
    }
    for (double shift = regularisation;
        shift < 1;
        shift = Math.max(CAUTIOUS_SHIFT, shift * SHIFT_GROWTH)) {
      if (!at.factorize(
          shift, shift == regularisation ? shift : Math.min(shift, CAUTIOUS_SHIFT), watch)) {
        return false;
      }
      Sides.Step<S> step = at.step(point.residuals());
      if (step.direction().error() < POOR) {
        if (search.search(step) > 0) {
          return true;
        }
        if (point.rowError() > nearlyFeasible) {
          return false;
        }
      }
    }
    return false;
  }

  /** The duals that fit the gradient and the multipliers best. */
  private void estimateDuals() {
    Vector<S> duals = point.duals();
    duals.clearRange(0, duals.length());
    double[] theta = at.sides.theta();
    Arrays.setAll(theta, j -> theta[j] == Double.POSITIVE_INFINITY ? theta[j] : 1);
    if (duals.length() == 0
        || !point.price()
        || !point.curve(0)
        || !at.system.factorize(theta, ESTIMATE_SHIFT, ESTIMATE_SHIFT)) {
      return;
    }
    at.sides.measure(true);
    double[] products = new double[at.sides.count()];
    Arrays.setAll(products, k -> at.sides.slacks()[k] * at.sides.multipliers()[k]);
    Direction<S> fit =
        at.sides
            .step(at.system, products, duals.field().vector(duals.length()), ESTIMATE_ACCURACY)
            .direction();
    if (Arrays.stream(fit.duals().approximations()).allMatch(y -> Math.abs(y) < LARGEST_ESTIMATE)) {
      point.move(fit, 0, 1);
      point.price();
    }
  }
}
