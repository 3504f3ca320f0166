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

  /** The problem against which the evidence was checked. */
  private Problem checked;

  private @Nullable Evidence evidence;
  private @Nullable CheckReport check;
  private boolean holds;

  Verdict(Problem problem, Rational tolerance, ExactCheck.Series checks) {
    this.checks = checks;
    this.problem = problem;
    checked = problem;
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
    return offer(problem, offered);
  }

  /** The same against another form of the problem, for which this evidence shows more. */
  boolean offer(Problem form, Evidence offered) {
    CheckReport report = checks.of(form, offered, tolerance);

    boolean offeredHolds = report.holds(tolerance);
    if (offeredHolds || !holds) {
      checked = form;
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
    return Solution.builder(checked)
        .tolerance(tolerance)
        .evidence(evidence)
        .check(check)
        .status(status);
  }
}
