package io.quadflux.nonlinear.reduced;

import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Watch;
import io.quadflux.interior.program.Box;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Status;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * MINOS's method for nonlinear rows (Murtagh and Saunders, 1982). Each major iteration linearises
 * the rows, and minimises an {@link AugmentedLagrangian} on them by the {@link ReducedGradient}
 * method; the subproblem's duals are the next multipliers. With linear rows, it is that method
 * alone.
 *
 * @param <S> the field's boxed number
 */
public final class ProjectedLagrangian<S> {
  /**
   * MINOS's defaults: the first penalty is this over the rows, and a subproblem gets so many steps.
   */
  private static final double PENALTY = 100;

  private static final int MINOR_ITERATIONS = 40;

  /** Under this error the penalty is dropped, so that convergence is quadratic. */
  private static final double RADIUS = 1e-2;

  /** At a point as feasible as the first, a fall of the objective by the second is progress. */
  private static final double NEARLY_FEASIBLE = 1e-4;

  private static final double DESCENT = 1e-4;

  /** A larger penalty would leave the objective under half of double's digits. */
  private static final double LARGEST_PENALTY = 1e8;

  /** A major iteration changes the point by at most this times 1 + its size. */
  private static final double DAMPING = 2;

  /** Major iterations without progress, after which it gives up. */
  private static final int PATIENCE = 40;

  /** The dense reduced Hessian is not built for more superbasic variables than these. */
  private static final int MOST_SUPERBASICS = 1500;

  private final PrimalDual<S> point;
  private final Box<S> box;
  private final double tolerance;

  /** Prepares to move a point until its errors are under a tolerance. */
  public ProjectedLagrangian(PrimalDual<S> point, double tolerance) {
    this.point = point;
    this.tolerance = tolerance;
    box = point.program().box();
  }

  /**
   * Solves from the point's columns and duals, and from a basis or with null that of the logicals.
   */
  public Ending solve(@Nullable BasisSnapshot basis, Watch watch) {
    Ending now = Ending.undefined(box.count());
    if (!settle()) {
      return now;
    }
    NullSpace<S> space = new NullSpace<>(point.program());
    if (basis != null) {
      space.load(basis);
      point.followRows();
      if (!settle()) {
        return now;
      }
    }
    Set<Integer> basic = new HashSet<>();
    Arrays.stream(space.basics).forEach(basic::add);
    IntStream.range(0, basis == null ? point.program().columnCount() : box.count())
        .filter(j -> status(j) == BasisStatus.BASIC && !basic.contains(j))
        .limit(MOST_SUPERBASICS)
        .forEach(space::addSuperbasic);
    double penalty = PENALTY / Math.max(1, point.duals().length());
    double leastError = Double.POSITIVE_INFINITY;
    double leastObjective = Double.POSITIVE_INFINITY;
    Status last = Status.OPTIMAL;
    for (int idle = 0; idle < PATIENCE && !watch.isStopped(); idle++) {
      Ending before = now;
      now = ending();

      if (now.error() <= tolerance) {
        return now.claiming(Status.OPTIMAL);
      }
      boolean lower =
          now.primalError() < NEARLY_FEASIBLE
              && point.objective() < leastObjective - DESCENT * Math.abs(point.objective());
      idle = lower || now.error() < 0.9 * leastError ? 0 : idle;
      leastObjective = lower ? point.objective() : leastObjective;
      leastError = Math.min(leastError, now.error());
      if (now.primalError() > Math.max(before.primalError(), RADIUS)) {
        penalty = Math.min(4 * penalty, LARGEST_PENALTY);
      }
      boolean near = now.error() < Math.min(RADIUS, before.error());
      last = majorIteration(space, near ? 0 : penalty, watch);
      if (space.superbasics.size() > MOST_SUPERBASICS || !settle()) {
        return Ending.undefined(box.count());
      }
    }
    return ending()
        .claiming(last == Status.INFEASIBLE ? Status.LOCALLY_INFEASIBLE : Status.NUMERICAL_FAILURE);
  }

  /** Puts the point within its bounds, and prices it. */
  private boolean settle() {
    IntStream.range(0, box.count()).forEach(j -> box.project(point.values(), j));
    return point.update();
  }

  private Status majorIteration(NullSpace<S> space, double penalty, Watch watch) {
    PrimalDual.Saved<S> from = point.save();
    Vector<S> v = point.values();
    space.linearize(point.program().jacobian());
    AugmentedLagrangian<S> f = new AugmentedLagrangian<>(point, space, penalty);
    Vector<S> move = v.field().vector(v.length());
    space.complete(move, point.residuals());
    StepLength.place(v, from.values(), move, 1);
    ReducedGradient<S> method = new ReducedGradient<>(space, box, v, tolerance / 4);
    Status status = !method.isFeasible() || f.evaluate(v) ? null : Status.NUMERICAL_FAILURE;
    int left = MINOR_ITERATIONS + 2 * space.superbasics.size();
    for (int count = 0; status == null && left > 0 && count < 20 * v.length() + 1000; count++) {
      left -= method.isFeasible() ? 1 : 0;
      boolean allowed = watch.allowsIteration(point.objective(), point.rowError());
      status = allowed ? method.iterate(f) : Status.ITERATION_LIMIT;
    }
    Vector<S> duals = method.duals();
    if (method.isFeasible() && Double.isFinite(ReducedGradient.largest(duals))) {
      point.duals().copyRange(0, duals, 0, duals.length());
    }
    shorten(from.values(), space);
    return status == null ? Status.ITERATION_LIMIT : status;
  }

  /** Damps a long step, and halves one that has left a function's domain. */
  private void shorten(Vector<S> from, NullSpace<S> space) {
    Vector<S> v = point.values();
    Vector<S> move = v.resized(v.length());
    IntStream.range(0, v.length()).forEach(j -> move.subtract(j, from, j));
    double allowed = DAMPING * (1 + ReducedGradient.largest(from)) / ReducedGradient.largest(move);
    // The residuals are still those before the move. A step between feasible points is not damped.
    boolean wasFeasible = point.rowError() <= tolerance;
    double length =
        wasFeasible && settle() && point.rowError() <= tolerance ? 1 : Math.min(1, allowed);
    if (length == 1 && settle()) {
      return;
    }
    do {
      StepLength.place(v, from, move, length);
      length /= 2;
    } while (!settle() && length > Double.MIN_NORMAL);
    Set<Integer> moving = new HashSet<>(space.superbasics);
    Arrays.stream(space.basics).forEach(moving::add);
    IntStream.range(0, v.length())
        .filter(j -> status(j) == BasisStatus.BASIC && !moving.contains(j))
        .forEach(space::addSuperbasic);
  }

  private BasisStatus status(int j) {
    if (box.distance(point.values(), j, 1) <= tolerance) {
      return BasisStatus.AT_LOWER;
    }
    return box.distance(point.values(), j, -1) <= tolerance
        ? BasisStatus.AT_UPPER
        : BasisStatus.BASIC;
  }

  private Ending ending() {
    BasisStatus[] statuses = new BasisStatus[box.count()];
    Arrays.setAll(statuses, this::status);
    double dualError = 0;
    for (int j = 0; j < statuses.length; j++) {
      double price = point.reducedCosts().approximations()[j];
      if (box.distance(point.values(), j, price > 0 ? 1 : -1) > tolerance) {
        dualError = Math.max(dualError, Math.abs(price) / (1 + point.priceSize(j)));
      }
    }
    return new Ending(Status.NUMERICAL_FAILURE, statuses, point.rowError(), dualError, 0);
  }
}
