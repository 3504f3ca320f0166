package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.growth.Bisection;
import io.quadflux.cobra.growth.Bracket;
import io.quadflux.cobra.growth.NonlinearSearch;
import io.quadflux.cobra.growth.SequentialLp;
import io.quadflux.cobra.network.GrowthTerms;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The search for an ME model's largest growth rate. It assumes that the feasible rates form an
 * interval, and ends with a checked feasible rate and a checked infeasible one just above it.
 *
 * <pre>{@code
 * GrowthSearch.Result result = GrowthSearch.of(model).run(Solver.create());
 * Rational rate = result.feasible().orElseThrow();
 * }</pre>
 */
public final class GrowthSearch {
  /** The usual lower end of the bracket. Zero will not do, since ME models divide by the rate. */
  public static final Rational DEFAULT_MIN = Rational.decimal(1, -3);

  /** The usual upper end of the bracket. */
  public static final Rational DEFAULT_MAX = Rational.of(2);

  /** The usual distance between the two final rates. */
  public static final Rational DEFAULT_WIDTH = Rational.decimal(1, -9);

  /** How the next rate is chosen. */
  public enum Method {
    /** Halves the bracket, starting each LP from a basis at a nearby rate. */
    BISECT,
    /** Makes the rate a variable of the linearised model: Newton's method, as a sequence of LPs. */
    DIRECT,
    /**
     * Solves the nonlinear problem in which the rate is a variable, and tests either side of it.
     */
    NONLINEAR
  }

  /** How a search ended. */
  public enum Outcome {
    /** A feasible rate and an infeasible one lie within the width. */
    FOUND,
    /** Every rate that was tried is infeasible. */
    NO_GROWTH,
    /** The upper end was raised a millionfold and is still feasible. */
    NO_LIMIT,
    /** An LP hit a limit, or could not be solved at any of several nearby rates. */
    NO_CONCLUSION
  }

  /**
   * One solve.
   *
   * @param isLinearized whether it was of the linearised model, which only suggests a rate
   * @param isNonlinear whether it was of the nonlinear problem; the rate is then its guess
   */
  public record Trial(
      Rational rate,
      boolean isLinearized,
      Status status,
      long iterations,
      double seconds,
      boolean isNonlinear) {
    /** The solve of an LP. */
    public Trial(
        Rational rate, boolean isLinearized, Status status, long iterations, double seconds) {
      this(rate, isLinearized, status, iterations, seconds, false);
    }
  }

  /**
   * What a search found. The rates are checked whatever the outcome.
   *
   * @param feasible the largest rate with a checked feasible point
   * @param infeasible the smallest rate above that one with a checked Farkas vector
   * @param fluxes the solution at the feasible rate
   * @param trials every solve, in order
   */
  public record Result(
      Outcome outcome,
      Optional<Rational> feasible,
      Optional<Rational> infeasible,
      Optional<FluxBalance> fluxes,
      List<Trial> trials) {
    /** Copies the list. */
    public Result {
      trials = List.copyOf(trials);
    }

    /**
     * Whether the nonlinear problem's rate did not close the bracket, so the direct method went on.
     */
    public boolean fellBack() {
      return trials.stream().anyMatch(Trial::isNonlinear)
          && trials.stream().anyMatch(Trial::isLinearized);
    }
  }

  private final MetabolicModel model;
  private final Method method;
  private final Rational min;
  private final Rational max;
  private final Rational width;

  private GrowthSearch(
      MetabolicModel model, Method method, Rational min, Rational max, Rational width) {
    this.model = model;
    this.method = method;
    this.min = min;
    this.max = max;
    this.width = width;
  }

  /** Prepares a direct search on a model that depends on the growth rate. */
  public static GrowthSearch of(MetabolicModel model) {
    if (!model.dependsOnGrowthRate()) {
      throw new IllegalArgumentException(model.name() + " does not depend on the growth rate");
    }
    return new GrowthSearch(model, Method.DIRECT, DEFAULT_MIN, DEFAULT_MAX, DEFAULT_WIDTH);
  }

  /** Returns a copy with another method. */
  public GrowthSearch withMethod(Method other) {
    return new GrowthSearch(model, other, min, max, width);
  }

  /** Returns a copy that searches from one rate to another, and beyond if that is feasible. */
  public GrowthSearch withBracket(Rational from, Rational to) {
    if (from.signum() <= 0 || from.compareTo(to) >= 0) {
      throw new IllegalArgumentException("the bracket needs 0 < min < max");
    }
    return new GrowthSearch(model, method, from, to, width);
  }

  /** Returns a copy whose final rates are at most this far apart, which is at least 1e-30. */
  public GrowthSearch withWidth(Rational distance) {
    if (distance.compareTo(Bracket.NARROWEST) < 0) {
      throw new IllegalArgumentException("the width must be at least " + Bracket.NARROWEST);
    }
    return new GrowthSearch(model, method, min, max, distance);
  }

  /** Runs the search. */
  public Result run(Solver solver) {
    return run(solver, trial -> {});
  }

  /**
   * Runs the search. The solver's limits hold for each solve, and interrupting the thread ends it.
   *
   * @param listener is told of each solve as it ends
   * @throws IllegalArgumentException if an expression has no value at a rate that is tried
   */
  public Result run(Solver solver, Consumer<Trial> listener) {
    List<Trial> trials = new ArrayList<>();
    Bracket.Listener log =
        (rate, isLinearized, solution) -> {
          Trial trial = trial(rate, isLinearized, solution);
          trials.add(trial);
          listener.accept(trial);
        };
    Bracket bracket = Bracket.raising(rate -> model.at(rate).program(), solver, max, width, log);
    switch (method) {
      case BISECT -> new Bisection(bracket).search(min);
      case DIRECT -> new SequentialLp(bracket).search(min);
      case NONLINEAR ->
          new NonlinearSearch(
                  bracket, model.network(), solver, (rate, s) -> log.solved(rate, false, s))
              .search(min);
    }
    Optional<FluxBalance> fluxes =
        bracket.best().map(s -> FluxBalance.of(model.with(s.program(), GrowthTerms.NONE), s));
    return new Result(outcome(bracket), bracket.feasible(), bracket.infeasible(), fluxes, trials);
  }

  private static Trial trial(Rational rate, boolean isLinearized, Solution solution) {
    long iterations = solution.steps().stream().mapToLong(StepReport::iterations).sum();
    boolean isNonlinear = solution.problem() instanceof NonlinearProgram;
    return new Trial(
        rate, isLinearized, solution.status(), iterations, solution.solveSeconds(), isNonlinear);
  }

  private static Outcome outcome(Bracket bracket) {
    if (bracket.isClosed()) {
      return Outcome.FOUND;
    }
    if (bracket.hasNoGrowth()) {
      return Outcome.NO_GROWTH;
    }
    return bracket.hasNoLimit() ? Outcome.NO_LIMIT : Outcome.NO_CONCLUSION;
  }
}
