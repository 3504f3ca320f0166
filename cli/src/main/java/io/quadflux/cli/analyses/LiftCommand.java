package io.quadflux.cli.analyses;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolutionReport;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.Lifting;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code quadflux lift}. */
public final class LiftCommand implements Command {
  private static final Option<Path> IN = Option.operand("IN", Values.PATH, Models.FORMATS);
  private static final Option<Path> OUT =
      Option.operand("OUT", Values.PATH, "The file to write, in the format of its extension.");
  private static final Option<Rational> BIG =
      Option.value(
          "--big", "B", Values::positive, "Largest entry allowed, at least 2. Default: 1024.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Replaces large entries by chains of auxiliary variables (Sun et al. 2013), for solvers"
                + " that work in double. The optimum is exactly unchanged.")
        .with(IN, OUT, BIG, JsonLine.FLAG)
        .with(Models.OPTIONS)
        .withExamples("lift examples/small-me.json lifted.mps --growth-rate 0.5 --big 100");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Path in = arguments.get(IN);
    Path out = arguments.get(OUT);
    Models.checkOutput(out, List.of(in));
    MetabolicModel model = Models.readFixed(in, arguments, console::warn);
    Rational big = arguments.find(BIG).orElse(Lifting.DEFAULT_BIG);
    MetabolicModel lifted = Scenario.asUsage(() -> Lifting.lift(model, big));
    Models.write(lifted, out, console::warn);
    if (arguments.has(JsonLine.FLAG)) {
      console.print(
          JsonLine.of(
              json -> {
                write(json, "before", model.program());
                write(json, "after", lifted.program());
              }));
    } else {
      console.print("before: " + describe(model.program()));
      console.print("after:  " + describe(lifted.program()));
    }
    return ExitCode.SUCCESS;
  }

  private static String describe(LinearProgram lp) {
    return SolutionReport.size(lp) + ", largest " + Digits.brief(Lifting.largestEntry(lp), 12);
  }

  private static void write(JsonGenerator json, String key, LinearProgram lp) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField("rows", lp.rowCount());
    json.writeNumberField("columns", lp.columnCount());
    json.writeNumberField("nonzeros", lp.entryCount());
    json.writeStringField("largest", Lifting.largestEntry(lp).toString());
    json.writeEndObject();
  }
}
