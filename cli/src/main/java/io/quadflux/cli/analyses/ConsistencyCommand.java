package io.quadflux.cli.analyses;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.LiveProgress;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.Consistency;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** {@code quadflux consistency}. */
public final class ConsistencyCommand implements Command {
  private static final Option<Path> MODEL = Option.operand("MODEL", Values.PATH, Models.FORMATS);
  private static final Option<Rational> ALPHA =
      Option.value("--alpha", "A", Values::positive, "Smallest mass that counts. Default: 1e-4.");
  private static final Option<Rational> BETA =
      Option.value("--beta", "B", Values::positive, "Largest mass. Default: 1e4.");
  private static final Option<String> EXCLUDE =
      Option.repeated("--exclude", "ID,...", Values.TEXT, "Leave these reactions out as well.");
  private static final Option<String> INCLUDE =
      Option.repeated("--include", "ID,...", Values.TEXT, "Count these reactions as internal.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Tests whether every metabolite can have a mass that all internal reactions conserve,"
                + " and lists those that cannot. Exchanges, demands, sinks and biomass reactions are"
                + " left out.")
        .with(MODEL, ALPHA, BETA, EXCLUDE, INCLUDE, JsonLine.FLAG)
        .with(Models.OPTIONS)
        .with(SolverOptions.OPTIONS)
        .withExamples("consistency model.xml", "consistency model.xml --exclude lipid_pool --json");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Solver solver = SolverOptions.solver(arguments);
    MetabolicModel model = Models.readFixed(arguments.get(MODEL), arguments, console::warn);
    Consistency test = Scenario.asUsage(() -> test(model, arguments));
    Solver shown = console.isTerminal() ? solver.withListener(new LiveProgress(console)) : solver;
    Consistency.Result result = console.stop().interruptible(() -> test.run(shown));
    console.print(
        arguments.has(JsonLine.FLAG)
            ? JsonLine.of(json -> write(json, result, solver))
            : report(result, model, solver));
    return ExitCode.concluded(result.status() == Status.OPTIMAL);
  }

  private static Consistency test(MetabolicModel model, Arguments arguments) {
    Consistency test =
        Consistency.of(model)
            .withMasses(
                arguments.find(ALPHA).orElse(Consistency.DEFAULT_ALPHA),
                arguments.find(BETA).orElse(Consistency.DEFAULT_BETA));
    for (String id : Scenario.ids(arguments.all(EXCLUDE), model.reactions())) {
      test = test.withInternal(id, false);
    }
    for (String id : Scenario.ids(arguments.all(INCLUDE), model.reactions())) {
      test = test.withInternal(id, true);
    }
    return test;
  }

  private static String report(Consistency.Result result, MetabolicModel model, Solver solver) {
    if (result.status() != Status.OPTIMAL) {
      return result.status().label() + ": no conclusion";
    }
    int excluded = result.excluded().size();
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    lines.add(
        (model.reactions().size() - excluded) + " internal reactions, " + excluded + " left out");
    result.unconserved().forEach(id -> lines.add("  " + Console.printable(id)));
    String verdict =
        result.isConsistent()
            ? "consistent: every metabolite has a mass"
            : "inconsistent: no mass for the " + result.unconserved().size() + " listed";
    return lines.add(verdict + "; exact check at tolerance " + solver.tolerance()).toString();
  }

  private static void write(JsonGenerator json, Consistency.Result result, Solver solver)
      throws IOException {
    json.writeStringField("status", result.status().label());
    if (result.status() == Status.OPTIMAL) {
      json.writeBooleanField("consistent", result.isConsistent());
      write(json, "unconserved", result.unconserved());
    } else {
      json.writeNullField("consistent");
      json.writeNullField("unconserved");
    }
    write(json, "excluded", result.excluded());
    json.writeStringField("tolerance", solver.tolerance().toString());
  }

  private static void write(JsonGenerator json, String key, List<String> ids) throws IOException {
    json.writeFieldName(key);
    json.writeArray(ids.toArray(new String[0]), 0, ids.size());
  }
}
