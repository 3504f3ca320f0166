package io.quadflux.cobra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the ids that a misspelt one may stand for. */
final class NearestIds {
  private static final int OFFERED = 3;

  private record Candidate(String id, int edits) {}

  private NearestIds() {}

  /** Returns the failure for an id that is not among the known ones, with the nearest of them. */
  static IllegalArgumentException unknown(String kind, String id, List<String> known) {
    String typed = simplify(id);
    List<Candidate> candidates = new ArrayList<>();
    for (String other : known) {
      String plain = simplify(other);
      // Typing only the start of a long id, or leaving SBML's prefix on it, counts as one edit.
      boolean isPart = (typed.length() > 2 && plain.startsWith(typed)) || typed.equals("r" + plain);
      int edits =
          plain.equals(typed)
              ? 0
              : isPart ? 1 : LevenshteinDistance.getDefaultInstance().apply(typed, plain);
      candidates.add(new Candidate(other, edits));
    }
    List<String> nearest =
        candidates.stream()
            .sorted(Comparator.comparingInt(Candidate::edits))
            .limit(OFFERED)
            .map(Candidate::id)
            .toList();
    return new IllegalArgumentException(
        "the model has no "
            + kind
            + " '"
            + id
            + "'; the nearest are "
            + String.join(", ", nearest));
  }

  /** Databases differ mostly in case and punctuation: EX_glc(e), EX_glc_e, EX_glc__D_e. */
  private static String simplify(String id) {
    StringBuilder plain = new StringBuilder();
    id.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
