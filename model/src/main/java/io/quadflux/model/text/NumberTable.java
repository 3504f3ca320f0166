package io.quadflux.model.text;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Parses numbers. A spelling that recurs is parsed, and stored, once. */
public final class NumberTable {
  /** Where spellings hardly recur, a larger table would only miss the processor's cache. */
  private static final int REMEMBERED = 1 << 16;

  private final SpanTable spellings = new SpanTable();
  private Rational[] values = new Rational[64];
  private @Nullable Rational[] negated = new Rational[64];

  /**
   * Returns the number that a span spells.
   *
   * @throws NumberFormatException if it spells none
   */
  public Rational parse(KeyedSpans spans, int span) {
    int known = spellings.find(spans, span);
    return known == SpanTable.ABSENT ? parseNew(spans, span) : values[known];
  }

  /** As {@link #parse}, for a number whose minus sign stands apart. */
  public Rational parseNegated(KeyedSpans spans, int span) {
    int known = spellings.find(spans, span);
    if (known == SpanTable.ABSENT) {
      return parseNew(spans, span).negate();
    }
    Rational value = negated[known];
    if (value == null) {
      value = values[known].negate();
      negated[known] = value;
    }
    return value;
  }

  private Rational parseNew(KeyedSpans spans, int span) {
    Rational value = Rational.parse(spans.text, spans.starts[span], spans.ends[span]);
    if (spellings.size() < REMEMBERED) {
      int number = spellings.add(spans, span);
      if (number == values.length) {
        values = Arrays.copyOf(values, 2 * number);
        negated = Arrays.copyOf(negated, 2 * number);
      }
      values[number] = value;
    }
    return value;
  }
}
