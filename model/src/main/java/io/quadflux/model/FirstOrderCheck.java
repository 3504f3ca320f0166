package io.quadflux.model;

import static io.quadflux.arith.DotProducts.addUnreduced;
import static io.quadflux.arith.Rational.ONE;
import static io.quadflux.arith.Rational.ZERO;

import io.quadflux.arith.Rational;
import io.quadflux.model.graph.DecimalPoint;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.parts.MatrixBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link ExactCheck} for a nonlinear problem: it linearises the problem at the point in
 * long decimals, and measures that exactly. It shares no code with the solver's derivatives.
 */
final class FirstOrderCheck {
  private static final int LEAST_DIGITS = 60;

  /** At a tolerance of zero too, where only an evaluation that never rounds can pass. */
  private static final int MOST_DIGITS = 2000;

  /** Evidence has about so many more digits than its tolerance asks for. */
  private static final int SPARE_DIGITS = 10;

  private final LinearProgram program;
  private final Graph graph;
  private final Evidence.Optimum optimum;
  private final Rational[] x;
  private final Rational[] y;
  private final int digits;

  private final Rational[] activities;
  private final Rational[] gradient;
  private final MatrixBuilder jacobian = new MatrixBuilder();
  private Rational objective;

  private FirstOrderCheck(
      NonlinearProgram problem, Evidence.Optimum optimum, @Nullable Rational tolerance) {
    program = problem.linearPart();
    graph = problem.graph();
    this.optimum = optimum;
    x = ExactCheck.vector(optimum.primal(), program.columns);
    y = ExactCheck.vector(optimum.dual(), program.rows);
    long wanted = tolerance == null ? longest(x) - SPARE_DIGITS : digitsOf(tolerance);
    digits = (int) Math.min(Math.max(LEAST_DIGITS, 2 * wanted), MOST_DIGITS);
    activities = program.rowActivities(x);
    gradient = program.objective.costs.clone();
    objective = program.objectiveValue(x);
  }

  /** Without a tolerance, the length of the evidence's numbers tells the digits that are needed. */
  static CheckReport of(NonlinearProgram problem, Evidence evidence, @Nullable Rational tolerance) {
    if (evidence instanceof Evidence.Optimum optimum) {
      return new FirstOrderCheck(problem, optimum, tolerance).measure();
    }
    if (evidence instanceof Evidence.Infeasibility || problem.isLinear()) {
      return ExactCheck.of(linearRows(problem), evidence);
    }
    return new CheckReport(Status.UNBOUNDED, null, new WorstError("certificate", ONE));
  }

  /** A relaxation: where it is infeasible, so is the problem. */
  private static LinearProgram linearRows(NonlinearProgram problem) {
    LinearProgram program = problem.linearPart();
    @Nullable Rational[] lower = new Rational[program.rowCount()];
    @Nullable Rational[] upper = new Rational[program.rowCount()];
    for (int i = 0; i < lower.length; i++) {
      if (problem.graph().root(i) == Graph.NONE || program.rows.isCrossed(i)) {
        lower[i] = program.rowLower(i);
        upper[i] = program.rowUpper(i);
      }
    }
    return program.withRowBounds(lower, upper);
  }

  private static long digitsOf(Rational tolerance) {
    return (long) Math.ceil((2.0 - tolerance.binaryExponent()) * Math.log10(2));
  }

  private static int longest(Rational[] values) {
    int length = LEAST_DIGITS / 2 + SPARE_DIGITS;
    for (Rational value : values) {
      while (length < MOST_DIGITS && !value.round(length).equals(value)) {
        length += length / 4;
      }
    }
    return length;
  }

  private CheckReport measure() {
    DecimalPoint point = DecimalPoint.of(graph, optimum.primal(), digits);
    for (int i = 0; i < graph.rootCount(); i++) {
      try {
        if (graph.root(i) != Graph.NONE) {
          linearise(point, i);
        }
      } catch (ArithmeticException fault) {
        String function = i < y.length ? program.rows.describe(i) : "the objective";
        WorstError domain = new WorstError("domain", ONE, function + ", as " + fault.getMessage());
        return new CheckReport(Status.LOCALLY_OPTIMAL, null, domain);
      }
    }
    SparseMatrix matrix = jacobianWithLinearPart();
    // A row's size is its activity's magnitude plus those of its terms, which add nothing more.
    Rational[] nothing = ExactCheck.zeros(y.length);
    Quantities rows = new Quantities.Given(program.rows, activities);
    List<Quantities> levels =
        List.of(
            new Quantities.Given(program.columns, x),
            new Quantities.Computed(rows, matrix.transpose(), x, nothing, false));
    Rational[] prices = minimizing(y);
    Quantities costs = new Quantities.Given(program.columns, minimizing(gradient));
    List<Quantities> multipliers =
        List.of(
            new Quantities.Computed(costs, matrix, prices, matrix.times(prices), true),
            new Quantities.Given(program.rows, prices));
    return new CheckReport(
        Status.LOCALLY_OPTIMAL,
        null,
        ExactCheck.primalError(levels),
        ExactCheck.dualError(multipliers, levels),
        objectiveError(point.isExact()));
  }

  private void linearise(DecimalPoint point, int i) {
    Rational value = point.value(graph.root(i));
    if (i < activities.length) {
      activities[i] = addUnreduced(activities[i], value);
      point.gradient(graph.root(i), (slope, j) -> jacobian.add(i, j, slope));
    } else {
      objective = addUnreduced(objective, value);
      point.gradient(graph.root(i), (slope, j) -> gradient[j] = addUnreduced(gradient[j], slope));
    }
  }

  private SparseMatrix jacobianWithLinearPart() {
    for (int j = 0; j < x.length; j++) {
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        jacobian.add(program.entryRow(k), j, program.entryValue(k));
      }
    }
    return SparseMatrix.of(y.length, jacobian.build(x.length));
  }

  /** After any rounding the error is not zero, so that no proof can be claimed. */
  private WorstError objectiveError(boolean exact) {
    Rational size = addUnreduced(objective.abs(), TermSum.of(gradient, x).size());
    Rational error = ExactCheck.relative(ExactCheck.distance(objective, optimum.objective()), size);
    Rational least = exact ? ZERO : Rational.decimal(1, SPARE_DIGITS - digits);
    return new WorstError("objective", error.compareTo(least) > 0 ? error : least);
  }

  private Rational[] minimizing(Rational[] values) {
    return program.sense() == Sense.MAXIMIZE ? ExactCheck.negated(values) : values;
  }
}
