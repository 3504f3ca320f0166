package io.quadflux.cli.analyses;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.console.Table;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.files.Outputs;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.solving.Solving;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.GrowthSearch;
import io.quadflux.cobra.GrowthSearch.Method;
import io.quadflux.cobra.GrowthSearch.Outcome;
import io.quadflux.cobra.GrowthSearch.Result;
import io.quadflux.cobra.GrowthSearch.Trial;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.SolutionFile;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** {@code quadflux growth}. */
public final class GrowthCommand implements Command {
  private static final Option<Path> MODEL =
      Option.operand("MODEL", Values.PATH, "An ME model, as COBRAme or coralME JSON.");
  private static final Option<Method> METHOD =
      Option.value(
          "--method",
          "direct|bisect|nonlinear",
          GrowthCommand::method,
          "Newton steps on the rate (default), a binary search, or one nonlinear problem.");
  private static final Option<Rational> WIDTH =
      Option.value(
          "--width",
          "W",
          Values::positive,
          "Largest distance of the two final rates. Default: 1e-9.");
  private static final Option<Rational> MIN =
      Option.value("--min", "MU", Values::positive, "Lowest rate to try. Default: 0.001.");
  private static final Option<Rational> MAX =
      Option.value(
          "--max", "MU", Values::positive, "Highest rate, raised if it is feasible. Default: 2.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Finds an ME model's largest growth rate, as a feasible rate and an infeasible one just"
                + " above it, both checked exactly. The files describe the feasible one.")
        .with(MODEL, METHOD, WIDTH, MIN, MAX)
        .with(Scenario.OPTIONS)
        .with(FluxFiles.OPTIONS)
        .with(Solving.SOLUTION, JsonLine.FLAG)
        .with(SolverOptions.OPTIONS)
        .withExamples(
            "growth examples/small-me.json",
            "growth examples/small-me.json --bound EX_glc=-5: --fluxes fluxes.csv");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Path file = arguments.get(MODEL);
    Solver solver = SolverOptions.solver(arguments);
    List<Path> taken = FluxFiles.check(arguments, file);
    for (Path solution : arguments.all(Solving.SOLUTION)) {
      Outputs.check(solution, taken);
    }
    console.status("reading " + file);
    MetabolicModel model =
        Scenario.apply(Models.readModel(file, arguments, console::warn), arguments, console);
    if (!model.dependsOnGrowthRate()) {
      throw new UsageException(
          file + ": nothing in it depends on the growth rate; use 'quadflux fba'");
    }
    GrowthSearch search = Scenario.asUsage(() -> search(model, arguments));
    console.status("solving at a first rate");
    Result result;
    try {
      result = console.stop().interruptible(() -> search.run(solver, t -> show(t, console)));
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
    console.print(
        arguments.has(JsonLine.FLAG)
            ? JsonLine.of(json -> write(json, InputFiles.stem(file), result, solver))
            : report(result, solver));
    if (arguments.has(Solving.SOLUTION) && result.fluxes().isPresent()) {
      SolutionFile.write(result.fluxes().get().solution(), arguments.get(Solving.SOLUTION));
    } else if (arguments.has(Solving.SOLUTION)) {
      console.warn(arguments.get(Solving.SOLUTION) + ": not written: no feasible rate was found");
    }
    FluxFiles.write(arguments, console, result.fluxes());
    return ExitCode.concluded(List.of(Outcome.FOUND, Outcome.NO_GROWTH).contains(result.outcome()));
  }

  private static GrowthSearch search(MetabolicModel model, Arguments arguments) {
    Rational min = arguments.find(MIN).orElse(GrowthSearch.DEFAULT_MIN);
    Rational max = arguments.find(MAX).orElse(GrowthSearch.DEFAULT_MAX);
    return GrowthSearch.of(model)
        .withMethod(arguments.find(METHOD).orElse(Method.DIRECT))
        .withWidth(arguments.find(WIDTH).orElse(GrowthSearch.DEFAULT_WIDTH))
        .withBracket(min, max);
  }

  private static void show(Trial trial, Console console) {
    console.status("last solve: " + finding(trial) + " at " + trial.rate());
  }

  private static String finding(Trial trial) {
    String kind = trial.isNonlinear() ? "nonlinear: " : "";
    return (trial.isLinearized() ? "linearised: " : kind) + trial.status().label();
  }

  private static String report(Result result, Solver solver) {
    Table table = new Table("rllrr");
    table.add("Solve", "Growth rate", "Status", "Iterations", "Seconds");
    int count = 0;
    for (Trial trial : result.trials()) {
      table.add(
          Integer.toString(++count),
          trial.rate().toString(),
          finding(trial),
          Long.toString(trial.iterations()),
          Digits.seconds(trial.seconds()));
    }
    StringJoiner lines = new StringJoiner(System.lineSeparator()).add(table.render("")).add("");
    if (result.fellBack()) {
      lines.add("the nonlinear problem did not give the rate, so the direct method went on");
    }
    result.feasible().ifPresent(rate -> lines.add("feasible at   " + rate));
    if (result.outcome() != Outcome.NO_GROWTH) {
      result.infeasible().ifPresent(rate -> lines.add("infeasible at " + rate));
    }
    String verdict =
        switch (result.outcome()) {
          case FOUND -> "the largest growth rate lies between these";
          case NO_GROWTH -> "no growth found: each rate above is infeasible";
          case NO_LIMIT -> "no conclusion: no rate that was tried is too high";
          case NO_CONCLUSION -> "no conclusion: an LP was not solved";
        };
    return lines.add(verdict + "; exact checks at tolerance " + solver.tolerance()).toString();
  }

  private static void write(JsonGenerator json, String model, Result result, Solver solver)
      throws IOException {
    json.writeStringField("model", model);
    json.writeStringField("status", result.outcome().name().toLowerCase(Locale.ROOT));
    json.writeStringField("feasible", result.feasible().map(Rational::toString).orElse(null));
    json.writeStringField("infeasible", result.infeasible().map(Rational::toString).orElse(null));
    json.writeNumberField("solves", result.trials().size());
    json.writeBooleanField("fell_back", result.fellBack());
    json.writeStringField("tolerance", solver.tolerance().toString());
    json.writeArrayFieldStart("tried");
    for (Trial trial : result.trials()) {
      json.writeStartObject();
      json.writeStringField("rate", trial.rate().toString());
      json.writeBooleanField("linearized", trial.isLinearized());
      json.writeBooleanField("nonlinear", trial.isNonlinear());
      json.writeStringField("status", trial.status().label());
      json.writeNumberField("iterations", trial.iterations());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static Method method(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "direct" -> Method.DIRECT;
      case "bisect" -> Method.BISECT;
      case "nonlinear" -> Method.NONLINEAR;
      default ->
          throw new IllegalArgumentException(
              "expected direct, bisect or nonlinear, not '" + text + "'");
    };
  }
}
