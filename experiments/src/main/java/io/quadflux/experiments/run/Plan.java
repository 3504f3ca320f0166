package io.quadflux.experiments.run;

import static java.util.Objects.requireNonNull;

import io.quadflux.experiments.config.Config;
import io.quadflux.experiments.config.Schedule;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.models.Source;
import io.quadflux.model.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An experiment's cells, by repeat, then entrant, then model.
 *
 * @param hashes the SHA-256 of each model before its transformations, by name
 */
public record Plan(Config config, Map<String, String> hashes, List<Cell> cells) {
  /** Spells out a config. */
  public static Plan of(Config config) throws InputException {
    Map<Source, String> bySource = new HashMap<>();
    Map<String, String> hashes = new HashMap<>();
    for (Config.Pairing pairing : config.pairings()) {
      Source source = pairing.model().source();
      String hash = bySource.containsKey(source) ? bySource.get(source) : source.sha256();
      bySource.put(source, hash);
      hashes.put(pairing.model().name(), hash);
    }
    List<Cell> cells = new ArrayList<>();
    int repeats = config.schedules().values().stream().mapToInt(Schedule::repeats).max().orElse(1);
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (EntrantSpec entrant : config.entrants()) {
        for (Config.Pairing pairing : config.pairings()) {
          if (repeat <= config.schedule(entrant).repeats()
              && pairing.entrants().contains(entrant)) {
            ModelSpec model = pairing.model();
            cells.add(
                Cell.of(model, requireNonNull(hashes.get(model.name())), entrant, repeat, config));
          }
        }
      }
    }
    return new Plan(config, hashes, cells);
  }
}
