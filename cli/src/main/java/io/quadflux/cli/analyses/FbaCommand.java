package io.quadflux.cli.analyses;

import io.quadflux.arith.Rational;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolverOptions;
import io.quadflux.cli.solving.Solving;
import io.quadflux.cli.solving.Vocabulary;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.FluxBalance;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.model.InputFiles;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** {@code quadflux fba}. */
public final class FbaCommand implements Command {
  private static final Option<Path> MODEL = Option.operand("MODEL", Values.PATH, Models.FORMATS);
  private static final Option<String> PARSIMONIOUS =
      Option.flag("--parsimonious", "Of all optima, take one with the least total flux.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Flux balance analysis. Prints the checked optimum and the largest exchange fluxes, or"
                + " for an infeasible model the metabolites and bounds that conflict.")
        .with(MODEL, PARSIMONIOUS)
        .with(Scenario.OPTIONS)
        .with(FluxFiles.OPTIONS)
        .with(Models.OPTIONS)
        .with(SolverOptions.OPTIONS)
        .with(Solving.OPTIONS)
        .withExamples(
            "fba model.xml --bound EX_o2_e=0: --fluxes fluxes.csv",
            "fba examples/small-me.json --growth-rate 0.5");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Path file = arguments.get(MODEL);
    Solving solving = new Solving(arguments, console, FluxFiles.check(arguments, file));
    long start = System.nanoTime();
    MetabolicModel model =
        Scenario.apply(Models.readFixed(file, arguments, console::warn), arguments, console);
    double readSeconds = (System.nanoTime() - start) / 1e9;
    LinearProgram program = model.program().withName(InputFiles.stem(file));
    FluxBalance first = FluxBalance.of(model, solving.solve(program).withReadSeconds(readSeconds));
    FluxBalance result =
        arguments.has(PARSIMONIOUS)
            ? console
                .stop()
                .interruptible(() -> first.parsimonious(SolverOptions.solver(arguments)))
            : first;
    Solution solution = result.solution();
    String report = solving.report(solution, Vocabulary.METABOLIC, console::error);
    console.print(withTotalFlux(report, result, arguments));
    if (arguments.has(JsonLine.FLAG)) {
      result.conflict().ifPresent(c -> FluxReport.conflict(c).lines().forEach(console::error));
    } else {
      FluxReport.of(result).ifPresent(text -> console.print(System.lineSeparator() + text));
    }
    ExitCode code = solving.save(solution);
    FluxFiles.write(arguments, console, Optional.of(result));
    return code;
  }

  private static String withTotalFlux(String report, FluxBalance result, Arguments arguments) {
    if (!arguments.has(PARSIMONIOUS) || result.solution().status() != Status.OPTIMAL) {
      return report;
    }
    Rational total = result.totalFlux();
    return arguments.has(JsonLine.FLAG)
        ? report.substring(0, report.lastIndexOf('}')) + ",\"total_flux\":\"" + total + "\"}"
        : report + System.lineSeparator() + "least total flux " + Digits.brief(total, 20);
  }
}
