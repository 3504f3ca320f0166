package io.quadflux.cobra.batch;

import io.quadflux.arith.Rational;

/** Drops the digits that a tolerance does not vouch for, which depend on the path taken. */
public record Rounding(Rational tolerance) {
  /** A value this far below the tolerance is rounding, and is reported as zero. */
  private static final Rational NOISE = Rational.decimal(1, -5);

  /** The tolerance allows no more digits than it has itself, but double's are always shown. */
  private static final int FEWEST_DIGITS = 12;

  /** Returns a value rounded, or zero for noise. */
  public Rational clean(Rational value) {
    return isNoise(value) ? Rational.ZERO : round(value);
  }

  /** Returns whether a value is too small to be told from zero. */
  public boolean isNoise(Rational value) {
    return value.abs().compareTo(tolerance.multiply(NOISE)) < 0;
  }

  /** Returns a value with as many digits as the tolerance has. */
  public Rational round(Rational value) {
    if (tolerance.isZero()) {
      return value;
    }
    int digits = (int) Math.round(-tolerance.binaryExponent() * Math.log10(2));
    return value.round(Math.max(FEWEST_DIGITS, digits));
  }
}
