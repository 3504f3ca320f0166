package io.quadflux.model.nl;

import static io.quadflux.model.text.Messages.quote;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A record is a line of words. Blank lines, and comments from # on, are passed over. */
final class TextSource extends Source {
  static final int LONGEST_WORD = 4096;

  private final Path file;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final char[] word = new char[LONGEST_WORD];
  private int position;
  private int limit;
  private int length;
  private long line = 1;
  private boolean inRecord;
  private boolean lacksLineEnd;

  TextSource(Path file, Reader in) {
    this.file = file;
    this.in = in;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] : END;
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  /** Whether the record has a further word, to which this moves. */
  boolean hasWord() throws IOException {
    int c = peek();
    for (boolean comment = false; !endsLine(c) && (comment || c <= ' ' || c == '#'); c = peek()) {
      comment |= c == '#';
      position++;
    }
    return !endsLine(c);
  }

  private boolean startRecord() throws IOException {
    if (inRecord && hasWord()) {
      throw error("unexpected " + quote(name()) + " at the end of the line");
    }
    while (!hasWord()) {
      int c = peek();
      if (c == END) {
        return false;
      }
      position++;
      line += c == '\r' && peek() == '\n' ? 0 : 1;
    }
    inRecord = true;
    return true;
  }

  /** Whether the file ended within a word, which may thus have been longer. */
  boolean lacksLineEnd() {
    return lacksLineEnd;
  }

  @Override
  int letterOrEnd() throws IOException {
    return startRecord() ? buffer[position++] : END;
  }

  @Override
  void nextRecord() throws IOException {
    if (!startRecord()) {
      throw cutShort();
    }
  }

  private void readWord() throws IOException {
    if (!hasWord()) {
      throw peek() == END ? cutShort() : error("the line ends too early");
    }
    length = 0;
    int c = peek();
    for (; c > ' ' && c != '#'; c = peek()) {
      if (length == LONGEST_WORD) {
        throw error("a word is longer than " + LONGEST_WORD + " characters");
      }
      word[length++] = buffer[position++];
    }
    lacksLineEnd = c == END;
  }

  /** A count of the header, which may be too large for an int. */
  long longInteger() throws IOException {
    readWord();
    int first = word[0] == '-' || word[0] == '+' ? 1 : 0;
    boolean valid = length > first && length - first <= 18;
    long value = 0;
    for (int k = first; valid && k < length; k++) {
      valid = word[k] >= '0' && word[k] <= '9';
      value = 10 * value + (word[k] - '0');
    }
    if (!valid) {
      throw error(quote(new String(word, 0, length)) + " is not a count or an index");
    }
    return word[0] == '-' ? -value : value;
  }

  @Override
  int integer() throws IOException {
    long value = longInteger();
    if (value != (int) value) {
      throw error(value + " is too large for a count or an index");
    }
    return (int) value;
  }

  @Override
  int opcode() throws IOException {
    return integer();
  }

  @Override
  Rational wholeNumber(boolean isShort) throws IOException {
    return number();
  }

  @Override
  @Nullable Rational numberOrInfinity(int sign) throws IOException {
    readWord();
    if (word[length - 1] > '9') {
      String text = new String(word, 0, length).toLowerCase(Locale.ROOT);
      if (text.matches("[-+]?inf(inity)?")) {
        if (sign != (word[0] == '-' ? -1 : 1)) {
          throw error("a number here cannot be " + text);
        }
        return null;
      }
    }
    try {
      return Rational.parse(word, 0, length);
    } catch (NumberFormatException fault) {
      throw error(String.valueOf(fault.getMessage()));
    }
  }

  @Override
  String name() throws IOException {
    readWord();
    return new String(word, 0, length);
  }

  @Override
  void skipValue(boolean isReal) throws IOException {
    readWord();
  }

  @Override
  InputException error(String reason) {
    return new InputException(file, line, reason);
  }

  @Override
  long line() {
    return line;
  }
}
