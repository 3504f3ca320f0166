package io.quadflux.model;

import static io.quadflux.arith.DotProducts.addUnreduced;
import static io.quadflux.arith.Rational.ONE;
import static io.quadflux.arith.Rational.ZERO;

import io.quadflux.arith.Rational;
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
 *   <li>farkas: a multiplier that leans on an absent bound, over its size.
 *   <li>ray: a level that moves towards a bound, over its size.
 *   <li>certificate: 0 if the Farkas sum, or the ray's gain, is positive by a margin; else 1.
 * </ul>
 */
public final class ExactCheck {
  /** A certificate must make its case by this factor more than its own error could explain. */
  private static final Rational MARGIN = Rational.of(1_000_000);

  private final LinearProgram program;

  private ExactCheck(LinearProgram program) {
    this.program = program;
  }

  /**
   * Returns the errors of the evidence.
   *
   * @throws IllegalArgumentException if a vector's length does not fit the program
   */
  public static CheckReport of(LinearProgram program, Evidence evidence) {
    ExactCheck check = new ExactCheck(program);
    if (evidence instanceof Evidence.Optimum optimum) {
      return check.optimum(optimum);
    }
    if (evidence instanceof Evidence.Infeasibility infeasibility) {
      return check.infeasibility(infeasibility);
    }
    return check.unboundedness((Evidence.Unboundedness) evidence);
  }

  private CheckReport optimum(Evidence.Optimum optimum) {
    Rational[] x = vector(optimum.primal(), program.columns);
    List<Quantities> levels = levels(x);
    List<Quantities> multipliers =
        multipliers(
            minimizing(program.objective.costs), minimizing(vector(optimum.dual(), program.rows)));
    WorstError dual = new WorstError("dual", ZERO);
    for (int side = 0; side < levels.size(); side++) {
      for (int k = 0; k < levels.get(side).axis().size(); k++) {
        offerDualError(multipliers.get(side), levels.get(side), k, dual);
      }
    }
    return new CheckReport(
        Status.OPTIMAL, null, primalError(levels), dual, objectiveError(x, optimum.objective()));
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
    for (Quantities multipliers : multipliers(zeros(program.columnCount()), y)) {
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
    TermSum change = TermSum.of(minimizing(program.objective.costs), direction);
    WorstError certificate = certificate(change.value().negate(), change.size(), ray);
    return new CheckReport(Status.UNBOUNDED, null, primal, ray, certificate);
  }

  private List<Quantities> levels(Rational[] x) {
    Rational[] none = zeros(program.rowCount());
    return List.of(
        new Quantities.Given(program.columns, x),
        new Quantities.Computed(program.rows, none, program.matrix.transpose(), x));
  }

  private List<Quantities> multipliers(Rational[] costs, Rational[] y) {
    return List.of(
        new Quantities.Computed(program.columns, costs, program.matrix, negated(y)),
        new Quantities.Given(program.rows, y));
  }

  private static WorstError primalError(List<Quantities> point) {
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
    if (primal.isBelow(violation)) {
      primal.offer(relative(violation, levels.size(k)), levels.axis(), k);
    }
  }

  private static void offerDualError(
      Quantities multipliers, Quantities levels, int k, WorstError dual) {
    Rational multiplier = multipliers.values()[k];
    if (!dual.isBelow(multiplier.abs())) {
      return;
    }
    Rational bound = boundLeanedOn(multipliers, k);
    if (bound == null) {
      dual.offer(relative(multiplier.abs(), multipliers.size(k)), levels.axis(), k);
      return;
    }
    Rational slack = distance(levels.values()[k], bound);
    if (dual.isBelow(slack)) {
      Rational error = relative(multiplier.abs(), multipliers.size(k));
      if (dual.isBelow(error)) {
        Rational slackError = relative(slack, levels.size(k));
        dual.offer(slackError.compareTo(error) < 0 ? slackError : error, levels.axis(), k);
      }
    }
  }

  private WorstError objectiveError(Rational[] x, Rational stated) {
    TermSum terms = TermSum.of(program.objective.costs, x);
    Rational constant = program.objectiveConstant();
    Rational gap = distance(addUnreduced(terms.value(), constant), stated);
    return new WorstError(
        "objective",
        gap.isZero() ? ZERO : relative(gap, addUnreduced(terms.size(), constant.abs())));
  }

  /** Returns the bound that each multiplier leans on, or zero and an error where it is absent. */
  private static Rational[] boundsLeanedOn(Quantities multipliers, WorstError farkas) {
    Rational[] bounds = zeros(multipliers.axis().size());
    for (int k = 0; k < bounds.length; k++) {
      Rational multiplier = multipliers.values()[k];
      Rational bound = boundLeanedOn(multipliers, k);
      if (bound != null) {
        bounds[k] = bound;
      } else if (!multiplier.isZero()) {
        farkas.offer(multiplier.abs().divideUnreduced(multipliers.size(k)), multipliers.axis(), k);
      }
    }
    return bounds;
  }

  private static @Nullable Rational boundLeanedOn(Quantities multipliers, int k) {
    Axis axis = multipliers.axis();
    return multipliers.values()[k].signum() > 0 ? axis.lower(k) : axis.upper(k);
  }

  private static WorstError certificate(Rational sum, Rational size, WorstError error) {
    boolean convincing =
        sum.signum() > 0 && sum.divideUnreduced(size).compareTo(error.size().multiply(MARGIN)) > 0;
    return new WorstError("certificate", convincing ? ZERO : ONE);
  }

  private static Rational distance(Rational a, Rational b) {
    return addUnreduced(a, b.negate()).abs();
  }

  private static Rational relative(Rational violation, Rational size) {
    return violation.divideUnreduced(addUnreduced(size, ONE));
  }

  private Rational[] minimizing(Rational[] values) {
    return program.sense() == Sense.MAXIMIZE ? negated(values) : values;
  }

  private static Rational[] negated(Rational[] values) {
    Rational[] result = new Rational[values.length];
    for (int k = 0; k < result.length; k++) {
      result[k] = values[k].negate();
    }
    return result;
  }

  private static Rational[] zeros(int length) {
    Rational[] result = new Rational[length];
    Arrays.fill(result, ZERO);
    return result;
  }

  private static Rational[] vector(List<Rational> values, Axis axis) {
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
