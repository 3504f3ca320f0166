package io.quadflux.model.mps;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.SpanTable;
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
  private final SpanTable spellings = new SpanTable();
  private final int[] found = new int[EntryBatch.CAPACITY];
  private Rational[] values = new Rational[64];

  MpsNumbers(LineScanner line) {
    this.line = line;
  }

  static boolean isInfinite(Rational value) {
    return Math.abs(value.doubleValue()) >= INFINITE.doubleValue()
        && value.abs().compareTo(INFINITE) >= 0;
  }

  /** Returns a bound, or null for one that is infinite. */
  static @Nullable Rational finiteOrAbsent(Rational value) {
    return isInfinite(value) ? null : value;
  }

  /** Returns a field that must be a finite number. */
  Rational finite(int field) throws InputException {
    int known = spellings.find(line.fields(), field);
    return known == SpanTable.ABSENT ? parse(field) : values[known];
  }

  /** Returns a field that may spell an infinity, which becomes ±{@link #INFINITE}. */
  Rational limit(int field) throws InputException {
    int known = spellings.find(line.fields(), field);
    if (known != SpanTable.ABSENT) {
      return values[known];
    }
    if (spellsInfinity(field)) {
      return line.text(field).startsWith("-") ? INFINITE.negate() : INFINITE;
    }
    return parse(field);
  }

  boolean spellsInfinity(int field) {
    if (line.lastLetter(field) <= '9') {
      return false;
    }
    String word = line.keyword(field);
    return INFINITIES.contains(
        word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word);
  }

  /** Reads the values of a batch, which ends before the first that is no number. */
  void readAll(EntryBatch batch, Rational[] read) {
    spellings.findAll(batch.values, batch.size, found);
    for (int entry = copyKnown(0, batch.size, read);
        entry < batch.size;
        entry = copyKnown(entry + 1, batch.size, read)) {
      int known = spellings.find(batch.values, entry);
      try {
        read[entry] = known == SpanTable.ABSENT ? parse(batch.values, entry) : values[known];
      } catch (NumberFormatException failure) {
        batch.dropFrom(entry);
        return;
      }
    }
  }

  /** Returns the first entry whose spelling is new. */
  private int copyKnown(int from, int to, Rational[] read) {
    int entry = from;
    for (; entry < to && found[entry] != SpanTable.ABSENT; entry++) {
      read[entry] = values[found[entry]];
    }
    return entry;
  }

  private Rational parse(int field) throws InputException {
    try {
      return parse(line.fields(), field);
    } catch (NumberFormatException failure) {
      throw line.error(
          spellsInfinity(field)
              ? line.quoted(field) + " is allowed only as a bound, right-hand side or range"
              : String.valueOf(failure.getMessage()));
    }
  }

  private Rational parse(KeyedSpans fields, int field) {
    Rational value = Rational.parse(fields.text, fields.starts[field], fields.ends[field]);
    if (spellings.size() < REMEMBERED) {
      int number = spellings.add(fields, field);
      if (number == values.length) {
        values = Arrays.copyOf(values, 2 * number);
      }
      values[number] = value;
    }
    return value;
  }
}
