package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the largest growth rate. Only {@link #test} moves an end, and only on checked
 * evidence, so a method's guesses can cost time but cannot make the answer wrong.
 */
public final class Bracket {
  /** Is told of each solve as it ends. */
  public interface Listener {
    /** Takes the solution of the model at a rate, or of its linearisation there. */
    void solved(Rational rate, boolean isLinearized, Solution solution);
  }

  /** Rates closer than this would differ in too few of the 40 digits of a coefficient. */
  public static final Rational NARROWEST = Rational.decimal(1, -30);

  /** A linearised model is solved to this share of the width, and at least to this tolerance. */
  private static final Rational GUESS_SHARE = Rational.decimal(1, -3);

  private static final Rational ROUGHEST_GUESS = Rational.decimal(1, -12);

  /** Tests in a row that may end without a conclusion before the search gives up. */
  private static final int MOST_FAILURES = 3;

  /** A feasible upper end is doubled at most this often. */
  private static final int MOST_DOUBLINGS = 20;

  private final Function<Rational, LinearProgram> programs;
  private final Solver solver;
  private final Rational width;
  private final Listener listener;
  private final Rational highestCeiling;
  private final NavigableSet<Rational> infeasibleRates = new TreeSet<>();
  private Rational ceiling;
  private @Nullable Rational feasibleRate;
  private @Nullable Solution best;
  private int failuresInARow;
  private boolean hasFailed;
  private boolean hitLimit;

  private Bracket(
      Function<Rational, LinearProgram> programs,
      Solver solver,
      Rational max,
      Rational highestCeiling,
      Rational width,
      Listener listener) {
    this.programs = programs;
    this.solver = solver;
    this.ceiling = max;
    this.highestCeiling = highestCeiling;
    this.width = width;
    this.listener = listener;
  }

  /** Starts with nothing known, and with an upper end that is raised if it proves feasible. */
  public static Bracket raising(
      Function<Rational, LinearProgram> programs,
      Solver solver,
      Rational max,
      Rational width,
      Listener listener) {
    return new Bracket(programs, solver, max, max.scalb(MOST_DOUBLINGS), width, listener);
  }

  /** Starts with nothing known, and with an upper end beyond which no rate is tested. */
  public static Bracket upTo(
      Function<Rational, LinearProgram> programs,
      Solver solver,
      Rational max,
      Rational width,
      Listener listener) {
    return new Bracket(programs, solver, max, max, width, listener);
  }

  /** Returns the largest rate that is known to be feasible. */
  public Optional<Rational> feasible() {
    return Optional.ofNullable(feasibleRate);
  }

  /** Returns the smallest rate that is known to be infeasible, above the feasible one if any. */
  public Optional<Rational> infeasible() {
    return Optional.ofNullable(infeasibleRates.higher(feasible().orElse(Rational.ZERO)));
  }

  /** Returns the solution at the feasible rate. */
  public Optional<Solution> best() {
    return Optional.ofNullable(best);
  }

  /** Whether a feasible rate and an infeasible one lie within the width. */
  public boolean isClosed() {
    return feasibleRate != null
        && infeasible().isPresent()
        && upper().subtract(lower()).compareTo(width) <= 0;
  }

  /** Whether every rate that was tested is infeasible. */
  public boolean hasNoGrowth() {
    return feasibleRate == null && !hasFailed;
  }

  /** Whether the upper end was raised as far as it may be, and is still feasible. */
  public boolean hasNoLimit() {
    return infeasible().isEmpty() && ceiling.compareTo(highestCeiling) > 0;
  }

  /** Whether there is a feasible rate, and further tests can improve on it. */
  boolean isOpen() {
    return !hasGivenUp() && feasibleRate != null && !isClosed() && !hasNoLimit();
  }

  boolean hasGivenUp() {
    return hitLimit || failuresInARow >= MOST_FAILURES;
  }

  boolean rulesOut(Rational rate) {
    return infeasibleRates.contains(rate);
  }

  int failuresInARow() {
    return failuresInARow;
  }

  Rational lower() {
    return feasible().orElseThrow();
  }

  /** Returns the infeasible end, or while there is none the next rate to try for it. */
  Rational upper() {
    return infeasible().orElse(ceiling);
  }

  Rational ceiling() {
    return ceiling;
  }

  Rational highestCeiling() {
    return highestCeiling;
  }

  Rational width() {
    return width;
  }

  @Nullable Basis bestBasis() {
    return best().flatMap(Solution::basis).orElse(null);
  }

  LinearProgram programAt(Rational rate) {
    return programs.apply(rate);
  }

  /** Solves the model at a rate, from a basis if there is one, and records what that shows. */
  Solution test(Rational rate, @Nullable Basis start) {
    LinearProgram program = programAt(rate);
    Solution solution = solve(solver, rate, false, program, start);
    if (!solution.status().isConclusion() && start != null && !hitLimit) {
      solution = solve(solver, rate, false, program, null);
    }
    Status status = solution.status();
    hasFailed |= !status.isConclusion();
    failuresInARow = status.isConclusion() ? 0 : failuresInARow + 1;
    if (status == Status.INFEASIBLE) {
      infeasibleRates.add(rate);
    } else if (status.isConclusion()
        && (feasibleRate == null || rate.compareTo(feasibleRate) > 0)) {
      feasibleRate = rate;
      best = solution;
      while (ceiling.compareTo(rate) <= 0) {
        ceiling = ceiling.scalb(1);
      }
    }
    return solution;
  }

  /** Solves a linearised model, which counts as a solve and proves nothing. */
  Solution explore(Rational rate, LinearProgram program, @Nullable Basis start) {
    Rational enough = Rates.min(width.multiply(GUESS_SHARE), ROUGHEST_GUESS);
    Solver guessing =
        solver.withTolerance(Rates.max(solver.tolerance(), enough)).forObjectivesOnly();
    return solve(guessing, rate, true, program, start);
  }

  private Solution solve(
      Solver by,
      Rational rate,
      boolean isLinearized,
      LinearProgram program,
      @Nullable Basis start) {
    Solution solution = start == null ? by.solve(program) : by.solve(program, start);
    Status status = solution.status();
    hitLimit |=
        status == Status.INTERRUPTED
            || status == Status.TIME_LIMIT
            || status == Status.ITERATION_LIMIT;
    listener.solved(rate, isLinearized, solution);
    return solution;
  }
}
