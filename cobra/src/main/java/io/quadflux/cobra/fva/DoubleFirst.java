package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/** Pivots in double, and leaves another strategy to finish from there. */
public final class DoubleFirst implements Strategy {
  private final Step first = Step.of("D", Catalog.arithmetic("double"));
  private final Strategy rest;

  /** Puts a step in double before a strategy. */
  public DoubleFirst(Strategy rest) {
    this.rest = rest;
  }

  @Override
  public String name() {
    return "double-" + rest.name();
  }

  @Override
  public String description() {
    return "Double, then " + rest.description();
  }

  @Override
  public Rational defaultTolerance() {
    return rest.defaultTolerance();
  }

  /** A warm start that takes more pivots than there are variables has stalled. */
  @Override
  public void solve(Run run) {
    LinearProgram program = run.program();
    run.step(first.withIterationLimit((long) program.rowCount() + program.columnCount()));
    rest.solve(run);
  }
}
