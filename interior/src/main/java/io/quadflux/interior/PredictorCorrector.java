package io.quadflux.interior;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.ActiveSetGuess;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Sides;
import io.quadflux.interior.newton.Watch;
import io.quadflux.interior.program.Box;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Status;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The regularised primal-dual interior method for LPs and convex QPs, with Mehrotra's corrector
 * (1992) and Gondzio's (1996). It starts from an infeasible point, and ends at the best that it has
 * seen. It draws no verdict of infeasible or unbounded: there it only fails to converge.
 *
 * @param <S> the field's boxed number
 */
public final class PredictorCorrector<S> {
  /** A step goes this far towards the boundary. */
  private static final double FRACTION = 0.995;

  /**
   * Regularisation lies between these powers of the unit roundoff: 7e-12 and 1e-8 in double. A poor
   * direction raises the floor, for the rest of the solve.
   */
  private static final double LEAST_REGULARISATION = 0.7;

  private static final double LARGEST_REGULARISATION = 0.5;

  /** Between them it is this fraction of the mean product. */
  private static final double REGULARISATION_SHARE = 1e-6;

  /** The primal and the dual regularisation part from it by at most this factor. */
  private static final double IMBALANCE = 1e6;

  /** The accuracy asked of a direction, and the error at which regularisation is raised. */
  private static final double ACCURACY = 1e-6;

  private static final double POOR = 1e-3;

  /** The predictor is not followed, so it needs less. */
  private static final double ROUGH = 1e-4;

  /** Gondzio's corrector aims at a step this much longer, with products within this factor. */
  private static final double REACH = 0.25;

  private static final double SPREAD = 10;

  /** Iterations in a row without a tenth off any error, after which the method has stalled. */
  private static final int PATIENCE = 15;

  /** Near the end, within this factor of the tolerance, it waits only so long. */
  private static final double LATE = 1e3;

  private static final int LATE_PATIENCE = 4;

  private static final int ITERATION_LIMIT = 300;

  /** After a stall within so many iterations, the multipliers start this many times larger. */
  private static final int EARLY = 60;

  private static final double BOLD = 1e6;

  private final PrimalDual<S> point;
  private final NewtonSystem<S> system;
  private final Sides<S> sides;

  private final boolean linear;
  private final int correctors;
  private final double largestRegularisation;
  private double leastRegularisation;
  private int iterations;

  /** Prepares to move a point. */
  public PredictorCorrector(PrimalDual<S> point, NewtonSystem<S> system) {
    this.point = point;
    this.system = system;
    sides = new Sides<>(point);

    linear = point.program().hessian().entryCount() == 0;
    double epsilon = point.program().field().epsilon();
    leastRegularisation = StrictMath.pow(epsilon, LEAST_REGULARISATION);
    largestRegularisation = StrictMath.pow(epsilon, LARGEST_REGULARISATION);
    // A corrector costs a solve, and pays where that is cheap beside a factorization.
    double ratio = system.analysis().work() / (system.analysis().entryCount() + 1);
    correctors = ratio < 30 ? 1 : ratio < 300 ? 2 : 3;
  }

  /**
   * Solves from nothing, until the relative errors are under a tolerance. A start whose multipliers
   * are far under the solution's soon jams; a QP, which has no simplex method to turn to, then
   * starts again from much larger ones.
   */
  public Ending solveCold(double tolerance, Watch watch) {
    Ending first = solveFrom(1, tolerance, watch);
    if (linear || first.error() < LATE * tolerance || iterations > EARLY || watch.isStopped()) {
      return first;
    }
    PrimalDual.Saved<S> reached = point.save();
    Ending second = solveFrom(BOLD, tolerance, watch);
    if (second.error() <= first.error()) {
      return second;
    }
    point.restore(reached);
    point.update();
    return first;
  }

  private Ending solveFrom(double boldness, double tolerance, Watch watch) {
    if (!StartingPoint.cold(point, sides, system, largestRegularisation)) {
      return Ending.undefined(point.values().length());
    }
    for (int k = 0; k < sides.count(); k++) {
      sides.multipliers()[k] *= boldness;
      sides.slacks()[k] *= StrictMath.cbrt(boldness);
    }
    return iterateTo(tolerance, watch);
  }

  /** Solves from the point as it stands; if relative, the tolerance is a fraction of its errors. */
  public Ending solveWarm(double tolerance, boolean relative, Watch watch) {
    Box<S> box = point.program().box();
    IntStream.range(0, box.count())
        .filter(box::isFixed)
        .forEach(j -> box.project(point.values(), j));
    if (!point.update()) {
      return Ending.undefined(point.values().length());
    }
    StartingPoint.warm(point, sides, relative ? Double.MIN_NORMAL : tolerance);
    sides.measure(false);
    return iterateTo(
        relative ? tolerance * ending(new ActiveSetGuess(sides)).error() : tolerance, watch);
  }

  private Ending iterateTo(double tolerance, Watch watch) {
    Ending best = Ending.undefined(point.values().length());
    PrimalDual.Saved<S> bestPoint = point.save();
    double[] records = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    int idle = 0;
    int sinceBest = 0;
    ActiveSetGuess guess = new ActiveSetGuess(sides);
    for (iterations = 0; iterations < ITERATION_LIMIT; iterations++) {
      sides.measure(false);
      guess.observe();
      Ending now = ending(guess);
      sinceBest = now.error() < 0.9 * best.error() ? 0 : sinceBest + 1;
      if (now.error() < best.error()) {
        best = now;
        bestPoint = point.save();
      }
      double[] measures = {now.primalError(), now.dualError(), sides.meanProduct()};
      idle = breaksRecord(measures, records, tolerance / (1 + sides.count())) ? 0 : idle + 1;
      boolean late = best.error() < LATE * tolerance && sinceBest > LATE_PATIENCE;
      if (now.error() <= tolerance
          || idle > PATIENCE
          || late
          || !watch.allowsIteration(point.objective(), now.primalError())
          || !iterate(watch)) {
        break;
      }
    }
    point.restore(bestPoint);
    return point.update() && best.error() <= tolerance ? best.claiming(Status.OPTIMAL) : best;
  }

