package io.quadflux.experiments.report;

import io.quadflux.experiments.config.Config;
import io.quadflux.experiments.config.Schedule;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.results.Machine;
import java.util.List;
import java.util.Set;

/** The end of the page: how, where and with what the runs were made. */
record Provenance(Study study, Manifest manifest) {
  void addTo(Page page) {
    page.heading("Method", timing());
    String legend = "Seeds and the models' hashes are in " + Report.MANIFEST + ".";
    page.add(new Chapter("", "Provenance", legend, List.of(entrants(), machines())), true);
    page.addListing("Config", study.config.text());
  }

  private String timing() {
    Config config = study.config;
    return "Runs were made one at a time on each machine, within "
        + config.limits().seconds()
        + " s and "
        + config.limits().megabytes()
        + " MB. Times are wall-clock, from a cold basis to the checked answer,"
        + " without the start of the JVM. A warm JVM has first solved small generated LPs for the time given"
        + " below; a cold one is new for each run, whose time then includes the JIT's work."
        + (study.timesReading
            ? " A peer's program is timed as a whole process, on a plain MPS file; so the others' times"
                + " include reading the model, except in the tables by step."
            : "")
        + " Of several repeats the one of median time is shown, unless some failed.";
  }

  private Table entrants() {
    Table table = new Table("Entrants", "lllr", "Entrant", "Solver", "JVM", "Repeats");
    for (EntrantSpec entrant : study.config.entrants()) {
      Schedule schedule = study.config.schedule(entrant);
      String jvm = schedule.warmUp() == 0 ? "cold" : "warm, " + schedule.warmUp() + " s";
      table.add(
          entrant.name(),
          String.join("; ", manifest.versions().getOrDefault(entrant.name(), Set.of())),
          entrant.runsOutside() ? "" : jvm,
          Integer.toString(schedule.repeats()));
    }
    return table;
  }

  private Table machines() {
    Table table = new Table("Machines", "lrlll", "CPU", "Cores", "System", "JVM", "Commit");
    for (Machine machine : manifest.machines()) {
      table.add(
          machine.cpu(),
          Integer.toString(machine.cores()),
          machine.os(),
          machine.jvm(),
          machine.commit());
    }
    return table;
  }
}
