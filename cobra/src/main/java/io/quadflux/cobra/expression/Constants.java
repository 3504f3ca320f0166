package io.quadflux.cobra.expression;

import io.quadflux.arith.Rational;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Named numbers that formulas may use. SymPy prints a symbol's name as it is, and coralME's hold
 * signs, as {@code k^default_cat} and {@code keff\_reaction\_A-B(1)} do. So a name can be found in
 * a formula only by knowing it.
 */
public final class Constants {
  /** No named numbers. */
  public static final Constants NONE = new Constants(Map.of());

  private final NavigableMap<String, Rational> values;

  /** Copies the map. */
  public Constants(Map<String, Rational> values) {
    this.values = new TreeMap<>(values);
  }

  /** Returns the longest name that starts at a place in a text and ends with a word, if any. */
  Map.@Nullable Entry<String, Rational> longestAt(String text, int start) {
    Map.Entry<String, Rational> longest = null;
    for (int end = start + 1; end <= text.length() && !values.isEmpty(); end++) {
      if (end == text.length() || !FormulaParser.isInWord(text.charAt(end))) {
        String prefix = text.substring(start, end);
        Map.Entry<String, Rational> next = values.ceilingEntry(prefix);
        if (next == null || !next.getKey().startsWith(prefix)) {
          break;
        }
        longest = next.getKey().length() == prefix.length() ? next : longest;
      }
    }
    return longest;
  }
}
