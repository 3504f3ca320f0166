package io.quadflux.cli;

import java.util.List;
import java.util.Locale;

/** Guesses the command or option that a misspelt word stands for. */
final class Spelling {
  /** Two edits cover a swapped pair of letters; more would match unrelated short words. */
  private static final int MOST_EDITS = 2;

  private Spelling() {}

  /** A question to append to a message, or the empty string where no known word is close. */
  static String suggestion(String word, List<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    String best = "";
    int fewest = MOST_EDITS + 1;
    for (String candidate : known) {
      boolean abbreviated = typed.length() > 3 && candidate.startsWith(typed);
      int edits = abbreviated ? 1 : distance(typed, candidate);
      if (edits < fewest && edits < candidate.length() / 2 + 1) {
        fewest = edits;
        best = candidate;
      }
    }
    return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
  }

  /** Levenshtein's distance, a row of the table at a time. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
