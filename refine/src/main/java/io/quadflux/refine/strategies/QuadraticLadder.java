package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;
import java.util.List;

/**
 * Solves a convex QP: the interior method finds the active set, and Newton's method on that finds
 * the digits. Where the set is not yet clear, the interior method goes on in a wider arithmetic.
 */
final class QuadraticLadder {
  /** The interior method's tolerances, as powers of the unit roundoff: 1e-10 in double. */
  private static final double FIRST = 0.625;

  private static final double[] FURTHER = {0.5, 0.7};

  /** An error above 2^this suggests that there is no optimum, rather than too few digits. */
  private static final int FAR = -4;

  /** Many terms, and the duals' too, can add up to this much more than the largest. */
  private static final int MARGIN_BITS = 10;

  private QuadraticLadder() {}

  /** Starts in an arithmetic. */
  static void solve(Run run, QuadraticProgram qp, Field<?> first, String name) {
    if (climb(run, qp, first, name)
        && !run.tolerance().isZero()
        && run.evidence().orElseThrow() instanceof Evidence.Optimum optimum
        && dwarfsACost(qp, optimum.primal(), run.tolerance())) {
      QuadraticVerdicts.findCertificate(run, qp);
    }
  }

  /**
   * The check is relative, so far enough along a ray it takes the gain of the objective for noise.
   */
  private static boolean dwarfsACost(QuadraticProgram qp, List<Rational> x, Rational tolerance) {
    int largestTerm = 0;
    int leastCost = 0;
    for (int j = 0; j < x.size(); j++) {
      int curvature = 0;
      for (int k = qp.hessianStart(j); k < qp.hessianStart(j + 1); k++) {
        curvature = Math.max(curvature, qp.hessianValue(k).binaryExponent());
      }
      largestTerm = Math.max(largestTerm, curvature + x.get(j).binaryExponent());
      Rational cost = qp.linearPart().cost(j);
      leastCost = cost.isZero() ? leastCost : Math.min(leastCost, cost.binaryExponent());
    }
    return largestTerm + tolerance.binaryExponent() + MARGIN_BITS > leastCost;
  }

  private static boolean climb(Run run, QuadraticProgram qp, Field<?> first, String name) {
    Field<?> quad = Steps.quad(run);
    run.step(Steps.interior(name, first, FIRST));
    boolean searched = run.errorExponent() > FAR;
    if (searched
        ? QuadraticVerdicts.findCertificate(run, qp)
        : Steps.isNear(run) && finish(run, Steps.digits("A1", quad, run))) {
      return true;
    }
    int rung = 1;
    for (Field<?> field = quad; !field.isExact(); field = Escalation.wider(field)) {
      for (int round = 0; round < 2 * FURTHER.length && !run.isStopped(); round++, rung++) {
        if (round == FURTHER.length) {
          run.restart();
        }
        Status claim = run.step(Steps.interior("Q" + rung, field, FURTHER[round % FURTHER.length]));
        if (Steps.isNear(run) && finish(run, Steps.digits("A" + (rung + 1), field, run))) {
          return true;
        }
        // A problem that is barely infeasible lets the interior method come near.
        if (!searched && (claim != Status.OPTIMAL || round == FURTHER.length)) {
          searched = true;
          if (QuadraticVerdicts.findCertificate(run, qp)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean finish(Run run, Step digits) {
    run.step(digits);
    return run.tolerance().isZero() ? QuadraticVerdicts.proveOptimum(run) : run.check();
  }
}
