package example.single;

import io.quadflux.arith.Rational;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/** DQQ's idea one level down: Single finds a basis, and Double finishes from it. */
public final class SingleThenDouble implements Strategy {
  @Override
  public String name() {
    return "single-double";
  }

  @Override
  public String description() {
    return "Single, then Double from its basis";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -6);
  }

  @Override
  public void solve(Run run) {
    run.step(Step.of("S", new SingleField()).withIterationLimit(20L * run.program().rowCount()));
    run.step(Step.of("D", Catalog.arithmetic("double")));
    run.check();
  }
}
