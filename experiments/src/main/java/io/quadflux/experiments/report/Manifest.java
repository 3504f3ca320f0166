package io.quadflux.experiments.report;

import static java.util.Objects.requireNonNull;

import io.quadflux.experiments.config.Config;
import io.quadflux.experiments.config.Schedule;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Machine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * All that is needed to repeat an experiment, or to cite it.
 *
 * @param config the text of its file
 * @param machines each that made a run; before the first run, this one
 * @param versions of each entrant's solver
 */
record Manifest(
    int format,
    String title,
    String config,
    Limits limits,
    Map<String, Schedule> schedules,
    List<Machine> machines,
    List<EntrantSpec> entrants,
    Map<String, Set<String>> versions,
    List<Entry> models) {
  private static final int FORMAT = 1;

  /** A model with its seeds, and the hash of its file or of the LP that was generated. */
  record Entry(ModelSpec model, String sha256) {}

  static Manifest of(Study study) {
    Config config = study.config;
    List<Machine> machines =
        study.rows.stream().map(row -> row.result().machine()).distinct().toList();
    Map<String, Set<String>> versions = new LinkedHashMap<>();
    for (Row row : study.rows) {
      if (!row.result().version().isEmpty()) {
        versions
            .computeIfAbsent(row.entrant(), name -> new TreeSet<>())
            .add(row.result().version());
      }
    }
    return new Manifest(
        FORMAT,
        config.title(),
        config.text(),
        config.limits(),
        config.schedules(),
        machines.isEmpty() ? List.of(Machine.here()) : machines,
        config.entrants(),
        versions,
        config.pairings().stream()
            .map(Config.Pairing::model)
            .map(model -> new Entry(model, requireNonNull(study.plan.hashes().get(model.name()))))
            .toList());
  }
}
