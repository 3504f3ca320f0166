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
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.Knockout;
import io.quadflux.cobra.Knockouts;
import io.quadflux.cobra.Knockouts.Result;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.experiments.plots.AnalysisPlots;
import io.quadflux.experiments.plots.Effect;
import io.quadflux.model.InputFiles;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** {@code quadflux knockout}. */
public final class KnockoutCommand implements Command {
  private static final Option<Path> MODEL = Option.operand("MODEL", Values.PATH, Models.FORMATS);
  private static final Option<String> GENES =
      Option.repeated(
          "--genes", "ID,...", Values.TEXT, "Delete each of these genes. Default: every gene.");
  private static final Option<String> REACTIONS =
      Option.repeated("--reactions", "ID,...", Values.TEXT, "Delete each of these reactions.");
  private static final Option<String> ALL_REACTIONS =
      Option.flag("--all-reactions", "Delete each reaction of the model.");
  private static final Option<Path> RESULTS = ResultFiles.tableOption("--results", "optima");

  private static final LiveTable.Layout<Knockout> LAYOUT =
      new LiveTable.Layout<>(
          "knockouts",
          List.of("Knockout", "Objective"),
          knockout ->
              List.of(
                  knockout.id(),
                  knockout.objective().map(LiveTable::number).orElse(knockout.status().label())));

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Single deletions: the checked optimum without each gene, by the model's gene rules, or"
                + " without each reaction. The limits hold for each LP, and one that fails costs"
                + " only its own entry.")
        .with(MODEL, GENES, REACTIONS, ALL_REACTIONS, RESULTS, ResultFiles.PLOT)
        .with(SolverOptions.THREADS, JsonLine.FLAG)
        .with(Scenario.OPTIONS)
        .with(Models.OPTIONS)
        .with(SolverOptions.OPTIONS)
        .withExamples(
            "knockout model.xml --medium medium.csv --results genes.csv --plot genes.svg",
            "knockout examples/small-me.json --growth-rate 0.5 --all-reactions");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Path file = arguments.get(MODEL);
    Solver solver = SolverOptions.solver(arguments);
    ResultFiles files = new ResultFiles(arguments, console, RESULTS, file);
    MetabolicModel model =
        Scenario.apply(Models.readFixed(file, arguments, console::warn), arguments, console);
    Knockouts analysis =
        Scenario.asUsage(
            () -> analysis(model, arguments).withThreads(SolverOptions.threads(arguments)));
    boolean printsTable = !arguments.has(JsonLine.FLAG) && files.table().isEmpty();
    Result result;
    try (LiveTable<Knockout> table =
        new LiveTable<>(console, LAYOUT, analysis.ids(), printsTable)) {
      result =
          files.run(
              () -> analysis.run(solver, table),
              journal -> analysis.resume(solver, journal, table));
      table.finish(result.knockouts());
    }
    console.print(
        arguments.has(JsonLine.FLAG)
            ? JsonLine.of(json -> write(json, InputFiles.stem(file), result, solver))
            : summary(result, solver));
    if (files.table().isPresent()) {
      result.writeKnockouts(files.table().get());
    }
    files.draw(() -> AnalysisPlots.knockouts(InputFiles.stem(file), result));
    return files.finish(result.isComplete());
  }

  private static Knockouts analysis(MetabolicModel model, Arguments arguments) {
    if (arguments.has(GENES) || arguments.has(REACTIONS) || arguments.has(ALL_REACTIONS)) {
      List<String> reactions = Scenario.ids(arguments.all(REACTIONS), model.reactions());
      if (arguments.has(ALL_REACTIONS)) {
        reactions.addAll(model.reactions());
      }
      return Knockouts.of(model, Scenario.ids(arguments.all(GENES), model.genes()), reactions);
    }
    if (model.genes().isEmpty()) {
      throw new UsageException("the model has no genes; give --reactions or --all-reactions");
    }
    return Knockouts.of(model);
  }

  private static String summary(Result result, Solver solver) {
    Map<Effect, Integer> counts = new TreeMap<>();
    for (Knockout knockout : result.knockouts()) {
      counts.merge(Effect.of(knockout, result.objective()), 1, Integer::sum);
    }
    StringJoiner effects = new StringJoiner(", ", ": ", "").setEmptyValue("");
    counts.forEach((effect, count) -> effects.add(count + " " + effect.word()));
    return result.knockouts().size()
        + " knockouts, from "
        + result.solves()
        + " LPs"
        + effects
        + System.lineSeparator()
        + "wild type: "
        + result.objective().map(value -> Digits.brief(value, 20)).orElse(result.status().label())
        + "; exact checks at tolerance "
        + solver.tolerance()
        + (result.objective().orElse(Rational.ZERO).isZero() ? "; see 'quadflux fba'" : "");
  }

  private static void write(JsonGenerator json, String model, Result result, Solver solver)
      throws IOException {
    json.writeStringField("model", model);
    writeAnswer(json, result.status(), result.objective());
    json.writeStringField("tolerance", solver.tolerance().toString());
    json.writeNumberField("solves", result.solves());
    json.writeObjectFieldStart("knockouts");
    for (Knockout knockout : result.knockouts()) {
      json.writeObjectFieldStart(knockout.id());
      writeAnswer(json, knockout.status(), knockout.objective());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeAnswer(JsonGenerator json, Status status, Optional<Rational> objective)
      throws IOException {
    json.writeStringField("status", status.label());
    json.writeStringField("objective", objective.map(Rational::toString).orElse(null));
  }
}
