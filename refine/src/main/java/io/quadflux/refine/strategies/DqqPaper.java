package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.Binary128Field;
import io.quadflux.model.Problem;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/**
 * The paper's Algorithm 1 with the options of its Table 1, and nothing else: no presolve, crash,
 * perturbation or refinement of the optimum. On other problems than LPs, its steps are those of
 * MINOS too: the reduced-gradient and projected Lagrangian methods.
 */
public final class DqqPaper implements Strategy {

  /** Called by the service loader. */
  public DqqPaper() {}

  @Override
  public String name() {
    return "dqq-paper";
  }

  @Override
  public String description() {
    return "the paper's Algorithm 1 and Table 1: primal simplex, EXPAND, binary128, no escalation";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -15);
  }

  @Override
  public boolean takes(Problem problem) {
    return true;
  }

  @Override
  public void solve(Run run) {
    Field<?> quad = run.quad().orElse(Binary128Field.INSTANCE);
    run.step(column("D", DoubleField.INSTANCE, 1e-7, 1.9).withIterationLimit(Steps.patience(run)));
    run.step(column("Q1", quad, 1e-15, 10));
    run.step(column("Q2", quad, 1e-15, 5).withScaling(false));
    run.check();
  }

  /** A column of Table 1. */
  private static Step column(String name, Field<?> field, double tolerance, double luTolerance) {
    return Step.of(name, field)
        .withAlgorithm(Algorithm.PRIMAL)
        .withPerturbation(false)
        .withTolerances(tolerance)
        .withRelativeOptimality(true)
        .withExpandFrequency(100_000)
        .withFactorTolerance(luTolerance)
        .withUpdateTolerance(luTolerance);
  }
}
