package io.quadflux.model.nl;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The items of a file, which come in the same order in text and in binary. */
abstract class Source {
  static final int END = -1;

  /** Starts a record and returns its letter, or {@link #END}. */
  abstract int letterOrEnd() throws IOException;

  /** Starts a record that has no letter. */
  abstract void nextRecord() throws IOException;

  abstract int integer() throws IOException;

  /** The code of an operator. */
  abstract int opcode() throws IOException;

  /** The constant that follows one of the letters s and l. */
  abstract Rational wholeNumber(boolean isShort) throws IOException;

  /** A number, or null for an infinity of the given sign. No other infinity is allowed. */
  abstract @Nullable Rational numberOrInfinity(int sign) throws IOException;

  abstract String name() throws IOException;

  /** Passes over a double or an integer, whatever it holds. */
  abstract void skipValue(boolean isReal) throws IOException;

  /** A fault at the place that was last read. */
  abstract InputException error(String reason);

  /** The line of that place, or 0 in a binary file. */
  abstract long line();

  final int letter() throws IOException {
    int letter = letterOrEnd();
    if (letter == END) {
      throw cutShort();
    }
    return letter;
  }

  final Rational number() throws IOException {
    Rational number = numberOrInfinity(0);
    if (number == null) {
      throw error("a finite number is needed here");
    }
    return number;
  }

  /** An integer from 0 up to, but not including, a limit. */
  final int index(String what, long limit) throws IOException {
    int index = integer();
    if (index < 0 || index >= limit) {
      throw error("there is no " + what + " " + index + "; the header counts " + limit);
    }
    return index;
  }

  final int count(String what, int most) throws IOException {
    int count = integer();
    if (count < 0 || count > most) {
      throw error(count + " " + what + " are stated, but there can be 0 to " + most);
    }
    return count;
  }

  final InputException cutShort() {
    return error("the file is cut short");
  }

  static String describe(int letter) {
    return letter > ' ' && letter < 127 ? "'" + (char) letter + "'" : "the code " + letter;
  }
}
