package io.quadflux.cli.syntax;

import io.quadflux.arith.Rational;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;

/** Parsers for the values of options. */
public final class Values {
  public static final Function<String, String> TEXT = text -> text;
  public static final Function<String, Path> PATH = Values::path;

  private static final Rational MOST_THREADS = Rational.of(1024);
  private static final Rational LARGEST_COUNT = Rational.of(Long.MAX_VALUE);

  private Values() {}

  /** A decimal or {@code p/q}, read exactly. */
  public static Rational number(String text) {
    try {
      return Rational.parse(text.strip());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw expected("a number", text);
    }
  }

  public static Rational nonNegative(String text) {
    Rational value = number(text);
    if (value.signum() < 0) {
      throw expected("a number of at least 0", text);
    }
    return value;
  }

  public static Rational positive(String text) {
    Rational value = number(text);
    if (value.signum() <= 0) {
      throw expected("a number above 0", text);
    }
    return value;
  }

  /** A whole number of at least 0, which may be written like {@code 1e6}. */
  public static long count(String text) {
    return whole(text, Rational.ZERO, LARGEST_COUNT);
  }

  public static int threads(String text) {
    return (int) whole(text, Rational.ONE, MOST_THREADS);
  }

  /** A time in seconds. Anything past 292 years is cut to that. */
  public static Duration seconds(String text) {
    return Duration.ofNanos((long) (nonNegative(text).doubleValue() * 1e9));
  }

  private static long whole(String text, Rational least, Rational most) {
    Rational value = number(text);
    boolean integral = value.denominator().bitLength() == 1;
    if (!integral || value.compareTo(least) < 0 || value.compareTo(most) > 0) {
      throw expected("a whole number from " + least + " to " + most, text);
    }
    return value.numerator().longValue();
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw expected("a file name", text);
    }
    return Path.of(text);
  }

  private static IllegalArgumentException expected(String what, String text) {
    return new IllegalArgumentException("expected " + what + ", not '" + text + "'");
  }
}
