package io.quadflux.nonlinear.reduced;

import io.quadflux.arith.Vector;
import io.quadflux.interior.program.Box;
import io.quadflux.model.Status;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The reduced-gradient method for linear rows (Murtagh and Saunders, 1978). It minimises along the
 * superbasic variables by quasi-Newton steps, fixes a variable that meets a bound, and frees a
 * nonbasic one whose reduced gradient says so. While basic variables violate their bounds, the
 * objective is the sum of the violations, and the method is the simplex method's phase 1.
 */
final class ReducedGradient<S> {
  private static final int NONE = -1;

  /**
   * Nonbasic variables are priced once the reduced gradient is under this share of the last price.
   */
  private static final double SUBSPACE = 0.5;

  /** A move under this power of the unit roundoff, beside the largest, blocks nothing. */
  private static final double PIVOT_POWER = 0.625;

  /** No step changes a variable by more than this times 1 + the largest, as in MINOS. */
  private static final double STEP_LIMIT = 2;

  private final NullSpace<S> space;
  private final Box<S> box;
  private final Vector<S> v;
  private final double tolerance;
  private Vector<S> duals;
  private Vector<S> reduced;
  private double lastPrice = Double.POSITIVE_INFINITY;
  private int blocking;
  private int blockingSide;

  ReducedGradient(NullSpace<S> space, Box<S> box, Vector<S> v, double tolerance) {
    this.space = space;
    this.box = box;
    this.v = v;
    this.tolerance = tolerance;
    duals = v.field().vector(space.basics.length);
    reduced = v.field().vector(v.length());
  }

  /** As of the last iteration. */
  Vector<S> duals() {
    return duals;
  }

  /** Takes one step. Returns null if it has, and else how the subproblem ends. */
  @Nullable Status iterate(AugmentedLagrangian<S> f) {
    Vector<S> violations = violations();
    boolean feasible = violations == null;
    price(violations == null ? f.gradient() : violations);
    double[] gradient = superbasicGradient();
    double norm = Arrays.stream(gradient).map(Math::abs).max().orElse(0);
    if (norm <= Math.max(tolerance, SUBSPACE * lastPrice) || !feasible) {
      if (!freeBest(norm) && norm <= tolerance) {
        return feasible ? Status.OPTIMAL : Status.INFEASIBLE;
      }
      gradient = superbasicGradient();
    }
    double[] step = feasible ? space.hessian.times(gradient) : gradient.clone();
    Vector<S> move = move(step);
    double slope = space.hessian.dot(step, gradient);
    double reach = ratioTest(move);
    double length = reach;
    if (!feasible || reach * largest(move) < tolerance) {
      if (blocking == NONE) {
        return feasible ? Status.NUMERICAL_FAILURE : Status.INFEASIBLE;
      }
      StepLength.place(v, v.resized(v.length()), move, reach);
    } else {
      double limit = STEP_LIMIT * (1 + largest(v)) / largest(move);
      length = slope < 0 ? StepLength.search(f, v, move, slope, Math.min(reach, limit)) : 0;
      if (length == 0) {
        return startAfresh();
      }
      learn(f, step, length, gradient);
    }
    if (length == reach && blocking != NONE) {
      box.rest(v, blocking, blockingSide);
      space.fix(blocking);
      return violations() != null || f.evaluate(v) ? null : Status.NUMERICAL_FAILURE;
    }
    return null;
  }

  private @Nullable Status startAfresh() {
    boolean hopeless = space.hessian.isFresh();
    space.hessian.reset(space.superbasics.size());
    return hopeless ? Status.NUMERICAL_FAILURE : null;
  }

  /** Negates the superbasic step in place, and extends it to all variables. */
  private Vector<S> move(double[] step) {
    Vector<S> move = v.field().vector(v.length());
    for (int q = 0; q < step.length; q++) {
      step[q] = Double.isFinite(step[q]) ? -step[q] : 0;
      move.setDouble(space.superbasics.get(q), step[q]);
    }
    space.complete(move, v.field().vector(duals.length()));
    return move;
  }

  private void learn(AugmentedLagrangian<S> f, double[] step, double length, double[] before) {
    price(f.gradient());
    double[] change = superbasicGradient();
    Arrays.setAll(change, q -> change[q] - before[q]);
    space.hessian.update(Arrays.stream(step).map(p -> p * length).toArray(), change);
  }

  /** The gradient of the sum of the violations, or null if there is none. */
  private @Nullable Vector<S> violations() {
    Vector<S> gradient = null;
    for (int j = 0; j < v.length(); j++) {
      if (violatedSide(j) != 0) {
        gradient = gradient == null ? v.field().vector(v.length()) : gradient;
        gradient.setDouble(j, -violatedSide(j));
      }
    }
    return gradient;
  }

  /** Whether every variable is within its bounds. */
  boolean isFeasible() {
    return violations() == null;
  }

  private int violatedSide(int j) {
    return box.distance(v, j, 1) < -tolerance ? 1 : box.distance(v, j, -1) < -tolerance ? -1 : 0;
  }

  private void price(Vector<S> gradient) {
    duals = space.duals(gradient);
    reduced = gradient.resized(gradient.length());
    for (int j = 0; j < reduced.length(); j++) {
      space.subtractPrice(reduced, j, duals);
    }
    Arrays.stream(space.basics).forEach(reduced::clear);
  }

  private double[] superbasicGradient() {
    return space.superbasics.stream().mapToDouble(j -> reduced.approximations()[j]).toArray();
  }

  /**
   * Frees the nonbasic variable with the best price, if that beats the superbasic ones' by enough.
   */
  private boolean freeBest(double norm) {
    int best = NONE;
    double price = Math.max(tolerance, norm / SUBSPACE);
    for (int j = 0; j < v.length(); j++) {
      double slope = reduced.approximations()[j];
      if (Math.abs(slope) > price && box.distance(v, j, slope > 0 ? 1 : -1) > tolerance) {
        price = Math.abs(slope);
        best = j;
      }
    }
    lastPrice = best == NONE ? norm : price;
    if (best != NONE) {
      space.addSuperbasic(best);
    }
    return best != NONE;
  }

  /** Harris's two passes. A violated bound blocks a variable that comes back to it. */
  private double ratioTest(Vector<S> move) {
    double least = StrictMath.pow(v.field().epsilon(), PIVOT_POWER) * largest(move);
    double limit = Double.POSITIVE_INFINITY;
    for (int j = 0; j < v.length(); j++) {
      double rate = move.approximations()[j];
      if (Math.abs(rate) > least) {
        limit = Math.min(limit, (room(j, rate) + tolerance / 2) / Math.abs(rate));
      }
    }
    blocking = NONE;
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < v.length() && limit < Double.POSITIVE_INFINITY; j++) {
      double rate = move.approximations()[j];
      if (Math.abs(rate) > least && room(j, rate) / Math.abs(rate) <= limit) {
        least = Math.abs(rate);
        reach = room(j, rate) / least;
        blocking = j;
        blockingSide = violatedSide(j) != 0 ? violatedSide(j) : rate < 0 ? 1 : -1;
      }
    }
    return reach;
  }

  private double room(int j, double rate) {
    int ahead = rate < 0 ? 1 : -1;
    if (violatedSide(j) == 0) {
      return Math.max(0, box.distance(v, j, ahead));
    }
    return violatedSide(j) == ahead ? Double.POSITIVE_INFINITY : -box.distance(v, j, -ahead);
  }

  static double largest(Vector<?> vector) {
    return Arrays.stream(vector.approximations()).map(Math::abs).max().orElse(0);
  }
}
