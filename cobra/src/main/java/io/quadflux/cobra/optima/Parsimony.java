package io.quadflux.cobra.optima;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Interval;
import io.quadflux.cobra.network.UniqueNames;
import io.quadflux.model.CheckReport;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Parsimonious FBA, after Lewis et al. (2010): of all optima, one with the least sum of the fluxes'
 * magnitudes. A second LP finds it, in which a flux of either sign is the difference of two.
 */
public final class Parsimony {
  private final Solution origin;
  private final IntPredicate counts;

  /** By the column's place past the original ones: the column that it is the reverse of. */
  private final List<Integer> reversed = new ArrayList<>();

  private Parsimony(Solution origin, IntPredicate counts) {
    this.origin = origin;
    this.counts = counts;
  }

  /**
   * Returns a solution of the same LP as an optimal one, with the steps of both solves. Any optimal
   * prices fit any optimal fluxes, so it keeps the prices, and is checked anew with them.
   *
   * @param counts tells the columns whose magnitudes are summed
   */
  public static Solution of(Solution origin, IntPredicate counts, Solver solver) {
    Parsimony parsimony = new Parsimony(origin, counts);
    return parsimony.combine(solver.solve(parsimony.leastFlux()));
  }

  private LinearProgram leastFlux() {
    LinearProgram optima = NearOptimum.confine(withObjectiveRow(), origin, Rational.ONE);
    LinearProgram.Builder builder = optima.withObjective(Sense.MINIMIZE, Map.of()).toBuilder();
    UniqueNames ids = UniqueNames.ofColumns(optima);
    for (int j = 0; j < optima.columnCount(); j++) {
      String id = optima.columnName(j);
      Interval bounds = Interval.ofColumn(optima, j);
      if (!counts.test(j)) {
        continue;
      }
      builder.cost(id, bounds.hasPositive() ? Rational.ONE : Rational.ONE.negate());
      if (bounds.hasPositive() && bounds.hasNegative()) {
        builder.columnBounds(id, Rational.ZERO, bounds.upper());
        Rational most = bounds.divide(Rational.ONE.negate()).upper();
        int reverse =
            builder.addColumn(ids.claim(id + "_reverse"), Rational.ONE, Rational.ZERO, most);
        for (int k = optima.columnStart(j); k < optima.columnStart(j + 1); k++) {
          builder.entry(optima.entryRow(k), reverse, optima.entryValue(k).negate());
        }
        reversed.add(j);
      }
    }
    return builder.build();
  }

  private LinearProgram withObjectiveRow() {
    LinearProgram program = origin.program();
    LinearProgram.Builder builder = program.toBuilder();
    int row = builder.addRow(UniqueNames.ofRows(program).claim("objective"), null, null);
    for (int j = 0; j < program.columnCount(); j++) {
      builder.entry(row, j, program.cost(j));
    }
    return builder.build();
  }

  private Solution combine(Solution least) {
    List<StepReport> steps = new ArrayList<>(origin.steps());
    least.steps().forEach(step -> steps.add(renamed(step)));
    Solution.Builder result =
        origin.toBuilder().steps(steps).solveSeconds(origin.solveSeconds() + least.solveSeconds());
    if (least.status() != Status.OPTIMAL) {
      // The origin is feasible and the sum is bounded, so any other verdict is a tolerance at work.
      Status status = least.status().isConclusion() ? Status.INACCURATE : least.status();
      return result
          .status(status)
          .evidence(null)
          .check(null)
          .note("an optimum was found, but not the one of least total flux")
          .build();
    }
    Evidence evidence = evidence(optimum(least).primal());
    CheckReport check = ExactCheck.of(origin.program(), evidence);
    Status status = check.holds(origin.tolerance()) ? Status.OPTIMAL : Status.INACCURATE;
    return result.status(status).evidence(evidence).check(check).build();
  }

  private Evidence evidence(List<Rational> split) {
    int count = origin.program().columnCount();
    Rational[] fluxes = split.subList(0, count).toArray(new Rational[0]);
    for (int k = 0; k < reversed.size(); k++) {
      fluxes[reversed.get(k)] = fluxes[reversed.get(k)].subtract(split.get(count + k));
    }
    return new Evidence.Optimum(origin.objective(), List.of(fluxes), optimum(origin).dual());
  }

  private static Evidence.Optimum optimum(Solution solution) {
    return (Evidence.Optimum) solution.evidence().orElseThrow();
  }

  private static StepReport renamed(StepReport step) {
    return new StepReport(
        "flux-" + step.name(),
        step.arithmetic(),
        step.status(),
        step.iterations(),
        step.seconds(),
        step.objective(),
        step.pinf(),
        step.dinf(),
        step.details());
  }
}