  private static boolean breaksRecord(double[] measures, double[] records, double floor) {
    boolean broken = false;
    for (int k = 0; k < measures.length; k++) {
      if (measures[k] < 0.9 * records[k] && records[k] > floor) {
        records[k] = measures[k];
        broken = true;
      }
    }
    return broken;
  }

  private Ending ending(ActiveSetGuess guess) {
    double gap = sides.meanProduct() * sides.count() / (1 + Math.abs(point.objective()));
    BasisStatus[] statuses = guess.statuses(point.program().box());
    return new Ending(
        Status.NUMERICAL_FAILURE, statuses, sides.primalError(), sides.dualError(), gap);
  }

  /** One step, or false if there is none. */
  private boolean iterate(Watch watch) {
    double mu = sides.meanProduct();
    double[] targets = new double[sides.count()];
    Sides.Step<S> predictor = predict(mu, targets, watch);
    if (predictor == null) {
      return false;
    }
    double centre = mu == 0 ? 0 : mu * Math.min(1, cube(productAfter(predictor) / mu));
    double trust = Math.min(1, 2 * length(predictor));
    for (int k = 0; k < targets.length; k++) {
      targets[k] = centre - trust * predictor.slacks()[k] * predictor.multipliers()[k];
    }
    Sides.Step<S> step =
        targets.length == 0 ? predictor : recentre(solve(targets), targets, centre);
    if (Double.isNaN(step.direction().error())) {
      return false;
    }
    double primal = linear ? sides.primalStep(step, FRACTION) : length(step);
    double dual = linear ? sides.dualStep(step, FRACTION) : primal;
    point.move(step.direction(), primal, dual);
    for (int k = 0; k < targets.length; k++) {
      sides.slacks()[k] += primal * step.slacks()[k];
      sides.multipliers()[k] += dual * step.multipliers()[k];
    }
    return point.update();
  }

  /** Factorizes, with more regularisation until the step straight to the solution is accurate. */
  private Sides.@Nullable Step<S> predict(double mu, double[] zeros, Watch watch) {
    double[] theta = sides.theta();
    // The proximal terms weigh alike when each is measured in the size of its own variables.
    double ratio = (1 + size(point.values())) / (1 + size(point.duals()));
    double balance = Math.max(1 / IMBALANCE, Math.min(ratio, IMBALANCE));
    while (!watch.isStopped()) {
      double regularisation =
          Math.max(leastRegularisation, Math.min(largestRegularisation, REGULARISATION_SHARE * mu));
      if (!system.factorize(theta, regularisation / balance, regularisation * balance)) {
        break;
      }
      Sides.Step<S> step =
          sides.step(system, zeros, point.residuals(), zeros.length == 0 ? ACCURACY : ROUGH);
      if (step.direction().error() < POOR) {
        return step;
      }
      if (!(regularisation <= POOR * POOR)) {
        break;
      }
      leastRegularisation = 10 * regularisation;
    }
    return null;
  }

  /** Gondzio's correctors: each pulls in the products that a longer step would leave far off. */
  private Sides.Step<S> recentre(Sides.Step<S> first, double[] firstTargets, double centre) {
    Sides.Step<S> step = first;
    double[] targets = firstTargets.clone();
    for (int round = 0; round < correctors && length(step) < 1 - REACH / 2; round++) {
      double primal = Math.min(1, sides.primalStep(step, 1) + REACH);
      double dual = Math.min(1, sides.dualStep(step, 1) + REACH);
      for (int k = 0; k < targets.length; k++) {
        double product = product(step, k, primal, dual);
        double wanted = Math.max(centre / SPREAD, Math.min(product, centre * SPREAD));
        targets[k] += Math.max(wanted - product, -centre * SPREAD);
      }
      Sides.Step<S> next = solve(targets);
      if (!(length(next) > length(step) + REACH / 25)) {
        break;
      }
      step = next;
    }
    return step;
  }

  private Sides.Step<S> solve(double[] targets) {
    return sides.step(system, targets, point.residuals(), ACCURACY);
  }

  private double length(Sides.Step<S> step) {
    return Math.min(sides.primalStep(step, FRACTION), sides.dualStep(step, FRACTION));
  }

  private double productAfter(Sides.Step<S> step) {
    double primal = sides.primalStep(step, 1);
    double dual = sides.dualStep(step, 1);
    double sum = 0;
    for (int k = 0; k < sides.count(); k++) {
      sum += product(step, k, primal, dual);
    }
    return sum / sides.count();
  }

  private double product(Sides.Step<S> step, int k, double primal, double dual) {
    return (sides.slacks()[k] + primal * step.slacks()[k])
        * (sides.multipliers()[k] + dual * step.multipliers()[k]);
  }

  private static double size(Vector<?> vector) {
    double sum = 0;
    for (double value : vector.approximations()) {
      sum += value * value;
    }
    return Math.sqrt(sum / Math.max(1, vector.length()));
  }

  private static double cube(double value) {
    return value * value * value;
  }
}
