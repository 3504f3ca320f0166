package io.quadflux.interior;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.Direction;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Watch;
import io.quadflux.interior.program.Box;
import io.quadflux.interior.program.Units;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Status;
import java.util.Arrays;

/**
 * The last digits of a QP or a nonlinear problem: Newton's method on the optimality conditions,
 * with the variables of a guessed active set held on their bounds. Where the guess proves wrong, a
 * variable that has crossed a bound joins the set, and one whose multiplier has the wrong sign
 * leaves it.
 *
 * <p>The proximal terms keep a solution that is not unique near the starting one, whose signs are
 * right. Errors are those of the exact check, in the problem's own units.
 *
 * @param <S> the field's boxed number
 */
public final class ActiveSetNewton<S> {
  /** The regularisation starts at this power of the unit roundoff: 1e-17 in double-double. */
  private static final double REGULARISATION_POWER = 0.55;

  /** It rises, up to this power, while a direction leaves more than this share of its residual. */
  private static final double LARGEST_POWER = 0.4;

  private static final double USELESS = 0.1;

  /** It changes by this factor at a time, and stays so many units of roundoff clear of noise. */
  private static final double CHANGE = 100;

  private static final double LEAST_ROUNDOFFS = 1e6;

  /** The accuracy asked of a direction; its solver works with doubles' inner products. */
  private static final double ACCURACY = 1e-13;

  /** Steps in a row without a new least error, after which the guess is taken to be too wrong. */
  private static final int PATIENCE = 8;

  /** At a singular solution, Newton's method gains only a fixed fraction in each step. */
  private static final int ITERATION_LIMIT = 300;

  /** A QP's factors serve until a step leaves more than this fraction of the residuals. */
  private static final double SLOW = 0.03;

  /** A step out of a function's domain is halved so many times at most. */
  private static final int HALVINGS = 30;

  private final PrimalDual<S> point;
  private final NewtonSystem<S> system;
  private final Box<S> box;
  private final Units units;
  private final BasisStatus[] statuses;
  private final double epsilon;
  private double regularisation;
  private double leastRegularisation;

  /** Whether the last direction of a QP came from factors that rounding had made useless. */
  private boolean spoilt;

  /** Prepares to move a point, from a guess at the bound that each variable rests on. */
  public ActiveSetNewton(PrimalDual<S> point, NewtonSystem<S> system, BasisStatus[] guess) {
    this.point = point;
    this.system = system;
    box = point.program().box();
    units = point.program().units();
    statuses = guess.clone();
    epsilon = point.program().field().epsilon();
    regularisation = StrictMath.pow(epsilon, REGULARISATION_POWER);
    leastRegularisation = LEAST_ROUNDOFFS * epsilon;
  }

  /** Iterates until the errors are under a tolerance, and ends at the best point. */
  public Ending solve(double tolerance, Watch watch) {
    Ending best = Ending.undefined(statuses.length);
    PrimalDual.Saved<S> bestPoint = point.save();
    boolean stale = true;
    double before = Double.POSITIVE_INFINITY;
    for (int idle = 0, count = 0;
        idle <= PATIENCE && count < ITERATION_LIMIT && settle();
        count++) {
      double rows = rowError();
      double bounds = boundError();
      double freePrices = priceError(false);
      double heldPrices = priceError(true);
      double residual = Math.max(rows, freePrices);
      double misplaced = Math.max(bounds, heldPrices);
      Ending now =
          new Ending(
              Status.NUMERICAL_FAILURE,
              statuses.clone(),
              Math.max(rows, bounds),
              Math.max(freePrices, heldPrices),
              0);
      idle = now.error() < 0.95 * best.error() ? 0 : idle + 1;
      if (now.error() < best.error()) {
        best = now;
        bestPoint = point.save();
      }
      if (now.error() <= tolerance
          || !watch.allowsIteration(point.objective(), now.primalError())) {
        break;
      }
      if (count > 0 && misplaced > Math.max(residual, tolerance)) {
        revise(Math.max(residual, tolerance));
        stale = true;
        residual = Double.POSITIVE_INFINITY;
      } else if (spoilt && regularisation < StrictMath.pow(epsilon, LARGEST_POWER)) {
        regularisation *= CHANGE;
        leastRegularisation = regularisation;
        stale = true;
      } else if (count > 1 && residual > SLOW * before && regularisation > leastRegularisation) {
        regularisation /= CHANGE;
        stale = true;
      }
      before = residual;
      if (!settle() || !step(stale || !point.program().isQuadratic())) {
        break;
      }
      stale = false;
    }
    point.restore(bestPoint);
    return point.update() && best.error() <= tolerance ? best.claiming(Status.OPTIMAL) : best;
  }

