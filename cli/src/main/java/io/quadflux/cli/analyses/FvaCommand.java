package io.quadflux.cli.analyses;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.FluxRange;
import io.quadflux.cobra.FluxVariability;
import io.quadflux.cobra.FluxVariability.Result;
import io.quadflux.cobra.FluxVariability.WarmStart;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.experiments.plots.AnalysisPlots;
import io.quadflux.model.InputFiles;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code quadflux fva}. */
public final class FvaCommand implements Command {
  private static final Option<Path> MODEL = Option.operand("MODEL", Values.PATH, Models.FORMATS);
  private static final Option<Rational> FRACTION =
      Option.value(
          "--fraction",
          "F",
          Values::nonNegative,
          "Keep the objective within (1 - F)|Z| of its optimum Z. Default: 0.99.");
  private static final Option<String> REACTIONS =
      Option.repeated("--reactions", "ID,...", Values.TEXT, "Analyse only these. Default: all.");
  private static final Option<Path> RANGES = ResultFiles.tableOption("--ranges", "ranges");
  private static final Option<WarmStart> WARM_START =
      Option.value(
          "--warm-start",
          "KIND",
          FvaCommand::warmStart,
          "How to go from one LP to the next: quad; double-quad; or auto (default), which"
              + " takes a few pivots in Quad and any more in double.");

  private static final LiveTable.Layout<FluxRange> LAYOUT =
      new LiveTable.Layout<>(
          "ranges",
          List.of("Reaction", "Minimum", "Maximum"),
          range -> List.of(range.reaction(), text(range.min(), "-inf"), text(range.max(), "inf")));

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Flux variability analysis: the smallest and largest flux of each reaction while the"
                + " objective stays near its optimum. The limits hold for each LP, and one that"
                + " fails costs only its own entry.")
        .with(MODEL, FRACTION, REACTIONS, RANGES, ResultFiles.PLOT, WARM_START)
        .with(SolverOptions.THREADS, JsonLine.FLAG)
        .with(Scenario.OPTIONS)
        .with(Models.OPTIONS)
        .with(SolverOptions.OPTIONS)
        .withExamples(
            "fva model.xml --fraction 0.9 --ranges ranges.csv --plot ranges.svg",
            "fva examples/small-me.json --growth-rate 0.5 --reactions EX_glc,translation_spare");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Path file = arguments.get(MODEL);
    Solver solver = SolverOptions.solver(arguments);
    ResultFiles files = new ResultFiles(arguments, console, RANGES, file);
    MetabolicModel model =
        Scenario.apply(Models.readFixed(file, arguments, console::warn), arguments, console);
    FluxVariability analysis = Scenario.asUsage(() -> analysis(model, arguments));
    boolean printsTable = !arguments.has(JsonLine.FLAG) && files.table().isEmpty();
    Result result;
    try (LiveTable<FluxRange> table =
        new LiveTable<>(console, LAYOUT, analysis.reactions(), printsTable)) {
      result =
          files.run(
              () -> analysis.run(solver, table),
              journal -> analysis.resume(solver, journal, table));
      table.finish(result.ranges());
    }
    console.print(
        arguments.has(JsonLine.FLAG)
            ? JsonLine.of(json -> write(json, InputFiles.stem(file), result, solver))
            : summary(result, solver));
    if (result.status() != Status.OPTIMAL) {
      files.skip("no optimum was found");
      return files.finish(result.status().isConclusion());
    }
    if (files.table().isPresent()) {
      result.writeRanges(files.table().get());
    }
    files.draw(() -> AnalysisPlots.ranges(InputFiles.stem(file), result));
    return files.finish(result.isComplete());
  }

  private static String text(FluxRange.End end, String infinity) {
    return end.value()
        .map(LiveTable::number)
        .orElse(end.status() == Status.UNBOUNDED ? infinity : end.status().label());
  }

  private static FluxVariability analysis(MetabolicModel model, Arguments arguments) {
    FluxVariability analysis =
        FluxVariability.of(model).withThreads(SolverOptions.threads(arguments));
    analysis = arguments.find(FRACTION).map(analysis::withFraction).orElse(analysis);
    analysis = arguments.find(WARM_START).map(analysis::withWarmStart).orElse(analysis);
    return arguments.has(REACTIONS)
        ? analysis.withReactions(Scenario.ids(arguments.all(REACTIONS), model.reactions()))
        : analysis;
  }

  private static String summary(Result result, Solver solver) {
    String checks = "; exact checks at tolerance " + solver.tolerance();
    if (result.objective().isEmpty()) {
      return result.status().label()
          + ": no ranges, since no optimum was found; see 'quadflux fba'"
          + checks;
    }
    long known = result.ranges().stream().filter(range -> range.status() == Status.OPTIMAL).count();
    return known
        + " of "
        + result.ranges().size()
        + " ranges, from "
        + result.solves()
        + " LPs, near the optimum "
        + Digits.brief(result.objective().get(), 20)
        + checks;
  }

  private static void write(JsonGenerator json, String model, Result result, Solver solver)
      throws IOException {
    json.writeStringField("model", model);
    json.writeStringField("status", result.status().label());
    json.writeStringField("objective", result.objective().map(Rational::toString).orElse(null));
    json.writeStringField("tolerance", solver.tolerance().toString());
    json.writeNumberField("solves", result.solves());
    json.writeObjectFieldStart("ranges");
    for (FluxRange range : result.ranges()) {
      json.writeObjectFieldStart(range.reaction());
      json.writeStringField("min", range.minText().orElse(null));
      json.writeStringField("max", range.maxText().orElse(null));
      json.writeStringField("status", range.status().label());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static WarmStart warmStart(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "auto" -> WarmStart.AUTOMATIC;
      case "double-quad" -> WarmStart.DOUBLE_THEN_QUAD;
      case "quad" -> WarmStart.QUAD;
      default ->
          throw new IllegalArgumentException(
              "expected auto, quad or double-quad, not '" + text + "'");
    };
  }
}
