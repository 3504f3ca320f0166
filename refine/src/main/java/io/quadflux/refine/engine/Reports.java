package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Step;
import io.quadflux.simplex.control.Statistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The reports of steps that are not one plain run of an engine. */
public final class Reports {
  private Reports() {}

  /** For a step that ran in two parts. */
  public static StepReport joined(StepReport first, StepReport second) {
    Map<String, Double> details = new LinkedHashMap<>(first.details());
    second.details().forEach((name, value) -> details.merge(name, value, Double::sum));
    return new StepReport(
        second.name(),
        second.arithmetic(),
        second.status(),
        first.iterations() + second.iterations(),
        first.seconds() + second.seconds(),
        second.objective(),
        second.pinf(),
        second.dinf(),
        details);
  }

  /** For a whole solve of an auxiliary LP. */
  public static StepReport ofSolve(String name, Solution solution) {
    List<StepReport> steps = solution.steps();
    return new StepReport(
        name,
        steps.isEmpty() ? "rational" : steps.get(steps.size() - 1).arithmetic(),
        solution.status(),
        steps.stream().mapToLong(StepReport::iterations).sum(),
        solution.solveSeconds(),
        null,
        Double.NaN,
        Double.NaN,
        Map.of());
  }

  /** For a step whose arithmetic cannot hold the LP's numbers. */
  static StepReport outOfRange(Step step) {
    String arithmetic = step.arithmetic().name();
    return new StepReport(
        step.name(),
        arithmetic,
        Status.NUMERICAL_FAILURE,
        0,
        0,
        null,
        Double.NaN,
        Double.NaN,
        Map.of());
  }

  /** For a round of zoom, whose errors are those of the corrected solution on the true LP. */
  static StepReport zoomRound(
      Step step,
      Status claim,
      Statistics statistics,
      Magnification magnification,
      Residuals after,
      Rational objective,
      double seconds) {
    Map<String, Double> details = statistics.details();
    details.put("log2 of primal magnification", (double) magnification.primal());
    details.put("log2 of dual magnification", (double) magnification.dual());
    return new StepReport(
        step.name(),
        step.arithmetic().name(),
        claim,
        statistics.iterations(),
        seconds,
        objective,
        after.primalInfeasibility(),
        after.dualInfeasibility(),
        details);
  }
}
