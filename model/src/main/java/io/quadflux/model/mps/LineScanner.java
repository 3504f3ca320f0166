package io.quadflux.model.mps;

import io.quadflux.model.InputException;
import io.quadflux.model.text.KeyedSpans;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.SpanTable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Splits the lines of an MPS model or basis into fields, in place, and passes over blank lines and
 * comments. A field is a run without blanks until {@link #split} joins those of a spaced name.
 */
public final class LineScanner {
  /** Far beyond any name or number, and small enough to refuse a file without lines at once. */
  public static final int MAX_LINE = 1 << 20;

  /** The longest name of the fixed format. */
  static final int FIXED_NAME_LENGTH = 8;

  /** Where the fixed format's three names begin, counted from 0. */
  private static final int[] FIXED_NAME_STARTS = {4, 14, 39};

  /** More than a line can use, even with every name full of spaces. */
  private static final int MAX_FIELDS = 24;

  /** A writer that says something in a comment does so this early. */
  private static final int PREAMBLE_LINES = 20;

  private final Path file;
  private final Reader in;

  // text[position, complete) is whole lines yet to scan, and text[complete, filled) part of one.
  private char[] text = new char[1 << 16];
  private int position;
  private int complete;
  private int filled;
  private boolean afterCarriageReturn;
  private boolean unterminated;

  private final KeyedSpans fields = new KeyedSpans(MAX_FIELDS, text);
  private final int[] starts = fields.starts;
  private final int[] ends = fields.ends;
  private final List<String> preamble = new ArrayList<>();
  private long line;
  private int lineStart;
  private int count;

  public LineScanner(Path file, Reader in) {
    this.file = file;
    this.in = in;
  }

  /** Moves to the next line that says something, or returns false at the end. */
  public boolean next() throws InputException {
    while (position < complete || refill()) {
      if (afterCarriageReturn && text[position] == '\n') {
        afterCarriageReturn = false;
        position++;
        continue;
      }
      line++;
      lineStart = position;
      position = findFields();
      afterCarriageReturn = text[position++] == '\r';
      if (count > 0 && !isCommentLine()) {
        return true;
      }
      if (count > 0 && line <= PREAMBLE_LINES) {
        preamble.add(text(0, count));
      }
    }
    count = 0;
    return false;
  }

  /** Fills a batch from the lines that follow, as far as they are at hand, and stays in place. */
  void lookAhead(EntryBatch batch, int limit) {
    if (afterCarriageReturn && position < complete) {
      afterCarriageReturn = false;
      position += text[position] == '\n' ? 1 : 0;
    }
    batch.scan(text, position, complete, line + 1, limit);
  }

  /** Moves past the lines of a batch. */
  void skip(EntryBatch batch) {
    position = batch.lineStarts[batch.size];
    line = batch.lines[batch.size] - 1;
  }

  /** Records the fields of the line, and returns where it ends. */
  private int findFields() {
    int at = lineStart;
    int found = 0;
    for (char c = text[at]; c != '\n' && c != '\r'; c = text[at]) {
      at = c > ' ' ? fields.scan(Math.min(found++, MAX_FIELDS - 1), at) : at + 1;
    }
    count = Math.min(found, MAX_FIELDS);
    return at;
  }

  private boolean isCommentLine() {
    return startsComment(0) && (!isIndented() || fields.length(0) == 1);
  }

  private boolean refill() throws InputException {
    System.arraycopy(text, complete, text, 0, filled - complete);
    filled -= complete;
    position = 0;
    complete = 0;
    while (complete == 0) {
      int from = filled;
      if (!readMore()) {
        if (filled == 0) {
          return false;
        }
        unterminated = true;
        text[filled++] = '\n';
      }
      for (int at = filled; at > from && complete == 0; at--) {
        complete = text[at - 1] == '\n' || text[at - 1] == '\r' ? at : 0;
      }
    }
    return true;
  }

  private boolean readMore() throws InputException {
    if (filled >= MAX_LINE) {
      throw new InputException(file, line + 1, "the line is over " + MAX_LINE + " characters long");
    }
    if (filled == text.length) {
      text = Arrays.copyOf(text, 2 * filled);
      fields.text = text;
    }
    try {
      int read = in.read(text, filled, text.length - filled);
      filled += Math.max(read, 0);
      return read >= 0;
    } catch (IOException failure) {
      throw InputException.from(file, line + 1, failure);
    }
  }

  /**
   * Splits the line again. With spaced names, words that share one of the fixed format's name
   * fields are one name; where tabs part the fields, so are words with no tab between them.
   *
   * @return whether any words were joined
   */
  public boolean split(boolean spacedNames) {
    findFields();
    if (!spacedNames) {
      return false;
    }
    boolean tabbed = hasTab(ends[0], starts[count - 1]);
    int words = count;
    count = 1;
    for (int word = 1; word < words; word++) {
      int last = count - 1;
      if (tabbed ? !hasTab(ends[last], starts[word]) : inNameField(starts[last], ends[word])) {
        fields.set(last, starts[last], ends[word]);
      } else {
        fields.copy(word, count++);
      }
    }
    return count < words;
  }

  private boolean hasTab(int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '\t') {
        return true;
      }
    }
    return false;
  }

  private boolean inNameField(int from, int to) {
    for (int start : FIXED_NAME_STARTS) {
      if (from - lineStart >= start && to - lineStart <= start + FIXED_NAME_LENGTH) {
        return true;
      }
    }
    return false;
  }

  /** Drops a comment: all from a field that starts with $ or *, is not too early and is no name. */
  void dropComment(int earliest, SpanTable names) {
    for (int field = earliest; field < count; field++) {
      if (startsComment(field) && names.find(fields, field) < 0) {
        count = field;
      }
    }
  }

  private boolean startsComment(int field) {
    return text[starts[field]] == '*' || text[starts[field]] == '$';
  }

  boolean isIndented() {
    return starts[0] > lineStart;
  }

  /** Returns whether the line leaves blank the fixed format's first name, or tabs past it. */
  boolean skipsFirstName() {
    return starts[0] - lineStart >= FIXED_NAME_STARTS[0] + FIXED_NAME_LENGTH
        || hasTab(lineStart, starts[0]);
  }

  /** Returns the comment lines at the top of the file. */
  List<String> preamble() {
    return preamble;
  }

  public int count() {
    return count;
  }

  KeyedSpans fields() {
    return fields;
  }

  public String text(int field) {
    return fields.text(field);
  }

  /** Returns the fields from one up to another, with the blanks between them. */
  public String text(int from, int to) {
    return from < to ? new String(text, starts[from], ends[to - 1] - starts[from]) : "";
  }

  /** Returns the last character of a field, in upper case if it is an ASCII letter. */
  char lastLetter(int field) {
    return upperCase(text[ends[field] - 1]);
  }

  /** Returns whether a field is a word, given in upper case, in any case. */
  boolean is(int field, String word) {
    boolean same = fields.length(field) == word.length();
    for (int k = 0; same && k < word.length(); k++) {
      same = upperCase(text[starts[field] + k]) == word.charAt(k);
    }
    return same;
  }

  private static char upperCase(char c) {
    return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
  }

  public String keyword(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  public String quoted(int field) {
    return Messages.quote(text(field));
  }

  long line() {
    return line;
  }

  /** Returns an error on this line. Any fault of a last line without its end suggests a cut. */
  public InputException error(String reason) {
    String cut = unterminated && count > 0 ? "; the file ends here, and may be cut short" : "";
    return new InputException(file, line, reason + cut);
  }

  /** Returns the error of a file that ended before ENDATA. */
  public InputException earlyEnd() {
    return error(line == 0 ? "the file is empty" : "the file ends without ENDATA: it is cut short");
  }
}
