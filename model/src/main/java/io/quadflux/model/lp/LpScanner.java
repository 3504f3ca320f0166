package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.NumberTable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A cursor in the text of an LP file. Lines may have any length, so it holds a window of the text
 * and not a line. What a word is depends on where it stands, so the parser asks for what it
 * expects: {@link #peek} moves to the next word, and the other methods look at it or take it.
 */
final class LpScanner {
  /** What {@link #peek} returns at the end of the file. */
  static final char END = 0;

  /** The longest name or number. So much text is always at hand after the cursor. */
  static final int MAX_WORD = 1 << 16;

  private static final int KEPT_COMMENTS = 8;
  private static final int KEPT_LENGTH = 1000;

  /** A comment without its backslash. */
  record Comment(long line, String text) {}

  private final Path file;
  private final Reader in;
  private final char[] text = new char[4 * MAX_WORD + 2];
  private final KeyedSpans word = new KeyedSpans(1, text);
  private final NumberTable numbers = new NumberTable();
  private final List<Comment> comments = new ArrayList<>();

  // text[at, filled) is yet to scan, and a line end follows it. From safe on, more must be read.
  private int at;
  private int safe;
  private int filled;
  private boolean exhausted;

  private long line = 1;
  private boolean startsLine = true;
  private boolean indented;

  LpScanner(Path file, Reader in) {
    this.file = file;
    this.in = in;
  }

  /** Moves past blanks and comments, and returns the character there, or {@link #END}. */
  char peek() throws InputException {
    while (at < safe || refill()) {
      char c = text[at];
      if (c == '\\') {
        skipComment();
      } else if (c > ' ') {
        return c;
      } else if (c == '\n' || c == '\r') {
        at += c == '\r' && text[at + 1] == '\n' ? 2 : 1;
        line++;
        startsLine = true;
        indented = false;
      } else {
        at++;
        indented = true;
      }
    }
    return END;
  }

  private void skipComment() throws InputException {
    if (comments.size() < KEPT_COMMENTS) {
      int end = at + 1;
      while (!isLineEnd(text[end]) && end - at < KEPT_LENGTH) {
        end++;
      }
      comments.add(new Comment(line, new String(text, at + 1, end - at - 1).strip()));
    }
    while ((at < safe || refill()) && !isLineEnd(text[at])) {
      at++;
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private boolean refill() throws InputException {
    if (!exhausted) {
      filled -= at;
      System.arraycopy(text, at, text, 0, filled);
      at = 0;
      try {
        while (!exhausted && filled <= 3 * MAX_WORD) {
          int count = in.read(text, filled, 4 * MAX_WORD - filled);
          exhausted = count < 0;
          filled += Math.max(count, 0);
        }
      } catch (IOException failure) {
        throw InputException.from(file, line, failure);
      }
      text[filled] = '\n';
      safe = exhausted ? filled : filled - MAX_WORD - 1;
    }
    if (at >= safe) {
      at = filled;
    }
    return at < safe;
  }

  /**
   * Returns the character so far after the cursor, which is at most one past the last looked at.
   */
  char charAt(int offset) {
    return text[at + offset];
  }

  /** Returns the offset of the first character from one on that is no blank of this line. */
  int skipBlanks(int offset) {
    int end = at + offset;
    while (text[end] <= ' ' && !isLineEnd(text[end])) {
      end++;
    }
    return end - at;
  }

  /** Returns whether the line says nothing from an offset on. */
  boolean endsLine(int offset) {
    char c = charAt(skipBlanks(offset));
    return isLineEnd(c) || c == '\\';
  }

  /** Returns where the number that begins at an offset ends: at that offset, if there is none. */
  int numberEnd(int offset) {
    int start = at + offset;
    int end = digitsEnd(start);
    boolean point = text[end] == '.';
    if (point) {
      end = digitsEnd(end + 1);
    }
    if (end - start == (point ? 1 : 0)) {
      return offset;
    }
    if (text[end] == 'e' || text[end] == 'E') {
      int digits = text[end + 1] == '+' || text[end + 1] == '-' ? end + 2 : end + 1;
      end = digitsEnd(digits) > digits ? digitsEnd(digits) : end;
    }
    return (text[end] == '/' && digitsEnd(end + 1) > end + 1 ? digitsEnd(end + 1) : end) - at;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (text[end] >= '0' && text[end] <= '9') {
      end++;
    }
    return end;
  }

  /** Returns where the name that begins at an offset ends: at that offset, if there is none. */
  int nameEnd(int offset) {
    return LpNames.end(text, at + offset) - at;
  }

  /** Returns the offset of the first blank or comment. */
  int blankEnd() {
    int end = at;
    while (text[end] > ' ' && text[end] != '\\') {
      end++;
    }
    return end - at;
  }

  /** Returns the length of the label here, which a colon follows, or 0 if there is none. */
  int labelLength() {
    int length = LpNames.labelEnd(text, at) - at;
    return charAt(skipBlanks(length)) == ':' ? length : 0;
  }

  /** Moves past a label of that length, and its colon. */
  void skipLabel(int length) {
    skip(skipBlanks(length) + 1);
  }

  /** Returns the next characters as span 0, which holds until the next peek. */
  KeyedSpans word(int length) throws InputException {
    if (length > MAX_WORD) {
      throw error("a name or number is over " + MAX_WORD + " characters long");
    }
    word.set(0, at, at + length);
    return word;
  }

  String text(int from, int to) {
    return new String(text, at + from, to - from);
  }

  /** Takes a number of that length. */
  Rational takeNumber(int length, boolean negative) throws InputException {
    try {
      Rational value =
          negative ? numbers.parseNegated(word(length), 0) : numbers.parse(word(length), 0);
      skip(length);
      return value;
    } catch (NumberFormatException failure) {
      throw error(String.valueOf(failure.getMessage()));
    }
  }

  void skip(int length) {
    at += length;
    startsLine = false;
  }

  boolean startsLine() {
    return startsLine;
  }

  /** Returns whether the cursor is in the first column of its line. */
  boolean isFlushLeft() {
    return startsLine && !indented;
  }

  long line() {
    return line;
  }

  /** Returns the first few comments, in which writers sign and say what the format cannot. */
  List<Comment> comments() {
    return comments;
  }

  InputException error(String reason) {
    return new InputException(file, line, reason);
  }

  /** Returns the error of finding something else here. */
  InputException expected(String what) throws InputException {
    if (peek() == END) {
      return new InputException(file, "the file ends without End: it may be cut short");
    }
    boolean last = exhausted && at + blankEnd() == filled;
    String cut = last ? "; the file ends here, and may be cut short" : "";
    return error("expected " + what + ", not " + Messages.quote(text(0, blankEnd())) + cut);
  }
}
