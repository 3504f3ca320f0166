package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Solver;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Solves the {@link GrowthConstraints} from a feasible point at a low rate, by MINOS's projected
 * Lagrangian method in Double and then in Quad. The rate that this finds is only a guess: the model
 * itself is solved on both sides of it, and where that leaves the bracket open, {@link
 * SequentialLp} goes on.
 *
 * <p>The interior method does not serve here. In Double, points that violate an ME model's rows by
 * only 1e-7 can have rates far above the largest.
 */
public final class NonlinearSearch {
  /** Double finds about nine digits of the rate, too few for the usual width. */
  private static final double DOUBLE_TOLERANCE = 1e-9;

  /** Enough for a guess. A tighter one costs far more iterations, and may lose the point. */
  private static final double QUAD_TOLERANCE = 1e-16;

  /** A step is given up after one iteration for each row and column, and these. */
  private static final int SPARE_ITERATIONS = 1000;

  private final Bracket bracket;
  private final Network network;
  private final Solver solver;
  private final BiConsumer<Rational, Solution> listener;

  /**
   * Prepares to close a bracket.
   *
   * @param listener is told of the nonlinear solve, and of the rate at which it ended
   */
  public NonlinearSearch(
      Bracket bracket, Network network, Solver solver, BiConsumer<Rational, Solution> listener) {
    this.bracket = bracket;
    this.network = network;
    this.solver = solver;
    this.listener = listener;
  }

  /** Searches from a lowest rate up. */
  public void search(Rational min) {
    SequentialLp direct = new SequentialLp(bracket);
    direct.findGrowth(min);
    if (bracket.isOpen()) {
      Solution solution = solver.withStrategy(steps()).solve(problem());
      Rational guess = lastRate(solution);
      listener.accept(guess, solution);
      if (solution.steps().stream().anyMatch(step -> step.status().isOptimum())) {
        direct.confirm(guess);
      }
    }
    direct.search(min);
  }

  private NonlinearProgram problem() {
    NonlinearProgram problem =
        GrowthConstraints.of(network.fixed(), network.growth(), bracket.lower(), bracket.upper());
    List<Rational> start =
        new ArrayList<>(SequentialLp.feasiblePoint(bracket.best().orElseThrow()));
    start.addAll(problem.start().subList(start.size(), problem.start().size()));
    return problem.withStart(start, problem.startDuals());
  }

  private Strategy steps() {
    return Strategy.of(
        "growth",
        solver.tolerance(),
        List.of(step("D", "double", DOUBLE_TOLERANCE), step("Q", "double-double", QUAD_TOLERANCE)));
  }

  private Step step(String name, String arithmetic, double tolerance) {
    LinearProgram fixed = network.fixed();
    return Step.of(name, Catalog.arithmetic(arithmetic))
        .withAlgorithm(Algorithm.PRIMAL)
        .withTolerances(tolerance)
        .withIterationLimit((long) SPARE_ITERATIONS + fixed.rowCount() + fixed.columnCount());
  }

  /** The rate, which is the objective, of the last step that claims an optimum, or else of any. */
  private Rational lastRate(Solution solution) {
    Rational rate = bracket.lower();
    boolean isClaimed = false;
    for (StepReport step : solution.steps()) {
      Rational objective = step.objective();
      if (objective != null && (step.status().isOptimum() || !isClaimed)) {
        rate = objective;
        isClaimed = step.status().isOptimum();
      }
    }
    return Rates.shorten(rate, bracket.width().scalb(-10));
  }
}
