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

  void offer(Rational error, Axis axis, int k) {
    if (isBelow(error)) {
      size = error;
      place = axis.describe(k);
    }
  }
}
