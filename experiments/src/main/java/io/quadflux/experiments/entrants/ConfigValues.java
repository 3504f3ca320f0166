package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.names.NearestNames;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Reads the values of a config. What is wrong is said by an {@link IllegalArgumentException}. */
public final class ConfigValues {
  private static final List<String> YES = List.of("yes", "true", "on");
  private static final List<String> NO = List.of("no", "false", "off");

  /** Longer times are cut to a year, so that sums of them fit a count of nanoseconds. */
  private static final double MOST_SECONDS = 365 * 24 * 3600;

  private ConfigValues() {}

  /** Whether a value switches its option off. */
  public static boolean isNo(String text) {
    return NO.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Yes or no, in any of YAML's spellings. */
  public static boolean flag(String text) {
    if (!isNo(text) && !YES.contains(text.toLowerCase(Locale.ROOT))) {
      throw expected("yes or no", text);
    }
    return !isNo(text);
  }

  /** A decimal or p/q, of at least some size. */
  public static Rational number(String text, long least) {
    Rational value;
    try {
      value = Rational.parse(text);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw expected("a number", text);
    }
    if (value.compareTo(Rational.of(least)) < 0) {
      throw expected("a number of at least " + least, text);
    }
    return value;
  }

  /** A time in seconds. */
  public static double seconds(String text) {
    return Math.min(number(text, 0).doubleValue(), MOST_SECONDS);
  }

  /** A whole number in a range, which may be written like 1e6. */
  public static long whole(String text, long least, long most) {
    Rational value = number(text, least);
    if (!value.denominator().equals(BigInteger.ONE) || value.compareTo(Rational.of(most)) > 0) {
      throw expected("a whole number from " + least + " to " + most, text);
    }
    return value.numerator().longValue();
  }

  /** The choice that a word names, in any letter case. */
  public static <T> T choice(String text, List<T> choices, Function<T, String> word) {
    return choices.stream()
        .filter(choice -> word.apply(choice).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    unknown("name", text, choices.stream().map(word).toList())));
  }

  /** Says that a word is unknown, and which known one is nearest. */
  public static String unknown(String kind, String text, Collection<String> known) {
    String typed = StringUtils.abbreviate(text, 80);
    String nearest = NearestNames.nearest(text, known, 1).get(0);
    return "unknown "
        + kind
        + " '"
        + typed
        + "'; did you mean '"
        + nearest
        + "'? Known here: "
        + String.join(", ", known);
  }

  private static IllegalArgumentException expected(String what, String text) {
    return new IllegalArgumentException(
        "expected " + what + ", not '" + StringUtils.abbreviate(text, 80) + "'");
  }
}
