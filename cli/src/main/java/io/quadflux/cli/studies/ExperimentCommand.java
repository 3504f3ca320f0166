package io.quadflux.cli.studies;

import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.experiments.Experiment;
import io.quadflux.experiments.run.Cell;
import io.quadflux.experiments.run.LocalRunner;
import io.quadflux.experiments.run.ProgressLines;
import io.quadflux.experiments.run.Shard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** {@code quadflux experiment}. */
public final class ExperimentCommand implements Command {
  private static final Option<Path> CONFIG =
      Option.operand("CONFIG.yaml", Values.PATH, "The models, entrants and limits.");
  private static final Option<Path> OUT =
      Option.required(
          "--out",
          "DIR",
          Values.PATH,
          "Where results gather. Runs that are there already are not repeated.");
  private static final Option<Path> DATA =
      Option.value(
          "--data", "DIR", Values.PATH, "Where the config's paths start. Default: its own folder.");
  private static final Option<Shard> SHARD =
      Option.value(
          "--shard", "I/N", Shard::parse, "Run only part I of N, from 1, and write no report.");
  private static final Option<Path> MERGE =
      Option.repeated(
          "--merge",
          "DIR",
          Values.PATH,
          "Run nothing: add this folder's results, and write the report.");
  private static final Option<String> DRY_RUN =
      Option.flag("--dry-run", "Check the config, and list the runs still to make.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Runs each entrant of a config on each of its models, and writes results.csv, report.html, tables and figures."
                + " After a kill, the same command goes on where it stopped.")
        .with(CONFIG, OUT, DATA, SHARD, MERGE, DRY_RUN, JsonLine.FLAG)
        .withExamples(
            "experiment experiments/configs/quick.yaml --out quick",
            "experiment study.yaml --data models --out study --shard 3/8");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    if (arguments.has(MERGE) && (arguments.has(SHARD) || arguments.has(DRY_RUN))) {
      throw new UsageException("--merge goes with neither --shard nor --dry-run");
    }
    System.setProperty("java.awt.headless", "true");
    Path folder = arguments.get(OUT);
    Experiment experiment =
        Experiment.open(arguments.get(CONFIG), arguments.find(DATA), folder, console::warn);
    Shard shard = arguments.find(SHARD).orElse(Shard.WHOLE);
    if (arguments.has(DRY_RUN)) {
      for (Cell cell : experiment.pending(shard)) {
        console.print(
            arguments.has(JsonLine.FLAG)
                ? json(cell)
                : Console.printable(cell.entrant().name() + " on " + cell.model().name()));
      }
      return ExitCode.SUCCESS;
    }
    if (arguments.has(MERGE)) {
      experiment.merge(arguments.all(MERGE));
    } else {
      runPending(experiment, shard, console);
    }
    boolean reports = shard.equals(Shard.WHOLE);
    String summary = reports ? experiment.report() + "\n" : "";
    Experiment.Tally tally = experiment.tally(shard);
    Path output = reports ? folder.resolve("report.html") : folder;
    console.print(
        arguments.has(JsonLine.FLAG) ? json(tally, output) : summary + tally + ": " + output);
    return ExitCode.concluded(tally.done() == tally.planned());
  }

  private static void runPending(Experiment experiment, Shard shard, Console console)
      throws IOException {
    ProgressLines progress =
        new ProgressLines(
            experiment.pending(shard).size(),
            console::status,
            line -> {
              console.status("");
              console.err().println(Console.printable(line));
            });
    console
        .stop()
        .interruptible(
            () -> {
              try {
                experiment.run(shard, new LocalRunner(), progress);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              } catch (InterruptedException stopped) {
                console.warn("stopped; the same command goes on from here");
              }
              return experiment;
            });
  }

  private static String json(Cell cell) throws IOException {
    return JsonLine.of(
        json -> {
          json.writeStringField("model", cell.model().name());
          json.writeStringField("entrant", cell.entrant().name());
          json.writeNumberField("repeat", cell.repeat());
        });
  }

  private static String json(Experiment.Tally tally, Path output) throws IOException {
    return JsonLine.of(
        json -> {
          json.writeNumberField("planned", tally.planned());
          json.writeNumberField("done", tally.done());
          json.writeNumberField("lost", tally.lost());
          json.writeStringField("output", output.toString());
        });
  }
}
