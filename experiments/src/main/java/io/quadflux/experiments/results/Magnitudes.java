package io.quadflux.experiments.results;

import io.quadflux.arith.Rational;
import java.util.Iterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of some numbers.
 *
 * @param largest the largest magnitude, to three digits
 * @param decades how many lie in [10^k, 10^(k+1)), by k; zeros are left out
 */
public record Magnitudes(String largest, SortedMap<Integer, Integer> decades) {
  /** Counts the values, of which null stands for an absent bound. */
  public static Magnitudes of(Stream<? extends @Nullable Rational> values) {
    SortedMap<Integer, Integer> decades = new TreeMap<>();
    Rational largest = Rational.ZERO;
    for (Iterator<? extends @Nullable Rational> each = values.iterator(); each.hasNext(); ) {
      Rational value = each.next();
      if (value != null && !value.isZero()) {
        Rational size = value.abs().round(3);
        decades.merge((int) Math.floor(log10(size)), 1, Integer::sum);
        largest = size.compareTo(largest) > 0 ? size : largest;
      }
    }
    return new Magnitudes(largest.toString(), decades);
  }

  /** log10 of a number's magnitude, also beyond the range of double. */
  public static double log10(Rational value) {
    double near = Math.abs(value.doubleValue());
    if (value.isZero() || (near >= Double.MIN_NORMAL && near <= Double.MAX_VALUE)) {
      return Math.log10(near);
    }
    int exponent = value.binaryExponent();
    return Math.log10(value.abs().scalb(-exponent).doubleValue()) + exponent * Math.log10(2);
  }
}
