package io.quadflux.experiments.config;

import static java.util.Objects.requireNonNull;

import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.models.ModelSpec;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as its file describes it, with every sweep spelled out.
 *
 * @param text the file itself
 * @param pairings the models, each with the entrants that solve it
 * @param schedules by the entrant's name
 * @param baseline the entrant that times are divided by
 * @param digits the correct digits of the objective that a solved run has at least
 * @param figures how many models of each group get figures of their own
 */
public record Config(
    String title,
    String text,
    List<Pairing> pairings,
    List<EntrantSpec> entrants,
    Map<String, Schedule> schedules,
    Limits limits,
    String baseline,
    int digits,
    int figures) {
  /** The latest version of the file's format. */
  public static final int FORMAT = 1;

  /** How one of the entrants is timed. */
  public Schedule schedule(EntrantSpec entrant) {
    return requireNonNull(schedules.get(entrant.name()));
  }

  /**
   * A model and who solves it.
   *
   * @param reference its answer in the table of references
   */
  public record Pairing(
      ModelSpec model, List<EntrantSpec> entrants, @Nullable Reference reference) {}
}
