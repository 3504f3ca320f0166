package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;

/** Chooses rates that are short decimals, which people can read and type again. */
final class Rates {
  /** The share of an interval by which a point in it may move to become shorter. */
  private static final Rational LEEWAY = Rational.decimal(1, -3);

  private Rates() {}

  /** Returns a point so many sixteenths of the way from one rate to another. */
  static Rational between(Rational low, Rational high, int sixteenths) {
    Rational span = high.subtract(low);
    Rational point = low.add(span.multiply(Rational.of(sixteenths)).scalb(-4));
    return shorten(point, span.multiply(LEEWAY));
  }

  /** Returns a point that share of the way from one rate to another on a logarithmic scale. */
  static Rational geometricallyBetween(Rational low, Rational high, double share) {
    double ratio = Math.min(high.divide(low).doubleValue(), Double.MAX_VALUE);
    Rational point = low.multiply(Rational.shortestDecimal(StrictMath.pow(ratio, share)));
    Rational room = min(point.subtract(low), high.subtract(point).abs());
    return room.signum() <= 0 ? low : shorten(point, room.scalb(-4));
  }

  /** Returns the decimal of fewest digits within a positive distance of a value. */
  static Rational shorten(Rational value, Rational distance) {
    for (int digits = 1; ; digits++) {
      Rational rounded = value.round(digits);
      if (rounded.subtract(value).abs().compareTo(distance) <= 0) {
        return rounded;
      }
    }
  }

  static Rational min(Rational a, Rational b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  static Rational max(Rational a, Rational b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
