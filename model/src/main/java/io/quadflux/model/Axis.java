package io.quadflux.model;

import io.quadflux.arith.Rational;
import io.quadflux.model.parts.Names;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of a program, or its columns: their names and bounds. Null is an absent bound. */
final class Axis {
  /** "row" or "column", for messages. */
  final String kind;

  final Names names;
  private final @Nullable Rational[] lower;
  private final @Nullable Rational[] upper;

  /** Takes over the arrays. */
  Axis(String kind, Names names, @Nullable Rational[] lower, @Nullable Rational[] upper) {
    this.kind = kind;
    this.names = names;
    this.lower = lower;
    this.upper = upper;
  }

  int size() {
    return names.size();
  }

  @Nullable Rational lower(int k) {
    return lower[k];
  }

  @Nullable Rational upper(int k) {
    return upper[k];
  }

  boolean isCrossed(int k) {
    Rational low = lower[k];
    Rational high = upper[k];
    return low != null && high != null && low.compareTo(high) > 0;
  }

  /** Returns, for example, "column x". */
  String describe(int k) {
    return kind + " " + names.get(k);
  }

  int require(String name) {
    int position = names.find(name).orElse(-1);
    if (position < 0) {
      throw new IllegalArgumentException("there is no " + kind + " named '" + name + "'");
    }
    return position;
  }

  Axis withBounds(int k, @Nullable Rational low, @Nullable Rational high) {
    Axis copy = new Axis(kind, names, lower.clone(), upper.clone());
    copy.lower[k] = low;
    copy.upper[k] = high;
    return copy;
  }

  Axis withBounds(@Nullable Rational[] low, @Nullable Rational[] high) {
    return new Axis(kind, names, copyOf(low), copyOf(high));
  }

  /** A copy of an array that must have a value for each row or column. */
  <T extends @Nullable Object> T[] copyOf(T[] values) {
    if (values.length != size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + size() + " " + kind + "s");
    }
    return values.clone();
  }

  boolean sameAs(Axis other) {
    return names.sameAs(other.names)
        && Arrays.equals(lower, other.lower)
        && Arrays.equals(upper, other.upper);
  }
}
