package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.Basis;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.Solution;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Solver;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;
import java.util.function.BiConsumer;

/**
 * Solves the {@link GrowthConstraints} by MINOS's projected Lagrangian method in Quad, from the
 * basis that a coarse bisection leaves (Yang et al., 2016). The rate that this finds is only a
 * guess: the model itself is solved on both sides of it, and where that leaves the bracket open,
 * {@link SequentialLp} goes on.
 *
 * <p>The interior method does not serve here. In Double, points that violate an ME model's rows by
 * only 1e-7 can have rates far above the largest.
 */
public final class NonlinearSearch {
  /** Bisection first finds the rate to this fraction of itself, which leaves few pivots to Quad. */
  private static final double COARSE = 0.02;

  /** A little under the check's usual tolerance. */
  private static final double TOLERANCE = 1e-21;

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
    Bisection bisection = new Bisection(bracket);
    while (bracket.isOpen()
        && bracket.upper().doubleValue() > (1 + COARSE) * bracket.lower().doubleValue()) {
      bisection.step();
    }
    if (bracket.isOpen()) {
      Solution solution = solveConstraints();

      Rational guess = lastRate(solution);
      listener.accept(guess, solution);
      if (solution.steps().stream().anyMatch(step -> step.status().isOptimum())) {
        direct.confirm(guess);
      }
    }
    direct.search(min);
  }

  private Solution solveConstraints() {
    GrowthConstraints constraints =
        GrowthConstraints.of(network.fixed(), network.growth(), bracket.lower(), bracket.upper());
    Solution best = bracket.best().orElseThrow();
    NonlinearProgram problem =
        constraints.problem(bracket.lower(), best.program(), SequentialLp.feasiblePoint(best));
    LinearProgram fixed = network.fixed();
    Step step =
        Step.of("Q", Catalog.arithmetic("double-double"))
            .withAlgorithm(Algorithm.PRIMAL)
            .withTolerances(TOLERANCE)
            .withIterationLimit((long) SPARE_ITERATIONS + fixed.rowCount() + fixed.columnCount());
    Basis start = constraints.extend(best.basis().orElseThrow());
    return solver.withStrategy(new FromBasis(start, step, solver.tolerance())).solve(problem);
  }

  /** One step from a given basis. */
  private record FromBasis(Basis start, Step step, Rational defaultTolerance) implements Strategy {
    @Override
    public String name() {
      return "growth";
    }

    @Override
    public String description() {
      return "The projected Lagrangian method from the basis of an LP";
    }

    @Override
    public boolean takes(Problem problem) {
      return true;
    }

    @Override
    public void solve(Run run) {
      run.setBasis(start);
      run.step(step);
      run.check();
    }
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
