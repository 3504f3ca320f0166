package io.quadflux.model.text;

import io.quadflux.arith.Rational;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the MPS and LP formats say that a bound, right-hand side or range is infinite. */
public final class Infinity {
  /** From this magnitude on, such a number is infinite. */
  public static final Rational THRESHOLD = Rational.decimal(1, 30);

  private static final Set<String> WORDS = Set.of("inf", "infinity", "infty");

  private Infinity() {}

  public static boolean reaches(@Nullable Rational value) {
    return value != null
        && Math.abs(value.doubleValue()) >= THRESHOLD.doubleValue()
        && value.abs().compareTo(THRESHOLD) >= 0;
  }

  /** Returns a bound, or null for one that is infinite. */
  public static @Nullable Rational finiteOrAbsent(@Nullable Rational value) {
    return reaches(value) ? null : value;
  }

  /** Returns whether a word without a sign spells infinity. */
  public static boolean isWord(String word) {
    return WORDS.contains(word.toLowerCase(Locale.ROOT));
  }
}
