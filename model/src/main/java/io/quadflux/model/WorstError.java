package io.quadflux.model;

import io.quadflux.arith.Rational;
import org.jspecify.annotations.Nullable;

/** The largest error of one kind so far, and the first row or column that has it. */
final class WorstError {
  final String name;
  private Rational size;
  private @Nullable String place;

  WorstError(String name, Rational size) {
    this(name, size, null);
  }

  WorstError(String name, Rational size, @Nullable String place) {
    this.name = name;
    this.size = size;
    this.place = place;
  }

  Rational size() {
    return size;
  }

  @Nullable String place() {
    return place;
  }

  boolean isBelow(Rational error) {
    return size.compareTo(error) < 0;
  }

  /**
   * Whether a violation over 1 + a size could exceed this, by the exponent of the size's largest
   * term.
   */
  boolean mayRise(Rational violation, int largestTerm) {
    int most = violation.binaryExponent() + 2 - Math.max(0, largestTerm - 4);
    return size.isZero() || most >= size.binaryExponent() - 2;
  }

  void offer(Rational error, Axis axis, int k) {
    if (isBelow(error)) {
      size = error;
      place = axis.describe(k);
    }
  }
}
