package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of an MPS file. A spelling that recurs is parsed, and stored, once. */
final class MpsNumbers {
  /** From this magnitude on, a bound or right-hand side is infinite. */
  static final Rational INFINITE = Rational.decimal(1, 30);

  /** Where spellings hardly recur, a larger table would only miss the processor's cache. */
  private static final int REMEMBERED = 1 << 16;

  private static final Set<String> INFINITIES = Set.of("INF", "INFINITY", "INFTY");

  private final LineScanner line;
  private final FieldTable spellings = new FieldTable();
  private Rational[] values = new Rational[64];

  MpsNumbers(LineScanner line) {
    this.line = line;
  }

  static boolean isInfinite(Rational value) {
    return value.abs().compareTo(INFINITE) >= 0;
  }

  /** Returns a bound, or null for one that is infinite. */
  static @Nullable Rational finiteOrAbsent(Rational value) {
    return isInfinite(value) ? null : value;
  }

  /** Returns a field that must be a finite number. */
  Rational finite(int field) throws InputException {
    int known = spellings.find(line, field);
    return known == FieldTable.ABSENT ? parse(field) : values[known];
  }

  /** Returns a field that may spell an infinity, which becomes ±{@link #INFINITE}. */
  Rational limit(int field) throws InputException {
    int known = spellings.find(line, field);
    if (known != FieldTable.ABSENT) {
      return values[known];
    }
    if (spellsInfinity(field)) {
      return line.text(field).startsWith("-") ? INFINITE.negate() : INFINITE;
    }
    return parse(field);
  }

  boolean spellsInfinity(int field) {
    String word = line.keyword(field);
    return INFINITIES.contains(
        word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word);
  }

  private Rational parse(int field) throws InputException {
    Rational value;
    try {
      value = Rational.parse(line.text(field));
    } catch (NumberFormatException failure) {
      throw line.error(
          spellsInfinity(field)
              ? line.quoted(field) + " is allowed only as a bound, right-hand side or range"
              : String.valueOf(failure.getMessage()));
    }
    if (spellings.size() < REMEMBERED) {
      int number = spellings.add(line, field);
      if (number == values.length) {
        values = Arrays.copyOf(values, 2 * number);
      }
      values[number] = value;
    }
    return value;
  }
}
