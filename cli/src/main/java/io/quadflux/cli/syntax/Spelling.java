package io.quadflux.cli.syntax;

import io.quadflux.cobra.names.NearestNames;
import java.util.List;

/** Guesses the command or option that a misspelt word stands for. */
public final class Spelling {
  private Spelling() {}

  /** A question to append to a message, or the empty string where no known word is close. */
  public static String suggestion(String word, List<String> known) {
    return NearestNames.likely(word, known)
        .map(best -> "; did you mean '" + best + "'?")
        .orElse("");
  }
}
