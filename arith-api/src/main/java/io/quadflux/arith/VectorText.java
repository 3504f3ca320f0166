package io.quadflux.arith;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Spells and reads the numbers of one vector. The entries of an exact solution share a few
 * denominators of thousands of digits, and each of those is converted only once. For one thread.
 */
public final class VectorText {
  /** From this length on, cancelling a fraction costs several times as much as spelling it. */
  private static final int LONG_DENOMINATOR_DIGITS = 1000;

  /** Bounds the memory where denominators are many, and so not worth keeping. */
  private static final int REMEMBERED = 256;

  private final Map<BigInteger, String> spellings = new HashMap<>();
  private final Map<String, Rational> values = new HashMap<>();

  /** Starts with no denominator known. */
  public VectorText() {}

  /** As {@link Rational#toString}, but a fraction with a very long denominator stays as it is. */
  public String format(Rational value) {
    BigInteger divisor = value.wideDivisor();
    if (Integers.digitsAtMost(divisor) < LONG_DENOMINATOR_DIGITS) {
      return value.toString();
    }
    if (spellings.size() == REMEMBERED) {
      spellings.clear();
    }
    return value.wideMantissa() + "/" + spellings.computeIfAbsent(divisor, BigInteger::toString);
  }

  /** As {@link Rational#parse}. */
  public Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0 || text.length() - slash < LONG_DENOMINATOR_DIGITS) {
      return Rational.parse(text);
    }
    if (values.size() == REMEMBERED) {
      values.clear();
    }
    Rational bottom =
        values.computeIfAbsent(
            text.substring(slash + 1), key -> RationalText.parseDenominator(text, slash));
    return RationalText.parseDecimal(text, 0, slash).divideUnreduced(bottom);
  }
}
