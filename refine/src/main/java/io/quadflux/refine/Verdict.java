package io.quadflux.refine;

import io.quadflux.arith.Rational;
import io.quadflux.model.CheckReport;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.Problem;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that a solve has offered, with its exact check. What holds is never lost to what
 * fails.
 */
final class Verdict {
  private final Problem problem;
  private final Rational tolerance;
  private final ExactCheck.Series checks;
  private @Nullable Evidence evidence;
  private @Nullable CheckReport check;
  private boolean holds;

  Verdict(Problem problem, Rational tolerance, ExactCheck.Series checks) {
    this.checks = checks;
    this.problem = problem;
    this.tolerance = tolerance;
  }

  boolean holds() {
    return holds;
  }

  boolean isProof() {
    return check != null && check.holds(Rational.ZERO);
  }

  @Nullable Evidence evidence() {
    return evidence;
  }

  /** Checks new evidence, and returns whether it holds. */
  boolean offer(Evidence offered) {
    CheckReport report = checks.of(problem, offered, tolerance);

    boolean offeredHolds = report.holds(tolerance);
    if (offeredHolds || !holds) {
      evidence = offered;
      check = report;
      holds = offeredHolds;
    }
    return offeredHolds;
  }

  /** A solution with the status that the evidence supports, or else the reason for stopping. */
  Solution.Builder toSolution(@Nullable Status stopReason) {
    Status status = stopReason;
    if (holds && check != null) {
      status = check.status();
    } else if (status == null) {
      status = evidence == null ? Status.NUMERICAL_FAILURE : Status.INACCURATE;
    }
    return Solution.builder(problem)
        .tolerance(tolerance)
        .evidence(evidence)
        .check(check)
        .status(status);
  }
}
