package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.simplex.program.Tune;

/** The steps that several strategies share. */
final class Steps {
  private Steps() {}

  static Field<?> quad(Run run) {
    return run.quad().orElse(DoubleDoubleField.INSTANCE);
  }

  /** Step D, with tolerances as tight as double bears. */
  static void takeStepD(Run run) {
    Step d = precise("D", DoubleField.INSTANCE, run).withPresolve(true);
    d =
        d.withFeasibilityTolerance(Tune.d("ft", 1e-11))
            .withOptimalityTolerance(Tune.d("ot", 1e-11))
            .withFactorTolerance(Tune.d("lut", 10));
    if (Tune.d("primal", 0) > 0) {
      d = d.withAlgorithm(Algorithm.PRIMAL);
    }
    run.step(d);
  }

  /** A scaled step with its arithmetic's own tolerances, which gives up rather than cycle. */
  static Step precise(String name, Field<?> field, Run run) {
    Step s =
        Step.of(name, field).withIterationLimit(field.isExact() ? Long.MAX_VALUE : patience(run));
    return field.precision() == 103 ? s.withTolerances(Tune.d("qt", 1e-24)) : s;
  }

  /** Several times the iterations that hard LPs of this size take. */
  static long patience(Run run) {
    return 10_000 + 20L * (run.program().rowCount() + run.program().columnCount());
  }
}
