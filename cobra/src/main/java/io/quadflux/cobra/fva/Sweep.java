package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxRange.End;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Session;
import io.quadflux.refine.Solver;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ranges of a few columns, on one thread, each LP starting from the last one's basis. It
 * depends on nothing that another sweep finds, which is why the thread count changes no result.
 */
final class Sweep {
  /** The two ends of a column, and the number of LPs that they took. */
  record Extremes(int column, End min, End max, int solves) {}

  /**
   * A flux's two ends lie far apart, and the maxima of neighbouring reactions often near each
   * other. So this many maxima go before their minima; an interrupt loses as many.
   */
  private static final int BLOCK = 16;

  private final LinearProgram program;
  private final Solver solver;
  private final Session session;
  private final Solution origin;
  private final List<Integer> columns;

  /** By position among the columns: the ends that are known so far. */
  private final @Nullable End[] minima;

  private final @Nullable End[] maxima;
  private final int[] solves;

  /** Whether the session's last basis is unfit to go on from. */
  private boolean needsRestart = true;

  /**
   * Prepares a sweep.
   *
   * @param solver for a second attempt, from nothing, at an LP that the warm start fails on
   * @param origin an optimum that is feasible for the program
   */
  Sweep(LinearProgram program, Solver solver, Solver warm, Solution origin, List<Integer> columns) {
    this.program = program;
    this.solver = solver;
    this.session = warm.forObjectivesOnly().session();
    this.origin = origin;
    this.columns = columns;
    this.minima = new End[columns.size()];
    this.maxima = new End[columns.size()];
    this.solves = new int[columns.size()];
  }

  /** Reports each column as it is finished, until the thread is interrupted. */
  void run(Consumer<Extremes> results) {
    settleFrom(origin);
    for (int from = 0; from < columns.size(); from += BLOCK) {
      int to = Math.min(from + BLOCK, columns.size());
      for (int k = from; k < to && !Thread.currentThread().isInterrupted(); k++) {
        maxima[k] = maxima[k] == null ? solve(k, Sense.MAXIMIZE) : maxima[k];
      }
      for (int k = from; k < to && !Thread.currentThread().isInterrupted(); k++) {
        End min = minima[k] == null ? solve(k, Sense.MINIMIZE) : minima[k];
        results.accept(
            new Extremes(columns.get(k), min, Objects.requireNonNull(maxima[k]), solves[k]));
      }
    }
  }

  private End solve(int k, Sense sense) {
    LinearProgram goal = program.withObjective(sense, Map.of(columns.get(k), Rational.ONE));
    Optional<Basis> restart = needsRestart ? origin.basis() : Optional.empty();
    Solution solution =
        restart.isPresent() ? session.solve(goal, restart.get()) : session.solve(goal);
    solves[k]++;
    needsRestart = !hasPoint(solution);
    if (isNumericalTrouble(solution.status())) {
      solution = solver.solve(goal);
      solves[k]++;
    }
    settleFrom(solution);
    if (solution.status() == Status.OPTIMAL) {
      return new End(Status.OPTIMAL, Optional.of(solution.objective()));
    }
    Status status = solution.status();
    return new End(status == Status.INFEASIBLE ? Status.INACCURATE : status, Optional.empty());
  }

  /** The origin is feasible, so even a checked "infeasible" only shows a tolerance at work. */
  private static boolean isNumericalTrouble(Status status) {
    return status == Status.INFEASIBLE
        || status == Status.INACCURATE
        || status == Status.NUMERICAL_FAILURE;
  }

  private static boolean hasPoint(Solution solution) {
    return solution.status() == Status.OPTIMAL || solution.status() == Status.UNBOUNDED;
  }

  /** A flux that any feasible point has at a bound needs no LP for that end. */
  private void settleFrom(Solution solution) {
    if (solution.status() == Status.OPTIMAL
        && solution.evidence().orElseThrow() instanceof Evidence.Optimum optimum) {
      for (int k = 0; k < columns.size(); k++) {
        int j = columns.get(k);
        Rational flux = optimum.primal().get(j);
        if (minima[k] == null && flux.equals(program.columnLower(j))) {
          minima[k] = new End(Status.OPTIMAL, Optional.of(flux));
        }
        if (maxima[k] == null && flux.equals(program.columnUpper(j))) {
          maxima[k] = new End(Status.OPTIMAL, Optional.of(flux));
        }
      }
    }
  }
}
