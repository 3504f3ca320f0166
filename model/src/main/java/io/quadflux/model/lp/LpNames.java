package io.quadflux.model.lp;

import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.Renaming;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a name is in an LP file. The rules are wider than CPLEX's own, since other writers put
 * indices in brackets, use any alphabet, and begin names with digits.
 */
public final class LpNames {
  /** A bit for each ASCII character up to '?' that ends a name: the blanks, and * + - : < = >. */
  private static final long LOW_ENDS = 0x7400_2c01_ffff_ffffL;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE]\\d*)?(/\\d+)?");

  private LpNames() {}

  static boolean endsName(char c) {
    return c < Long.SIZE ? (LOW_ENDS >>> c & 1) != 0 : c >= '[' && c <= '^';
  }

  /** Returns where a name ends. Within its brackets, as in x[a-b], operators are part of it. */
  static int end(char[] text, int start) {
    int at = start;
    boolean closable = true;
    while (true) {
      char c = text[at];
      if ((c == '(' || c == '[') && at > start && closable) {
        int closed = pastClosing(text, at);
        closable = closed > at;
        at = closed;
      } else if (endsName(c)) {
        return at;
      } else {
        at++;
      }
    }
  }

  /** Returns the position after a bracket's partner in the same word, or else its own. */
  private static int pastClosing(char[] text, int opening) {
    int depth = 0;
    for (int at = opening; text[at] > ' ' && text[at] != '\\'; at++) {
      depth += text[at] == '(' || text[at] == '[' ? 1 : 0;
      depth -= text[at] == ')' || text[at] == ']' ? 1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return opening;
  }

  /**
   * Returns where a row's label would end. The colon after it tells it, so it may hold operators.
   */
  static int labelEnd(char[] text, int start) {
    int at = end(text, start);
    while (text[at] > ' ' && text[at] != ':' && text[at] != '\\') {
      at++;
    }
    return at;
  }

  /** Returns a row's name, changed if it would not be read back. */
  static String forRow(String name) {
    return Renaming.replacing(name, ":\\", LpScanner.MAX_WORD / 2);
  }

  /** Returns a column's name, changed if it would not be read back. */
  static String forColumn(String name) {
    String word = Renaming.replacing(name, "*+-:<=>\\^", LpScanner.MAX_WORD / 2);
    if (end((word + " ").toCharArray(), 0) < word.length()) {
      word = word.replace('[', '(').replace(']', ')');
    }
    return isReserved(word) || NUMBER.matcher(word).matches() ? "_" + word : word;
  }

  /** Returns whether a word means something in the format. */
  public static boolean isReserved(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Infinity.isWord(lower) || lower.equals("free") || LpSection.beginsKeyword(lower);
  }
}
