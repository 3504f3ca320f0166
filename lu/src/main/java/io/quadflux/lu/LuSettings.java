package io.quadflux.lu;

import io.quadflux.arith.Field;

/**
 * The thresholds of a factorization.
 *
 * @param factorTolerance the paper's LU Factor tol: a pivot is at least the largest active entry of
 *     its column divided by this. 1 is partial pivoting; more gives sparser, less stable factors
 * @param updateTolerance the paper's LU Update tol. A Forrest-Tomlin update has no choice of pivot,
 *     so this bounds growth instead: an update is refused when a term of its new pivot exceeds that
 *     pivot by more than this over the square root of the unit roundoff
 * @param negligible the magnitude up to which an element of a solve's result counts as zero
 * @param singular a column is dependent once elimination leaves it no entry above this fraction of
 *     its largest at the start
 */
public record LuSettings(
    double factorTolerance, double updateTolerance, double negligible, double singular) {

  /** What is left after cancellation of four fifths of the digits is too uncertain for a pivot. */
  private static final double SINGULAR_POWER = 0.8;

  /**
   * Settings for a scaled matrix, where results under the unit roundoff are nearly always noise.
   */
  public static LuSettings of(Field<?> field, double factorTolerance, double updateTolerance) {
    double epsilon = field.epsilon();
    return new LuSettings(
        factorTolerance, updateTolerance, epsilon, StrictMath.pow(epsilon, SINGULAR_POWER));
  }

  /** These settings with another threshold for zero. */
  public LuSettings withNegligible(double magnitude) {
    return new LuSettings(factorTolerance, updateTolerance, magnitude, singular);
  }
}
