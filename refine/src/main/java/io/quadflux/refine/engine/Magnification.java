package io.quadflux.refine.engine;

/**
 * The exponents of zoom's primal and dual scale factors. Each brings its side's largest error to
 * about one, but grows by no more than a set amount in a round.
 */
final class Magnification {
  private int primal;
  private int dual;
  private int growth;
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

  void limitGrowth(int exponent) {
    growth = exponent;
  }

  /**
   * Leaves a side unmagnified in the next round. Where it has no violation to remove, magnifying it
   * would only turn the other side's pivots into huge steps with huge rounding errors.
   */
  void focus(boolean onPrimal, boolean onDual) {
    magnifiesPrimal = onPrimal;
    magnifiesDual = onDual;
  }

  int nextPrimal(int errorExponent) {
    primal = magnifiesPrimal ? next(primal, errorExponent) : 0;
    magnifiesPrimal = true;
    return primal;
  }

  int nextDual(int errorExponent) {
    dual = magnifiesDual ? next(dual, errorExponent) : 0;
    magnifiesDual = true;
    return dual;
  }

  private int next(int last, int errorExponent) {
    boolean flawless = errorExponent < Refinement.NOTHING / 2;
    return flawless ? last : (int) Math.max(0, Math.min(-errorExponent, (long) last + growth));
  }
}
