package io.quadflux.model.mps;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.NumberTable;

/** Reads the numbers of an MPS file. */
final class MpsNumbers {
  private final LineScanner line;
  private final NumberTable table = new NumberTable();

  MpsNumbers(LineScanner line) {
    this.line = line;
  }

  /** Returns a field that must be a finite number. */
  Rational finite(int field) throws InputException {
    try {
      return table.parse(line.fields(), field);
    } catch (NumberFormatException failure) {
      throw line.error(
          spellsInfinity(field)
              ? line.quoted(field) + " is allowed only as a bound, right-hand side or range"
              : String.valueOf(failure.getMessage()));
    }
  }

  /** Returns a field that may spell an infinity, which becomes ±{@link Infinity#THRESHOLD}. */
  Rational limit(int field) throws InputException {
    if (spellsInfinity(field)) {
      return line.text(field).startsWith("-") ? Infinity.THRESHOLD.negate() : Infinity.THRESHOLD;
    }
    return finite(field);
  }

  private boolean spellsInfinity(int field) {
    if (line.lastLetter(field) <= '9') {
      return false;
    }
    String word = line.text(field);
    return Infinity.isWord(word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word);
  }

  /** Reads the values of a batch, which ends before the first that is no number. */
  void readAll(EntryBatch batch, Rational[] read) {
    for (int entry = 0; entry < batch.size; entry++) {
      try {
        read[entry] = table.parse(batch.values, entry);
      } catch (NumberFormatException failure) {
        batch.dropFrom(entry);
      }
    }
  }
}
