package io.quadflux.cobra.network;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import java.util.Locale;

/** What a file may give as a bound or coefficient. */
public sealed interface Amount {
  Amount ZERO = new Finite(Rational.ZERO);
  Amount ONE = new Finite(Rational.ONE);
  Amount PLUS_INFINITY = new Infinite(1);
  Amount MINUS_INFINITY = new Infinite(-1);

  /** An exact number. */
  record Finite(Rational value) implements Amount {}

  /** Infinity with a sign of 1 or −1. */
  record Infinite(int sign) implements Amount {}

  /** An expression in the growth rate. */
  record Formula(GrowthFormula expression) implements Amount {}

  /**
   * Reads a number, or infinity in any usual spelling.
   *
   * @throws NumberFormatException with a message for the user
   */
  static Amount parse(String text) {
    String trimmed = text.strip();
    if (!trimmed.isEmpty() && Character.isLetter(trimmed.charAt(trimmed.length() - 1))) {
      switch (trimmed.toLowerCase(Locale.ROOT)) {
        case "inf", "+inf", "infinity", "+infinity", ".inf", "+.inf", "oo" -> {
          return PLUS_INFINITY;
        }
        case "-inf", "-infinity", "-.inf", "-oo" -> {
          return MINUS_INFINITY;
        }
        default -> throw new NumberFormatException("'" + text + "' is not a number");
      }
    }
    return new Finite(Rational.parse(trimmed));
  }

  /**
   * Returns the shortest decimal of a double, or an infinity.
   *
   * @throws NumberFormatException for NaN
   */
  static Amount of(double value) {
    if (Double.isNaN(value)) {
      throw new NumberFormatException("NaN is not a number");
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? PLUS_INFINITY : MINUS_INFINITY;
    }
    return value == 0 ? ZERO : new Finite(Rational.shortestDecimal(value));
  }
}
