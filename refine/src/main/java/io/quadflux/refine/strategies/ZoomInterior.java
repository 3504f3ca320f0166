package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import io.quadflux.refine.Strategy;

/**
 * Zoom as Saunders and Tenenblat proposed it: an interior method with iterative directions solves
 * to low accuracy, and again on the problem shifted to that point with exact residuals. There is no
 * basis, unless the rounds fail and the simplex method is asked for a Farkas vector or a ray.
 */
public final class ZoomInterior implements Strategy {
  /** Each round lessens the errors by this factor: six digits, which double is sure of. */
  private static final double ROUND = 1e-6;

  /** Rounds in a row that gain no more than these bits count as a stall. */
  private static final int PROGRESS = 3;

  private static final int STALLS = 3;

  /** The check is tried once the errors are within these bits of the tolerance. */
  private static final int WITHIN = 10;

  /** Called by the service loader. */
  public ZoomInterior() {}

  @Override
  public String name() {
    return "zoom-interior";
  }

  @Override
  public String description() {
    return "zoom as first proposed: an interior method with iterative directions, and no basis";
  }

  @Override
  public Rational defaultTolerance() {
    return Rational.decimal(1, -20);
  }

  @Override
  public boolean takes(Problem problem) {
    return !(problem instanceof NonlinearProgram);
  }

  @Override
  public void solve(Run run) {
    Field<?> inner = run.inner().orElse(DoubleField.INSTANCE);
    run.step(step(0, inner));
    boolean near = Steps.isNear(run);
    if (!near && findCertificate(run)) {
      return;
    }
    int least = Integer.MAX_VALUE;
    int stalls = 0;
    for (int round = 1; !run.isStopped(); round++) {
      int error = run.errorExponent();
      if (error < run.tolerance().binaryExponent() + WITHIN && run.check()) {
        return;
      }
      stalls = error < least - PROGRESS ? 0 : stalls + 1;
      least = Math.min(least, error);
      if (stalls >= STALLS || !Steps.isNear(run) || run.tolerance().isZero()) {
        if (run.inner().isPresent() || inner.precision() > DoubleField.INSTANCE.precision()) {
          run.explain("zoom stalled after " + round + " rounds in " + inner.name());
          // An LP that is barely infeasible or unbounded lets the first round come near.
          if (!run.check() && near) {
            findCertificate(run);
          }
          return;
        }
        inner = Escalation.wider(inner);
        stalls = 0;
      }
      if (Steps.isNear(run)) {
        run.zoom(step(round, inner), 0);
      } else {
        run.step(step(round, inner));
      }
    }
  }

  private static Step step(int round, Field<?> inner) {
    return Step.of("Z" + round, inner)
        .withAlgorithm(Algorithm.ITERATIVE_INTERIOR)
        .withTolerances(ROUND);
  }

  private static boolean findCertificate(Run run) {
    if (run.problem() instanceof QuadraticProgram qp) {
      return QuadraticVerdicts.findCertificate(run, qp);
    }
    Solution simplex = run.solveLinear("S", run.program(), new Dqq());
    return simplex.status().isConclusion()
        && simplex.status() != Status.OPTIMAL
        && run.offer(simplex.evidence().orElseThrow());
  }
}