  /**
   * Whether the Lagrangian curves upwards along the active set, to within a margin. If not, the
   * point is a saddle or a maximum. A bound whose multiplier is next to nothing does not count as
   * active. It is true where there is no Hessian to ask.
   */
  public boolean isMinimum(double margin) {
    double[] theta = theta();
    for (int j = 0; j < theta.length; j++) {
      double price = Math.abs(point.reducedCosts().approximations()[j]);
      theta[j] = box.isFixed(j) || price > margin * margin ? theta[j] : 0;
    }
    return !point.curve(1) || system.factorizeIfConvex(theta, margin, regularisation);
  }

  private int side(int j) {
    return statuses[j] == BasisStatus.AT_LOWER ? 1 : statuses[j] == BasisStatus.AT_UPPER ? -1 : 0;
  }

  /** Makes exact what the active set fixes, and prices the point. */
  private boolean settle() {
    int n = point.program().columnCount();
    for (int j = 0; j < statuses.length; j++) {
      if (side(j) != 0) {
        box.rest(point.values(), j, side(j));
      } else if (j >= n) {
        point.duals().clear(j - n);
      }
    }
    return point.update();
  }

  private void revise(double noise) {
    for (int j = 0; j < statuses.length; j++) {
      if (side(j) != 0) {
        statuses[j] = wrongPrice(j) > noise ? BasisStatus.BASIC : statuses[j];
      } else if (violation(j, 1) > noise) {
        statuses[j] = BasisStatus.AT_LOWER;
      } else if (violation(j, -1) > noise) {
        statuses[j] = BasisStatus.AT_UPPER;
      }
    }
  }

  private double[] theta() {
    double[] theta = new double[statuses.length];
    Arrays.setAll(theta, j -> side(j) == 0 ? 0 : Double.POSITIVE_INFINITY);
    return theta;
  }

  private boolean step(boolean refactorize) {
    if (refactorize && !factorize()) {
      return false;
    }
    Vector<S> forces = point.program().field().vector(statuses.length);
    for (int j = 0; j < statuses.length; j++) {
      forces.subtract(j, point.reducedCosts(), j);
    }
    Direction<S> direction = system.solve(forces, point.residuals(), ACCURACY);
    spoilt = point.program().isQuadratic() && direction.error() > USELESS;
    PrimalDual.Saved<S> start = point.save();
    for (int halvings = 0; halvings < HALVINGS && !Double.isNaN(direction.error()); halvings++) {
      point.move(direction, Math.scalb(1.0, -halvings), Math.scalb(1.0, -halvings));
      if (point.update()) {
        return true;
      }
      point.restore(start);
    }
    return false;
  }

  private boolean factorize() {
    if (point.program().isQuadratic()) {
      return system.factorize(theta(), regularisation, regularisation);
    }
    // Newton's method needs no convexity, so the factors serve whatever their inertia.
    boolean defined = point.curve(1);
    if (defined) {
      system.factorizeIfConvex(theta(), regularisation, regularisation);
    }
    return defined;
  }

  private double rowError() {
    int n = point.program().columnCount();
    double largest = 0;
    for (int i = 0; n + i < statuses.length; i++) {
      largest =
          Math.max(largest, Math.abs(point.residuals().approximations()[i]) / levelScale(n + i));
    }
    return largest;
  }

  private double boundError() {
    double largest = 0;
    for (int j = 0; j < statuses.length; j++) {
      largest = Math.max(largest, Math.max(violation(j, 1), violation(j, -1)));
    }
    return largest;
  }

  /** The largest wrong reduced cost of the variables in the active set, or of those out of it. */
  private double priceError(boolean active) {
    double largest = 0;
    for (int j = 0; j < statuses.length; j++) {
      largest = (side(j) != 0) == active ? Math.max(largest, wrongPrice(j)) : largest;
    }
    return largest;
  }

  private double violation(int j, int side) {
    return -box.distance(point.values(), j, side) / levelScale(j);
  }

  private double wrongPrice(int j) {
    double price = point.reducedCosts().approximations()[j];
    double wrong = box.isFixed(j) ? 0 : side(j) == 0 ? Math.abs(price) : -side(j) * price;
    return wrong / (Math.scalb(1.0, -units.ofPrice(j)) + point.priceSize(j));
  }

  private double levelScale(int j) {
    int n = point.program().columnCount();
    double size = j < n ? Math.abs(point.values().approximations()[j]) : point.rowSize(j - n);
    return Math.scalb(1.0, -units.of(j)) + size;
  }
}
