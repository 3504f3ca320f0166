package io.quadflux.experiments.config;

import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.models.ModelSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as its file describes it, with every sweep spelled out.
 *
 * @param text the file itself
 * @param pairings the models, each with the entrants that solve it
 * @param warmUp seconds of warm-up for each JVM; at 0 every run has a new JVM
 * @param baseline the entrant that times are divided by
 * @param digits the correct digits of the objective that a solved run has at least
 * @param figures how many models of each group get figures of their own
 */
public record Config(
    String title,
    String text,
    List<Pairing> pairings,
    List<EntrantSpec> entrants,
    int repeats,
    Limits limits,
    double warmUp,
    String baseline,
    int digits,
    int figures) {
  /** The latest version of the file's format. */
  public static final int FORMAT = 1;

  /**
   * A model and who solves it.
   *
   * @param reference its answer in the table of references
   */
  public record Pairing(
      ModelSpec model, List<EntrantSpec> entrants, @Nullable Reference reference) {}
}
