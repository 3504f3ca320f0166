package io.quadflux.cobra.network;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/** The bounds of a flux, null where there is none. They may be crossed. */
public record Interval(@Nullable Rational lower, @Nullable Rational upper) {
  /** Returns the bounds of column j. */
  public static Interval ofColumn(LinearProgram program, int j) {
    return new Interval(program.columnLower(j), program.columnUpper(j));
  }

  /** Returns whether the upper bound allows a positive flux. */
  public boolean hasPositive() {
    return upper == null || upper.signum() > 0;
  }

  /** Returns whether the lower bound allows a negative flux. */
  public boolean hasNegative() {
    return lower == null || lower.signum() < 0;
  }

  /** Returns whether zero lies within the bounds. */
  public boolean hasZero() {
    return (lower == null || lower.signum() <= 0) && (upper == null || upper.signum() >= 0);
  }

  /** Returns whether both bounds are zero. */
  public boolean isZero() {
    return hasZero() && !hasPositive() && !hasNegative();
  }

  /** Returns the bounds of the flux over a number. */
  public Interval divide(Rational divisor) {
    Rational first = lower == null ? null : lower.divide(divisor);
    Rational second = upper == null ? null : upper.divide(divisor);
    return divisor.signum() > 0 ? new Interval(first, second) : new Interval(second, first);
  }

  /** Returns the tighter bound on each side. */
  public Interval intersect(Interval other) {
    boolean keepsLower =
        other.lower == null || (lower != null && lower.compareTo(other.lower) >= 0);
    boolean keepsUpper =
        other.upper == null || (upper != null && upper.compareTo(other.upper) <= 0);
    return new Interval(keepsLower ? lower : other.lower, keepsUpper ? upper : other.upper);
  }
}
