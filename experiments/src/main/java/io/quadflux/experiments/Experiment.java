package io.quadflux.experiments;

import io.quadflux.experiments.config.ConfigReader;
import io.quadflux.experiments.report.Report;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.results.ResultStore;
import io.quadflux.experiments.run.Cell;
import io.quadflux.experiments.run.Plan;
import io.quadflux.experiments.run.Runner;
import io.quadflux.experiments.run.Shard;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** A config and the folder that its results gather in. */
public final class Experiment {
  /**
   * How far an experiment has come.
   *
   * @param done the runs that have a result, of those planned
   * @param lost of them, those that crashed, hung, ran out of memory or could not read their model
   */
  public record Tally(int planned, int done, int lost) {
    @Override
    public String toString() {
      return done
          + " of "
          + planned
          + " runs done"
          + (lost == 0 ? "" : ", " + lost + " of them lost");
    }
  }

  /** The CSV is written anew when a result comes at least this long after the last writing. */
  private static final Duration CSV_INTERVAL = Duration.ofSeconds(5);

  private final Plan plan;
  private final Path folder;
  private final Consumer<String> warnings;

  private Experiment(Plan plan, Path folder, Consumer<String> warnings) {
    this.plan = plan;
    this.folder = folder;
    this.warnings = warnings;
  }

  /**
   * Reads and checks a config. Nothing is written yet.
   *
   * @param data where the config's relative paths start, if not in its own folder
   * @param folder a new or empty folder, or that of an earlier experiment
   */
  public static Experiment open(
      Path config, Optional<Path> data, Path folder, Consumer<String> warnings) throws IOException {
    Plan plan = Plan.of(ConfigReader.read(config, data, warnings));
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder, "is no folder");
    }
    for (String name : Report.OUTPUTS) {
      if (Files.exists(folder.resolve(name)) && !ResultStore.existsIn(folder)) {
        throw new InputException(
            folder.resolve(name),
            "is not from an experiment and would be overwritten; choose another --out");
      }
    }
    return new Experiment(plan, folder, warnings);
  }

  /** The cells of a shard that have no result yet. */
  public List<Cell> pending(Shard shard) throws IOException {
    Map<String, Result> results = results();
    return shard.cells(plan).stream().filter(cell -> !results.containsKey(cell.id())).toList();
  }

  /** Runs the pending cells of a shard, and records each result as it comes. */
  public void run(Shard shard, Runner runner, Runner.Sink progress)
      throws IOException, InterruptedException {
    try (ResultStore store = new ResultStore(folder, shard.journal())) {
      Map<String, Result> results = results();
      Report.writeManifest(plan, results, folder);
      runner.run(
          pending(shard),
          new Runner.Sink() {
            private long written = System.nanoTime();

            @Override
            public void started(Cell cell) {
              progress.started(cell);
            }

            @Override
            public void finished(Cell cell, Result result) throws IOException {
              store.add(result);
              results.put(cell.id(), result);
              progress.finished(cell, result);
              if (shard.equals(Shard.WHOLE)
                  && System.nanoTime() - written > CSV_INTERVAL.toNanos()) {
                Report.writeCsv(plan, results, folder);
                written = System.nanoTime();
              }
            }
          });
    }
  }

  /** Takes over the results that other folders hold for this config, and that are new here. */
  public void merge(List<Path> others) throws IOException {
    Map<String, Result> found = new HashMap<>();
    for (Path other : others) {
      if (!ResultStore.existsIn(other)) {
        throw new InputException(other, "is no folder of an experiment");
      }
      Map<String, Result> theirs = ResultStore.readAll(other);
      if (!theirs.isEmpty()
          && plan.cells().stream().noneMatch(cell -> theirs.containsKey(cell.id()))) {
        throw new InputException(other, "holds no run of this config with these models");
      }
      theirs.forEach(found::putIfAbsent);
    }
    try (ResultStore store = new ResultStore(folder, "merged")) {
      for (Cell cell : pending(Shard.WHOLE)) {
        Result result = found.get(cell.id());
        if (result != null) {
          store.add(result);
        }
      }
    }
  }

  /** Counts the runs of a shard. */
  public Tally tally(Shard shard) throws IOException {
    Map<String, Result> results = results();
    List<Cell> cells = shard.cells(plan);
    List<Result> done =
        cells.stream().map(cell -> results.get(cell.id())).filter(Objects::nonNull).toList();
    return new Tally(
        cells.size(),
        done.size(),
        (int) done.stream().filter(result -> result.answer().wasLost()).count());
  }

  /** Writes the CSV, manifest, tables, figures and page, and returns the summary as Markdown. */
  public String report() throws IOException {
    return Report.write(plan, results(), folder, warnings);
  }

  private Map<String, Result> results() throws IOException {
    return ResultStore.existsIn(folder) ? ResultStore.readAll(folder) : new HashMap<>();
  }
}
