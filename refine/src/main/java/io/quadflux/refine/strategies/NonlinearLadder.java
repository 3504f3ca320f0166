package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Solves a nonlinear problem: one method finds the neighbourhood of a solution, and Newton's method
 * on the active set finds the digits. When a method fails, the next is tried: the interior method
 * in double and in Quad, the projected Lagrangian method, and then the first two from nearby
 * starts.
 */
final class NonlinearLadder {
  /** The interior method's tolerances, as powers of the unit roundoff: 1e-8 in double. */
  private static final double FIRST = 0.5;

  private static final double[] FURTHER = {0.45, 0.75};

  /** Where Quad stalls at an error under 2^this, the solution is singular, and more digits help. */
  private static final int SINGULAR = -36;

  /** So many nearby starts are tried, each twice as far off as the one before. */
  private static final int RESTARTS = 6;

  /** The first of them, and a start from a saddle, lies this far off, relative to each value. */
  private static final double NUDGE = 0.03;

  /** A solve leaves at most so many saddles. */
  private static final int SADDLES = 3;

  /**
   * Each method hands over after so many iterations, so that one that crawls leaves time for
   * others.
   */
  private static final int ITERATIONS = 3000;

  private final Run run;
  private final Field<?> first;
  private final Field<?> quad;
  private final SplittableRandom random = new SplittableRandom(1);
  private int rung;

  private NonlinearLadder(Run run, Field<?> first) {
    this.run = run;
    this.first = first;
    quad = Steps.quad(run);
  }

  /** Starts in an arithmetic. */
  static void solve(Run run, NonlinearProgram problem, Field<?> first) {
    NonlinearLadder ladder = new NonlinearLadder(run, first);
    boolean holds = ladder.descend(ladder.first) || ladder.tryOthers(problem);
    for (int saddles = 0; holds && run.isAtSaddle() && saddles < SADDLES; saddles++) {
      holds = ladder.leaveSaddle();
    }
  }

  private boolean tryOthers(NonlinearProgram problem) {
    run.restart();
    if (descend(quad)) {
      return true;
    }
    run.restart();
    run.step(
        Steps.interior("M", quad, FIRST / 2)
            .withAlgorithm(Algorithm.PRIMAL)
            .withIterationLimit(ITERATIONS));
    if (Steps.isNear(run) && finish(quad)) {
      return true;
    }
    for (int restarts = 0; restarts < RESTARTS && !run.isStopped(); restarts++) {
      run.restart(nudged(problem.start(), Math.scalb(NUDGE, restarts)));
      if (descend(restarts % 2 == 0 ? first : quad)) {
        return true;
      }
    }
    return false;
  }

  /** The interior method from the start, and further for as long as it comes near a solution. */
  private boolean descend(Field<?> field) {
    Field<?> arithmetic = field;
    double power = field.equals(quad) ? FIRST / 2 : FIRST;
    for (int round = 0; ; round++) {
      String name = rung == 0 && !field.equals(quad) ? "D" : "Q" + rung;
      rung++;
      run.step(Steps.interior(name, arithmetic, power).withIterationLimit(ITERATIONS));
      if (!Steps.isNear(run)) {
        return false;
      }
      if ((power > FIRST && run.check()) || finish(quad)) {
        return true;
      }
      if (round == FURTHER.length) {
        return run.errorExponent() < SINGULAR && finish(Escalation.wider(quad));
      }
      arithmetic = quad;
      power = FURTHER[round];
    }
  }

  private boolean finish(Field<?> field) {
    run.step(Steps.digits("A" + rung, field, run));
    return run.check();
  }

  /** Starts again from beside the solution; returns whether that has led to a better one. */
  private boolean leaveSaddle() {
    Evidence.Optimum saddle = (Evidence.Optimum) run.evidence().orElseThrow();
    run.restart(nudged(saddle.primal(), NUDGE));
    if (descend(first) && run.evidence().orElseThrow() instanceof Evidence.Optimum other) {
      int order = other.objective().compareTo(saddle.objective());
      if (run.program().sense() == Sense.MINIMIZE ? order < 0 : order > 0) {
        return true;
      }
      run.offer(saddle);
    }
    return false;
  }

  private List<Rational> nudged(List<Rational> values, double size) {
    List<Rational> nudged = new ArrayList<>();
    for (Rational value : values) {
      double change = size * (1 + Math.abs(value.doubleValue())) * random.nextDouble(-1, 1);
      nudged.add(Double.isFinite(change) ? value.add(Rational.shortestDecimal(change)) : value);
    }
    return nudged;
  }
}
