package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Strategy;

/**
 * Zoom: each round solves the LP again, shifted to the solution so far and magnified. Unless the
 * user fixes the inner arithmetic, it starts as double and rises whenever the rounds stall.
 */
public final class Zoom implements Strategy {
  /** A round has made progress if it gains more than these bits on the best before it. */
  private static final int PROGRESS = 4;

  /** Rounds in a row without progress that count as a stall. Pivots can set one or two back. */
  private static final int STALLS = 4;

  /** The bits by which errors should be under the tolerance, since they add up. */
  private static final int MARGIN = 6;

  /** Only an exact solution meets a tolerance of zero; this is how far rounds look for one. */
  private static final int PROOF_ATTEMPT = -200;

  /** Errors at this multiple of the goal's exponent that still fail the check will never pass. */
  private static final int OVERSHOOT = 4;

  /** A round can gain a few bits more than its arithmetic has; to magnify further is to gamble. */
  private static final int EXTRA_GROWTH = 10;

  /** Stands for the precision of an exact arithmetic, and keeps exponents from overflow. */
  private static final int MOST_GROWTH = 10_000;

  /** Called by the service loader. */
  public Zoom() {}

  @Override
  public String name() {
    return "zoom";
  }

  @Override
  public String description() {
    return "iterative refinement of the whole LP with exact residuals (equations 9 to 12)";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -50);
  }

  @Override
  public void solve(Run run) {
    Field<?> inner = run.inner().orElse(DoubleField.INSTANCE);
    Status claim = run.step(Steps.precise("Z0", inner, run).withPresolve(true));
    int round = 0;
    int stalls = 0;
    int least = Integer.MAX_VALUE;
    while (!run.isStopped()) {
      int error = run.errorExponent();
      boolean certified = claim == Status.INFEASIBLE || claim == Status.UNBOUNDED;
      if ((certified || error <= goal(run)) && run.check()) {
        return;
      }
      stalls = error < least - PROGRESS && !certified ? 0 : stalls + 1;
      least = Math.min(least, error);
      if (stalls >= STALLS || certified || error < OVERSHOOT * goal(run)) {
        if (run.inner().isPresent() || inner.isExact()) {
          run.explain("zoom stalled after " + round + " rounds in " + inner.name());
          run.check();
          return;
        }
        inner = Escalation.above(inner, run);
        stalls = 0;
        least = Integer.MAX_VALUE;
        claim = run.step(Steps.precise("Z" + ++round, inner, run));
      } else {
        claim = run.zoom(Steps.precise("Z" + ++round, inner, run), growth(inner));
      }
    }
  }

  /** The exponent of the errors at which the check is tried. */
  private static int goal(Run run) {
    Rational tolerance = run.tolerance();
    return tolerance.isZero()
        ? PROOF_ATTEMPT
        : Math.min(tolerance.binaryExponent(), -MARGIN) - MARGIN;
  }

  private static int growth(Field<?> inner) {
    return Math.min(inner.precision(), MOST_GROWTH) + EXTRA_GROWTH;
  }
}
