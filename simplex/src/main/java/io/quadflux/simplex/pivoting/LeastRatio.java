package io.quadflux.simplex.pivoting;

import io.quadflux.arith.Field;
import io.quadflux.simplex.tableau.Partition;
import org.jspecify.annotations.Nullable;

/**
 * The textbook ratio test, decided in the field alone. An exact arithmetic falls back on it where a
 * row or column of the tableau is beyond the range in which doubles can order the ratios.
 */
public final class LeastRatio<S> {
  /** Quotients and products of numbers within 1/this and this stay in the range of a double. */
  private static final double SAFE = 1e100;

  private final Field<S> field;
  private @Nullable S least;
  private int item = Partition.NONE;

  /** Starts with no candidate. */
  public LeastRatio(Field<S> field) {
    this.field = field;
  }

  /** Whether an approximation is too large or too small to compute with. */
  public static boolean isUnsafe(double value) {
    double magnitude = Math.abs(value);
    return magnitude != 0
        && magnitude != Double.POSITIVE_INFINITY
        && (magnitude > SAFE || magnitude < 1 / SAFE);
  }

  /** Offers an item whose ratio is |distance / rate|; returns whether it is the least so far. */
  public boolean offer(int candidate, S distance, S rate) {
    S quotient = field.divide(distance, rate);
    S ratio = field.signum(quotient) < 0 ? field.negate(quotient) : quotient;
    if (least != null && field.signum(field.subtract(ratio, least)) >= 0) {
      return false;
    }
    least = ratio;
    item = candidate;
    return true;
  }

  /** The item of least ratio, or NONE. */
  public int item() {
    return item;
  }
}
