package io.quadflux.cli.solving;

import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.Table;
import io.quadflux.model.CheckReport;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.util.Map;
import java.util.StringJoiner;

/** A solution for a person: a line a step, as in Table 5 of Ma et al., and then the verdict. */
public final class SolutionReport {
  /** As in Table 5. */
  private static final int STEP_DIGITS = 11;

  /** What fits a line. The solution file has every digit. */
  private static final int MOST_DIGITS = 50;

  private SolutionReport() {}

  static String of(Solution solution, boolean verbose) {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    lines.add(heading(solution));
    if (!solution.steps().isEmpty()) {
      lines.add("").add(steps(solution));
    }
    if (verbose) {
      lines.add("").add(details(solution));
    }
    lines.add("").add(verdict(solution));
    if (solution.check().isPresent()) {
      lines.add(check(solution.check().get(), solution.tolerance()) + caveat(solution.status()));
    }
    if (solution.note().isPresent()) {
      lines.add(Console.printable(solution.note().get()));
    }
    return lines.toString();
  }

  /** The outcome of the exact check, always with the tolerance that gives it its meaning. */
  public static String check(CheckReport check, Rational tolerance) {
    StringJoiner errors = new StringJoiner(", ");
    for (Map.Entry<String, Rational> error : check.errors().entrySet()) {
      errors.add(error.getKey() + " " + Digits.brief(error.getValue(), 2));
    }
    String at = " at tolerance " + Digits.brief(tolerance, MOST_DIGITS) + "; errors: " + errors;
    if (check.holds(tolerance)) {
      return "exact check holds" + at;
    }
    String place = check.worst().isPresent() ? "; worst at " + check.worst().get() : "";
    return "exact check fails" + at + Console.printable(place);
  }

  /** Further lines on what a status does not say, each after a line separator; or nothing. */
  public static String caveat(Status status) {
    return status != Status.LOCALLY_OPTIMAL
        ? ""
        : String.join(
            System.lineSeparator(),
            "",
            "The point is feasible and meets the first-order conditions. Unless the problem is convex,",
            "a better point may exist elsewhere, and the check alone does not rule out a saddle point.");
  }

  public static String size(LinearProgram lp) {
    return lp.rowCount()
        + " rows, "
        + lp.columnCount()
        + " columns, "
        + lp.entryCount()
        + " nonzeros";
  }

  /** The time of each part of each step, and its counts. */
  static String details(Solution solution) {
    Table table = new Table("llr");
    table.add("read", "seconds", Digits.seconds(solution.readSeconds()));
    for (StepReport step : solution.steps()) {
      String name = step.name();
      for (Map.Entry<String, Double> detail : step.details().entrySet()) {
        double value = detail.getValue();
        table.add(name, detail.getKey(), Digits.brief(value, value == Math.rint(value) ? 15 : 3));
        name = "";
      }
    }
    table.add("solve", "seconds, with the check", Digits.seconds(solution.solveSeconds()));
    return table.render("");
  }

  private static String heading(Solution solution) {
    LinearProgram lp = solution.program();
    String sense = lp.sense() == Sense.MAXIMIZE ? "maximize" : "minimize";
    return Console.printable(
        lp.name() + ": " + sense + ", " + size(lp) + ", strategy " + solution.strategy());
  }

  private static String steps(Solution solution) {
    Table table = new Table("lllrrrrr");
    table.add("Step", "Arithmetic", "Claim", "Iterations", "Seconds", "Objective", "Pinf", "Dinf");
    for (StepReport step : solution.steps()) {
      Rational objective = step.objective();
      table.add(
          step.name(),
          step.arithmetic(),
          step.status().label(),
          Long.toString(step.iterations()),
          Digits.seconds(step.seconds()),
          objective == null ? "-" : Digits.aligned(objective, STEP_DIGITS),
          infeasibility(step.pinf()),
          infeasibility(step.dinf()));
    }
    return table.render("");
  }

  private static String infeasibility(double value) {
    return value == 0 || !Double.isFinite(value)
        ? Digits.brief(value, 1)
        : Digits.aligned(Rational.exactly(value), 1);
  }

  /** The status and what it means, in one line. */
  public static String verdict(Solution solution) {
    Status status = solution.status();
    String meaning =
        switch (status) {
          case OPTIMAL, LOCALLY_OPTIMAL ->
              "objective " + objective(solution.objective(), solution.tolerance());
          case INFEASIBLE -> "no point meets all constraints";
          case UNBOUNDED -> "the objective improves without limit";
          case LOCALLY_INFEASIBLE ->
              "no conclusion; no feasible point was found, but one may exist";
          case INACCURATE -> "no conclusion; the answer failed the exact check";
          case ITERATION_LIMIT, TIME_LIMIT -> "no conclusion within the limit";
          case NUMERICAL_FAILURE ->
              solution.note().isPresent()
                  ? "no conclusion"
                  : "no conclusion; the arithmetic was too coarse";
          case INTERRUPTED -> "no conclusion yet";
        };
    return status.label() + ": " + meaning;
  }

  /** As many digits as the tolerance has. A proved optimum that is a short fraction is shown so. */
  private static String objective(Rational value, Rational tolerance) {
    if (!tolerance.isZero()) {
      int digits =
          (int) Math.round(-Math.log10(Math.max(tolerance.doubleValue(), Double.MIN_VALUE)));
      return Digits.brief(value, Math.max(STEP_DIGITS, Math.min(digits, MOST_DIGITS)));
    }
    String decimal = Digits.brief(value, MOST_DIGITS);
    String exact = value.toString();
    return exact.contains("/") && exact.length() <= MOST_DIGITS ? exact + " = " + decimal : decimal;
  }
}
