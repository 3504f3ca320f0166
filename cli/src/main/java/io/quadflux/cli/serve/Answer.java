package io.quadflux.cli.serve;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.SolutionFile;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solution as the protocol hands it out. Each part is worked out only when it is asked for. */
final class Answer {
  /** In the order of their codes, which is MINOS's. */
  static final List<BasisStatus> BASIS_STATUSES =
      List.of(BasisStatus.AT_LOWER, BasisStatus.AT_UPPER, BasisStatus.FREE, BasisStatus.BASIC);

  /** In the order of their codes. */
  enum Vector {
    OBJECTIVE,
    PRIMAL,
    DUAL,
    REDUCED_COSTS,
    ACTIVITIES,
    FARKAS,
    RAY
  }

  private static final List<Vector> VECTORS = List.of(Vector.values());

  private final Solution solution;
  private final boolean netPairs;
  private final @Nullable RoundedBounds rounded;

  Answer(Solution solution, boolean netPairs, @Nullable RoundedBounds rounded) {
    this.rounded = rounded;
    this.solution = solution;
    this.netPairs = netPairs;
  }

  static long iterations(Solution solution) {
    long sum = 0;
    for (StepReport step : solution.steps()) {
      sum += step.iterations();
    }
    return sum;
  }

  void summary(long iterations, Frame reply) {
    double objective = Double.NaN;
    if (solution.status().isOptimum()) {
      objective =
          rounded != null && solution.problem() instanceof LinearProgram
              ? RoundedBounds.attainable(solution.objective(), solution.program().sense())
              : solution.objective().doubleValue();
    }
    reply
        .integer(code(solution.status()))
        .integer(rounded == null ? 0 : rounded.count())
        .real(objective);
    reply.integer((int) Math.min(iterations, Integer.MAX_VALUE));
  }

  /** Writes the vector that the request names. It is empty unless the conclusion has it. */
  void vector(Request request, Frame reply) {
    Vector wanted = VECTORS.get(request.choice("vector", VECTORS.size()));
    List<Rational> values = solution.status().isConclusion() ? values(wanted) : List.of();
    if (rounded != null && wanted == Vector.PRIMAL && !request.isExact()) {
      rounded.handOut(solution.program(), values);
    }
    reply.numbers(values, request.isExact());
  }

  void basis(Frame reply) {
    Basis basis = solution.basis().orElse(null);
    if (basis == null) {
      reply.integer(0).integer(0);
      return;
    }
    reply.integer(basis.columnCount());
    for (int j = 0; j < basis.columnCount(); j++) {
      reply.integer(BASIS_STATUSES.indexOf(basis.column(j)));
    }
    reply.integer(basis.rowCount());
    for (int i = 0; i < basis.rowCount(); i++) {
      reply.integer(BASIS_STATUSES.indexOf(basis.row(i)));
    }
  }

  void report(Frame reply) {
    reply.text(SolutionFile.summary(solution));
  }

  private List<Rational> values(Vector wanted) {
    Evidence evidence = solution.evidence().orElseThrow();
    LinearProgram lp = solution.program();
    if (evidence instanceof Evidence.Optimum optimum) {
      return switch (wanted) {
        case OBJECTIVE -> List.of(optimum.objective());
        case PRIMAL ->
            netPairs
                ? Pairs.net(solution.problem(), optimum.primal(), solution.tolerance())
                : optimum.primal();
        case DUAL -> optimum.dual();
        case REDUCED_COSTS ->
            Products.reducedCosts(solution.problem(), optimum, solution.tolerance());
        case ACTIVITIES -> Products.activities(lp, optimum.primal(), solution.tolerance());
        case FARKAS, RAY -> List.of();
      };
    }
    if (evidence instanceof Evidence.Unboundedness unbounded) {
      return switch (wanted) {
        case PRIMAL -> unbounded.primal();
        case ACTIVITIES -> Products.activities(lp, unbounded.primal(), solution.tolerance());
        case RAY -> unbounded.ray();
        default -> List.of();
      };
    }
    return wanted == Vector.FARKAS ? ((Evidence.Infeasibility) evidence).farkas() : List.of();
  }

  static int code(Status status) {
    return switch (status) {
      case OPTIMAL -> 0;
      case INFEASIBLE -> 1;
      case UNBOUNDED -> 2;
      case LOCALLY_INFEASIBLE, INACCURATE -> 3;
      case ITERATION_LIMIT -> 4;
      case TIME_LIMIT -> 5;
      case NUMERICAL_FAILURE -> 6;
      case INTERRUPTED -> 7;
      case LOCALLY_OPTIMAL -> 8;
    };
  }
}
