package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import java.util.Arrays;

/** Rounds one vector after another; an element that is the same object as before costs nothing. */
final class Rounding {
  private final Rational[] given;
  private final Rational[] rounded;
  private int lastDigits;
  private boolean lastNegated;

  Rounding(int length) {
    given = Variables.zeros(length);
    rounded = Variables.zeros(length);
  }

  /** Sets the significant digits to keep, 0 for all, and whether results are negated. */
  void configure(int digits, boolean negated) {
    if (digits != lastDigits || negated != lastNegated) {
      Arrays.fill(given, Rational.ZERO);
      Arrays.fill(rounded, Rational.ZERO);
    }
    lastDigits = digits;
    lastNegated = negated;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing values would cost as much as rounding.
  Rational of(int k, Rational value) {
    if (given[k] != value) {
      Rational shorter = Iterate.rounded(value, lastDigits);
      given[k] = value;
      rounded[k] = lastNegated ? shorter.negate() : shorter;
    }
    return rounded[k];
  }
}
