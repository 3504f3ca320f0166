package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The exact meaning of the Java numbers that a builder is given. */
final class Numbers {
  private Numbers() {}

  static @Nullable Rational lowerBound(double value) {
    return bound(value, Double.NEGATIVE_INFINITY, "a lower");
  }

  static @Nullable Rational upperBound(double value) {
    return bound(value, Double.POSITIVE_INFINITY, "an upper");
  }

  private static @Nullable Rational bound(double value, double absent, String side) {
    if (value == absent) {
      return null;
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " cannot be " + side + " bound");
    }
    return Rational.shortestDecimal(value);
  }

  /** Integers, floats and BigDecimals mean what they print as; no digit passes through a double. */
  static Map<Integer, Rational> byIndex(Map<String, ? extends Number> terms, AxisBuilder columns) {
    Map<Integer, Rational> exact = new HashMap<>();
    for (Map.Entry<String, ? extends Number> term : terms.entrySet()) {
      Number value = term.getValue();
      exact.put(
          columns.require(term.getKey()),
          value instanceof Double
              ? Rational.shortestDecimal(value.doubleValue())
              : Rational.parse(value.toString()));
    }
    return exact;
  }
}
