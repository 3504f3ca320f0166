package io.quadflux.model.text;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Parses numbers. A spelling that recurs is parsed, and stored, once. */
public final class NumberTable {
  /** Where spellings hardly recur, a larger table would only miss the processor's cache. */
  private static final int REMEMBERED = 1 << 16;

  /** After so many more misses than hits, a full table is passed by for a while. */
  private static final int PATIENCE = 1 << 12;

  private static final int PAUSE = 16 * PATIENCE;

  private final SpanTable spellings = new SpanTable();
  private Rational[] values = new Rational[64];
  private @Nullable Rational[] negated = new Rational[64];
  private int netMisses;
  private int paused;

  /**
   * Returns the number that a span spells.
   *
   * @throws NumberFormatException if it spells none
   */
  public Rational parse(KeyedSpans spans, int span) {
    int known = find(spans, span);
    return known == SpanTable.ABSENT ? parseNew(spans, span) : values[known];
  }

  /** As {@link #parse}, for a number whose minus sign stands apart. */
  public Rational parseNegated(KeyedSpans spans, int span) {
    int known = find(spans, span);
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

  private int find(KeyedSpans spans, int span) {
    if (paused > 0) {
      paused--;
      return SpanTable.ABSENT;
    }
    int known = spellings.find(spans, span);
    netMisses = known == SpanTable.ABSENT ? netMisses + 1 : Math.max(netMisses - 1, 0);
    if (netMisses >= PATIENCE) {
      netMisses = 0;
      paused = spellings.size() < REMEMBERED ? 0 : PAUSE;
    }
    return known;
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
