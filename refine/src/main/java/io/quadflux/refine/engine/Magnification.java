package io.quadflux.refine.engine;

import io.quadflux.simplex.scaling.Scaling;

/**
 * The exponents of zoom's primal and dual scale factors. Each brings its side's largest error to
 * about one, but grows by no more than a set amount in a round.
 */
final class Magnification {
  private int primal;
  private int dual;
  private boolean magnifiesPrimal = true;
  private boolean magnifiesDual = true;

  int primal() {
    return primal;
  }

  int dual() {
    return dual;
  }

  void reset() {
    primal = 0;
    dual = 0;
    focus(true, true);
  }

  /**
   * Leaves a side unmagnified in the next round. Where it has no violation to remove, magnifying it
   * would only turn the other side's pivots into huge steps with huge rounding errors.
   */
  void focus(boolean onPrimal, boolean onDual) {
    magnifiesPrimal = onPrimal;
    magnifiesDual = onDual;
  }

  /** Sets both for a round that starts from the given errors; neither grows by over 2^growth. */
  void advance(Residuals errors, Scaling scaling, int growth) {
    primal = magnifiesPrimal ? next(primal, errors.scaledPrimalError(scaling), growth) : 0;
    dual = magnifiesDual ? next(dual, errors.scaledDualError(scaling), growth) : 0;
    focus(true, true);
  }

  private static int next(int last, int errorExponent, int growth) {
    boolean flawless = errorExponent < Refinement.NOTHING / 2;
    return flawless ? last : (int) Math.max(0, Math.min(-errorExponent, (long) last + growth));
  }
}
