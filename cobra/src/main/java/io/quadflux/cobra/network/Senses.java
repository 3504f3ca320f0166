package io.quadflux.cobra.network;

import io.quadflux.model.Sense;
import java.util.Locale;
import java.util.Optional;

/** The direction of an objective, as model files spell it. */
public final class Senses {
  private Senses() {}

  /** Returns the sense that a word names, in any letter case. */
  public static Optional<Sense> parse(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "max", "maximize", "maximise" -> Optional.of(Sense.MAXIMIZE);
      case "min", "minimize", "minimise" -> Optional.of(Sense.MINIMIZE);
      default -> Optional.empty();
    };
  }
}
