package io.quadflux.experiments.run;

import io.quadflux.cobra.store.Fingerprint;
import io.quadflux.experiments.config.Config;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Json;

/**
 * One run: all that another process needs in order to make it.
 *
 * @param id a hash of the rest and of the model's content, by which its result is found again
 * @param repeat counted from 1
 */
public record Cell(
    String id, ModelSpec model, EntrantSpec entrant, int repeat, Limits limits, double warmUp) {
  private static final int ID_LENGTH = 24;

  /** The id leaves out a model's group and its file's place, which do not change a result. */
  static Cell of(ModelSpec model, String sha256, EntrantSpec entrant, int repeat, Config config) {
    ModelSpec content =
        new ModelSpec(
            model.name(), "", "", model.source().placeless(), model.perturb(), model.lift());
    double warmUp = config.schedule(entrant).warmUp();
    Cell essence = new Cell(sha256, content, entrant, repeat, config.limits(), warmUp);
    String id = Fingerprint.ofText(Json.line(essence)).substring(0, ID_LENGTH);
    return new Cell(id, model, entrant, repeat, config.limits(), warmUp);
  }

  /** Whether one JVM may run both. It never sees two entrants, whose code would share its JIT. */
  public boolean sharesJvmWith(Cell other) {
    return (warmUp > 0 || entrant.runsOutside())
        && repeat == other.repeat
        && entrant.equals(other.entrant);
  }
}
