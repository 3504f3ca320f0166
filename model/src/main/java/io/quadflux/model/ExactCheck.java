package io.quadflux.model;

import static io.quadflux.arith.DotProducts.addUnreduced;
import static io.quadflux.arith.Rational.ONE;
import static io.quadflux.arith.Rational.ZERO;

import io.quadflux.arith.Rational;
import io.quadflux.model.parts.RunningProduct;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures {@link Evidence} against its program with no rounding at all.
 *
 * <p>A <em>level</em> is a column's value or a row's activity. A <em>multiplier</em> is a row's y
 * or a column's z = c − Aᵀy, for the program as a minimisation; it <em>leans on</em> its lower
 * bound where it is positive and on its upper bound where it is negative. A quantity's
 * <em>size</em> is the sum of the magnitudes of its terms.
 *
 * <ul>
 *   <li>primal: how far a level is outside its bounds, over 1 + its size.
 *   <li>dual: a multiplier over 1 + its size; or, if that is less, the distance of its level from
 *       the bound that it leans on, over 1 + the level's size.
 *   <li>objective: the stated objective against c·x + constant, over 1 + the size of that.
 *   <li>gap: an LP's duality gap over 1 + the objective's size, without the multipliers that are
 *       noise. It is reported only where it is the largest error.
 *   <li>farkas: a multiplier that leans on an absent bound, over its size.
 *   <li>ray: a level that moves towards a bound, over its size.
 *   <li>certificate: 0 if the Farkas sum, or the ray's gain, is positive by a margin; else 1.
 * </ul>
 *
 * <p>For a quadratic objective the gradient c + Q x stands for c, and a ray must have Q d = 0. That
 * shows an optimum only if the objective is convex, which the solver establishes, not this check.
 *
 * <p>A nonlinear problem is linearised at the point, to 60 digits or more, and the size of a row or
 * of the objective includes its own magnitude. An optimum then shows {@link
 * Status#LOCALLY_OPTIMAL}. The error <em>domain</em> is 1 where a function or its gradient has no
 * value. Infeasibility can be shown by the linear rows only, and unboundedness not at all.
 */
public final class ExactCheck {
  /** A certificate must make its case by this factor more than its own error could explain. */
  private static final Rational MARGIN = Rational.of(1_000_000);

  private final LinearProgram program;
  private final @Nullable SparseMatrix hessian;
  private final Series series;

  private ExactCheck(Problem problem, Series series) {
    program = problem.linearPart();
    hessian = problem instanceof QuadraticProgram quadratic ? quadratic.hessian : null;
    this.series = series;
  }

  /**
   * Returns the errors of the evidence.
   *
   * @throws IllegalArgumentException if a vector's length does not fit the program
   */
  public static CheckReport of(LinearProgram program, Evidence evidence) {
    return new Series().of(program, evidence);
  }

  /**
   * Returns the errors of the evidence for a problem of any kind.
   *
   * @throws IllegalArgumentException if a vector's length does not fit the problem
   */
  public static CheckReport of(Problem problem, Evidence evidence) {
    return new Series().of(problem, evidence);
  }

  /**
   * As {@link #of(Problem, Evidence)}, for errors that are to be held to a tolerance. Expressions
   * are evaluated to twice its digits or more; without it, the length of the evidence's numbers
   * decides.
   */
  public static CheckReport of(Problem problem, Evidence evidence, Rational tolerance) {
    return problem instanceof NonlinearProgram nonlinear
        ? FirstOrderCheck.of(nonlinear, evidence, tolerance)
        : of(problem, evidence);
  }

  /**
   * Checks one answer after another, with the same results. While the problems share their matrix,
   * it multiplies by that only what has changed in the vectors. For one thread.
   */
  public static final class Series {
    private @Nullable SparseMatrix matrix;
    private RunningProduct activities = new RunningProduct(x -> x);
    private RunningProduct prices = activities;
    private @Nullable QuickCheck quick;
    private Quantities.@Nullable Computed levels;
    private Quantities.@Nullable Computed reducedCosts;

    /** Starts a series. */
    public Series() {}

    /**
     * As {@link ExactCheck#of(Problem, Evidence, Rational)}. From the second optimum with one
     * matrix on, rigorous bounds on the errors are tried first. If they meet the tolerance, the
     * report computes the errors themselves only when it is asked for them.
     */
    public CheckReport of(Problem problem, Evidence evidence, Rational tolerance) {
      if (problem instanceof LinearProgram lp
          && lp.matrix == matrix
          && evidence instanceof Evidence.Optimum optimum
          && !tolerance.isZero()) {
        quick = quick == null ? new QuickCheck(lp.matrix) : quick;
        if (quick.holds(lp, optimum, tolerance)) {
          return new CheckReport(tolerance, () -> ExactCheck.of(lp, optimum));
        }
      }
      return problem instanceof NonlinearProgram
          ? ExactCheck.of(problem, evidence, tolerance)
          : of(problem, evidence);
    }

    /** As {@link ExactCheck#of(Problem, Evidence)}. */
    public CheckReport of(Problem problem, Evidence evidence) {
      if (problem instanceof NonlinearProgram nonlinear) {
        return FirstOrderCheck.of(nonlinear, evidence, null);
      }
      LinearProgram program = problem.linearPart();
      if (matrix != program.matrix) {
        matrix = program.matrix;
        quick = null;
        activities = new RunningProduct(program::rowActivities);
        prices = new RunningProduct(program::transposedProduct);
      }
      ExactCheck check = new ExactCheck(problem, this);
      if (evidence instanceof Evidence.Optimum optimum) {
        return check.optimum(optimum);
      }
      if (evidence instanceof Evidence.Infeasibility infeasibility) {
        return check.infeasibility(infeasibility);
      }
      return check.unboundedness((Evidence.Unboundedness) evidence);
    }
  }

  private CheckReport optimum(Evidence.Optimum optimum) {
    Rational[] x = vector(optimum.primal(), program.columns);
    List<Quantities> levels = levels(x);
    Quantities gradient = curved(minimizing(program.objective.costs), x);
    List<Quantities> multipliers =
        multipliers(gradient, vector(optimum.dual(), program.rows), isMaximized());
    WorstError dual = dualError(multipliers, levels);
    WorstError primal = primalError(levels);
    TermSum terms = TermSum.of(program.objective.costs, x);
    WorstError objective = objectiveError(terms, x, optimum.objective());
    CheckReport report = new CheckReport(Status.OPTIMAL, null, primal, dual, objective);
    if (hessian != null || dual.size().isZero()) {
      return report;
    }
    return new DualityGap(program, levels, multipliers)
        .above(report.largestError(), addUnreduced(terms.size(), program.objectiveConstant().abs()))
        .map(gap -> new CheckReport(Status.OPTIMAL, null, primal, dual, objective, gap))
        .orElse(report);
  }

  private CheckReport infeasibility(Evidence.Infeasibility infeasibility) {
    Rational[] y = vector(infeasibility.farkas(), program.rows);
    String crossed = program.crossedBounds().orElse(null);
    if (crossed != null) {
      return new CheckReport(Status.INFEASIBLE, crossed, new WorstError("certificate", ZERO));
    }
    WorstError farkas = new WorstError("farkas", ZERO);
    Rational sum = ZERO;
    Rational size = ZERO;
    Quantities noCosts = new Quantities.Given(program.columns, zeros(program.columnCount()));
    for (Quantities multipliers : multipliers(noCosts, y, false)) {
      TermSum terms = TermSum.of(boundsLeanedOn(multipliers, farkas), multipliers.values());
      sum = addUnreduced(sum, terms.value());
      size = addUnreduced(size, terms.size());
    }
    return new CheckReport(Status.INFEASIBLE, null, farkas, certificate(sum, size, farkas));
  }

  private CheckReport unboundedness(Evidence.Unboundedness unboundedness) {
    WorstError primal = primalError(levels(vector(unboundedness.primal(), program.columns)));
    Rational[] direction = vector(unboundedness.ray(), program.columns);
    WorstError ray = new WorstError("ray", ZERO);
    for (Quantities moves : levels(direction)) {
      Axis axis = moves.axis();
      for (int k = 0; k < axis.size(); k++) {
        Rational move = moves.values()[k];
        if (!move.isZero() && (move.signum() > 0 ? axis.upper(k) : axis.lower(k)) != null) {
          ray.offer(move.abs().divideUnreduced(moves.size(k)), axis, k);
        }
      }
    }
    Quantities bends = curved(zeros(direction.length), direction);
    for (int j = 0; j < direction.length; j++) {
      if (!bends.values()[j].isZero()) {
        ray.offer(bends.values()[j].abs().divideUnreduced(bends.size(j)), program.columns, j);
      }
    }
    TermSum change = TermSum.of(minimizing(program.objective.costs), direction);
    WorstError certificate = certificate(change.value().negate(), change.size(), ray);
    return new CheckReport(Status.UNBOUNDED, null, primal, ray, certificate);
  }

  private List<Quantities> levels(Rational[] x) {
    Quantities none = new Quantities.Given(program.rows, zeros(program.rowCount()));
    Rational[] activities = series.activities.times(x);
    series.levels =
        Quantities.Computed.of(
            series.levels, none, program.matrix.transpose(), x, activities, false);
    return List.of(new Quantities.Given(program.columns, x), series.levels);
  }

  /** The costs plus Q x, for the program as a minimisation. */
  private Quantities curved(Rational[] costs, Rational[] x) {
    Quantities given = new Quantities.Given(program.columns, costs);
    return hessian == null
        ? given
        : new Quantities.Computed(given, hessian, x, hessian.times(x), isMaximized());
  }

  /** The multipliers for the duals y, or if negated for −y. */
  private List<Quantities> multipliers(Quantities costs, Rational[] y, boolean negated) {
    Rational[] prices = series.prices.times(y);
    series.reducedCosts =
        Quantities.Computed.of(series.reducedCosts, costs, program.matrix, y, prices, !negated);
    return List.of(
        series.reducedCosts, new Quantities.Given(program.rows, negated ? negated(y) : y));
  }

  static WorstError primalError(List<Quantities> point) {
    WorstError primal = new WorstError("primal", ZERO);
    for (Quantities levels : point) {
      for (int k = 0; k < levels.axis().size(); k++) {
        offerPrimalError(levels, k, primal);
      }
    }
    return primal;
  }

  private static void offerPrimalError(Quantities levels, int k, WorstError primal) {
    Rational level = levels.values()[k];
    Rational lower = levels.axis().lower(k);
    Rational upper = levels.axis().upper(k);
    Rational violation = ZERO;
    if (lower != null && level.compareTo(lower) < 0) {
      violation = distance(level, lower);
    }
    if (upper != null && level.compareTo(upper) > 0) {
      Rational above = distance(level, upper);
      violation = above.compareTo(violation) > 0 ? above : violation;
    }
    // An error is at most its violation, so most sizes are never needed.
    if (primal.isBelow(violation) && primal.mayRise(violation, levels.largestTerm(k))) {
      primal.offer(relative(violation, levels.size(k)), levels.axis(), k);
    }
  }

  static WorstError dualError(List<Quantities> multipliers, List<Quantities> levels) {
    WorstError dual = new WorstError("dual", ZERO);
    for (int side = 0; side < levels.size(); side++) {
      for (int k = 0; k < levels.get(side).axis().size(); k++) {
        offerDualError(multipliers.get(side), levels.get(side), k, dual);
      }
    }
    return dual;
  }

  private static void offerDualError(
      Quantities multipliers, Quantities levels, int k, WorstError dual) {
    Rational multiplier = multipliers.values()[k];
    Rational bound = multipliers.boundLeanedOn(k);
    if (multiplier.isZero()
        || levels.values()[k].equals(bound)
        || !dual.mayRise(multiplier, 0)
        || !dual.mayRise(multiplier, multipliers.largestTerm(k))) {
      return;
    }
    if (bound == null) {
      dual.offer(relative(multiplier.abs(), multipliers.size(k)), levels.axis(), k);
      return;
    }
    Rational slack = distance(levels.values()[k], bound);
    if (dual.isBelow(slack) && dual.mayRise(slack, levels.largestTerm(k))) {
      Rational error = relative(multiplier.abs(), multipliers.size(k));
      if (dual.isBelow(error)) {
        Rational slackError = relative(slack, levels.size(k));
        dual.offer(slackError.compareTo(error) < 0 ? slackError : error, levels.axis(), k);
      }
    }
  }

  private WorstError objectiveError(TermSum terms, Rational[] x, Rational stated) {
    Rational value = addUnreduced(terms.value(), program.objectiveConstant());
    if (hessian != null) {
      value = addUnreduced(value, TermSum.ofLong(hessian.times(x), x).scalb(-1));
    }
    Rational error = distance(value, stated);
    if (error.isZero()) {
      return new WorstError("objective", ZERO);
    }
    Rational size = addUnreduced(terms.size(), program.objectiveConstant().abs());
    if (hessian != null) {
      Quantities slopes = curved(zeros(x.length), x);
      for (int j = 0; j < x.length; j++) {
        size = addUnreduced(size, slopes.size(j).multiply(x[j].abs()).scalb(-1));
      }
    }
    return new WorstError("objective", relative(error, size));
  }

  /** Returns the bound that each multiplier leans on, or zero and an error where it is absent. */
  private static Rational[] boundsLeanedOn(Quantities multipliers, WorstError farkas) {
    Rational[] bounds = zeros(multipliers.axis().size());
    for (int k = 0; k < bounds.length; k++) {
      Rational multiplier = multipliers.values()[k];
      Rational bound = multipliers.boundLeanedOn(k);
      if (bound != null) {
        bounds[k] = bound;
      } else if (!multiplier.isZero()) {
        farkas.offer(multiplier.abs().divideUnreduced(multipliers.size(k)), multipliers.axis(), k);
      }
    }
    return bounds;
  }

  private static WorstError certificate(Rational sum, Rational size, WorstError error) {
    boolean convincing =
        sum.signum() > 0 && sum.divideUnreduced(size).compareTo(error.size().multiply(MARGIN)) > 0;
    return new WorstError("certificate", convincing ? ZERO : ONE);
  }

  static Rational distance(Rational a, Rational b) {
    return addUnreduced(a, b.negate()).abs();
  }

  static Rational relative(Rational violation, Rational size) {
    return violation.divideUnreduced(addUnreduced(size, ONE));
  }

  private Rational[] minimizing(Rational[] values) {
    return isMaximized() ? negated(values) : values;
  }

  private boolean isMaximized() {
    return program.sense() == Sense.MAXIMIZE;
  }

  static Rational[] negated(Rational[] values) {
    Rational[] result = new Rational[values.length];
    for (int k = 0; k < result.length; k++) {
      result[k] = values[k].negate();
    }
    return result;
  }

  static Rational[] zeros(int length) {
    Rational[] result = new Rational[length];
    Arrays.fill(result, ZERO);
    return result;
  }

  static Rational[] vector(List<Rational> values, Axis axis) {
    if (values.size() != axis.size()) {
      throw new IllegalArgumentException(
          "the evidence has "
              + values.size()
              + " values for "
              + axis.size()
              + " "
              + axis.kind
              + "s");
    }
    return values.toArray(new Rational[0]);
  }
}
