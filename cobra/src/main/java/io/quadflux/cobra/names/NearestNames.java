package io.quadflux.cobra.names;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the ids, keys, commands or options that a misspelt one may stand for. */
public final class NearestNames {
  private static final int OFFERED = 3;

  /** Two edits cover a swapped pair of letters; more would match unrelated short words. */
  private static final int MOST_EDITS = 2;

  /** Comparing takes time by the product of the lengths, and more letters would tell no more. */
  private static final int MOST_LETTERS = 100;

  private record Candidate(String name, int edits) {}

  private NearestNames() {}

  /** Returns up to so many known names, the nearest first, however far they are. */
  public static List<String> nearest(String name, Collection<String> known, int count) {
    return ranked(name, known).limit(count).map(Candidate::name).toList();
  }

  /** Returns the nearest known name, if a slip of the hand can explain the difference. */
  public static Optional<String> likely(String name, Collection<String> known) {
    return ranked(name, known)
        .filter(each -> each.edits <= Math.min(MOST_EDITS, simplify(each.name).length() / 2))
        .findFirst()
        .map(Candidate::name);
  }

  /** Returns the failure for an id that a model does not have, with the nearest that it has. */
  public static IllegalArgumentException unknown(String kind, String id, List<String> known) {
    String hint =
        known.isEmpty()
            ? ", nor any other"
            : "; the nearest are " + String.join(", ", nearest(id, known, OFFERED));
    return new IllegalArgumentException("the model has no " + kind + " '" + id + "'" + hint);
  }

  private static Stream<Candidate> ranked(String name, Collection<String> known) {
    String typed = simplify(name);
    return known.stream()
        .map(other -> new Candidate(other, edits(typed, simplify(other))))
        .sorted(Comparator.comparingInt(Candidate::edits));
  }

  /** Typing only the start of a long name counts as one edit. */
  private static int edits(String typed, String known) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(typed, known);
    boolean isPart = typed.length() > 2 && known.startsWith(typed);
    return isPart ? Math.min(1, edits) : edits;
  }

  /** Databases differ mostly in case and punctuation: EX_glc(e), EX_glc_e, EX_glc__D_e. */
  private static String simplify(String name) {
    StringBuilder plain = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .limit(MOST_LETTERS)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
