package io.quadflux.refine.strategies;

import io.quadflux.arith.Field;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.Basis;
import io.quadflux.model.Status;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Run;
import io.quadflux.refine.Step;

/** What to do when a Quad step's result does not hold: zoom in on it, then raise the precision. */
final class Escalation {
  /** One round usually removes all violations; its pivots may uncover a few more. */
  private static final int ZOOM_ROUNDS = 6;

  /** The last precision before exact arithmetic, well over twice that of Quad. */
  private static final int WIDE_DIGITS = 80;

  /** A digit is over three bits, so an arithmetic with these bits is about as wide already. */
  private static final int WIDE_BITS = 3 * WIDE_DIGITS;

  private Escalation() {}

  /** Takes a step, and goes on with ever stronger ones until the check holds. */
  static void finish(Run run, Step first) {
    if (polish(run, first, run.step(first))) {
      return;
    }
    Field<?> field = first.arithmetic();
    for (int rung = 3; !run.isStopped(); rung++) {
      Step step = Steps.precise(field.isExact() ? "E" : "Q" + rung, field, run);
      if (polish(run, step, run.step(step)) || field.isExact()) {
        return;
      }
      field = above(field, run);
      if (field.isExact() && run.prove()) {
        return;
      }
    }
  }

  /**
   * Refines a step's result, and pivots on the violations that survive; returns whether it holds.
   */
  static boolean polish(Run run, Step step, Status claim) {
    Status last = claim;
    Basis before = null;
    for (int round = 1; !run.refineAndCheck(); round++) {
      boolean certified = last == Status.INFEASIBLE || last == Status.UNBOUNDED;
      boolean idle =
          run.basis().equals(before)
              || (last == Status.NUMERICAL_FAILURE && run.errorExponent() == Integer.MAX_VALUE);
      before = run.basis();
      if (certified || idle || round > ZOOM_ROUNDS || run.tolerance().isZero() || run.isStopped()) {
        return false;
      }
      last = run.zoom(step.withName("Z" + round), Integer.MAX_VALUE);
    }
    return true;
  }

  /** The next arithmetic to try after one that has failed. Only rationals meet a zero tolerance. */
  static Field<?> above(Field<?> field, Run run) {
    boolean precise = field.precision() >= DoubleDoubleField.INSTANCE.precision();
    return precise && run.tolerance().isZero() ? RationalField.INSTANCE : wider(field);
  }

  /** The next arithmetic in the order Quad, 80 digits, rationals. */
  static Field<?> wider(Field<?> field) {
    if (field.precision() < DoubleDoubleField.INSTANCE.precision()) {
      return DoubleDoubleField.INSTANCE;
    }
    return field.precision() < WIDE_BITS
        ? Catalog.arithmetic("apfloat:" + WIDE_DIGITS)
        : RationalField.INSTANCE;
  }
}
