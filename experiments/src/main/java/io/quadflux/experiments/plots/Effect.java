package io.quadflux.experiments.plots;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.Knockout;
import io.quadflux.model.Status;
import java.util.Locale;
import java.util.Optional;

/** What a knockout does to the optimum. */
public enum Effect {
  INFEASIBLE,
  ZERO,
  LOWER,
  SAME,
  HIGHER,
  /** It has an optimum, and the wild type has none. */
  OPTIMAL,
  UNBOUNDED,
  UNKNOWN;

  /** Compares a knockout with the wild type's optimum. */
  public static Effect of(Knockout knockout, Optional<Rational> wildType) {
    if (knockout.objective().isEmpty()) {
      Status status = knockout.status();
      return status == Status.INFEASIBLE
          ? INFEASIBLE
          : status == Status.UNBOUNDED ? UNBOUNDED : UNKNOWN;
    }
    Rational value = knockout.objective().get();
    if (wildType.isEmpty()) {
      return OPTIMAL;
    }
    int order = value.compareTo(wildType.get());
    return order == 0 ? SAME : value.isZero() ? ZERO : order < 0 ? LOWER : HIGHER;
  }

  /** Returns its name for people. */
  public String word() {
    return this == SAME ? "unchanged" : name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether all knockouts with this effect have one objective. */
  boolean areEqual() {
    return this != LOWER && this != HIGHER && this != OPTIMAL;
  }
}
