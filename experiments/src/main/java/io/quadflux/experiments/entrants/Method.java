package io.quadflux.experiments.entrants;

import io.quadflux.refine.Algorithm;
import java.util.Locale;

/** An entrant's method on an LP, in the words of {@code solve --algorithm}. */
public enum Method {
  AUTO,
  SIMPLEX,
  INTERIOR;

  /** The spelling in a config. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Algorithm ours() {
    return switch (this) {
      case AUTO -> Algorithm.ADAPTIVE;
      case SIMPLEX -> Algorithm.AUTOMATIC;
      case INTERIOR -> Algorithm.INTERIOR;
    };
  }
}
