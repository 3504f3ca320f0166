package io.quadflux.cli.syntax;

import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses the command or option that a misspelt word stands for. */
public final class Spelling {
  /** Two edits cover a swapped pair of letters; more would match unrelated short words. */
  private static final int MOST_EDITS = 2;

  private Spelling() {}

  /** A question to append to a message, or the empty string where no known word is close. */
  public static String suggestion(String word, List<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    String best = "";
    int fewest = MOST_EDITS + 1;
    for (String candidate : known) {
      boolean abbreviated = typed.length() > 3 && candidate.startsWith(typed);
      int edits =
          abbreviated ? 1 : LevenshteinDistance.getDefaultInstance().apply(typed, candidate);
      if (edits < fewest && edits < candidate.length() / 2 + 1) {
        fewest = edits;
        best = candidate;
      }
    }
    return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
  }
}
