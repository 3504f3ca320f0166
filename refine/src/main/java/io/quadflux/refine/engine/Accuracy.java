package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;

/**
 * How far to refine for a given tolerance of the exact check.
 *
 * @param goal the binary exponent of the errors to aim at
 */
record Accuracy(int goal) {
  /**
   * The check's errors are relative to sums of terms, while users read digits of results that may
   * be far smaller than their terms. This margin, 14 digits, covers the difference.
   */
  private static final int MARGIN = 47;

  /** The goal for 1e-20: looser tolerances aim no lower, since it costs no more. */
  private static final int USUAL = -67 - MARGIN;

  /** Digits written beyond the goal, so that rounding adds no error of its own. */
  private static final int GUARD_DIGITS = 6;

  /** For a tolerance of zero only luck or an exact arithmetic will do, whatever the goal. */
  static Accuracy of(Rational tolerance) {
    return new Accuracy(
        tolerance.isZero() ? USUAL : Math.min(USUAL, tolerance.binaryExponent() - MARGIN));
  }

  /** The significant digits to write of a solution refined in an arithmetic; 0 for all. */
  int digits(Field<?> field) {
    return field.isExact() ? 0 : (int) (-goal * Math.log10(2)) + GUARD_DIGITS;
  }
}
