package io.quadflux.cli.solving;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.RoundingEffect;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;

/**
 * A modelling language computes the numbers of a .nl file in double. So bounds that conflict by
 * less than a double resolves, as supplies that sum to 1e-14, show nothing about the model behind
 * them.
 */
final class ComputedData {
  private static final Rational RESOLUTION = Rational.ONE.scalb(-52);

  private ComputedData() {}

  /**
   * The solution, or in place of such an "infeasible" the answer of double precision, which the
   * exact check fails. Whoever asks for a proof gets one for the numbers as written.
   */
  static Solution judge(Solution solution, Solver solver) {
    if (solution.status() != Status.INFEASIBLE || solution.tolerance().isZero()) {
      return solution;
    }
    RoundingEffect effect = RoundingEffect.find(solution, solver).orElse(null);
    if (effect == null || effect.bounds().isEmpty() || effect.change().compareTo(RESOLUTION) > 0) {
      return solution;
    }
    Solution rough =
        solver.withStrategy("double").withTolerance(solution.tolerance()).solve(solution.program());
    if (rough.status() != Status.INACCURATE) {
      return solution;
    }
    return rough.toBuilder()
        .strategy(solution.strategy())
        .note(
            "as written, the bounds conflict by "
                + effect.change().round(1)
                + " of their size, which may be the rounding of the program that wrote them;"
                + " these are the values of double precision")
        .build();
  }
}
