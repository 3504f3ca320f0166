package io.quadflux.cli.commands;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.files.Models;
import io.quadflux.cli.solving.SolutionReport;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.ModelFiles;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code quadflux convert}. */
public final class ConvertCommand implements Command {
  private static final Option<Path> IN = Option.operand("IN", Values.PATH, Models.FORMATS);
  private static final Option<Path> OUT =
      Option.operand("OUT", Values.PATH, "The file to write, in the format of its extension.");
  private static final Option<String> PORTABLE =
      Option.flag(
          "--portable",
          "Write MPS or LP that Clp, glpsol and HiGHS read alike. It may round, negate the objective or rename, and says so.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Writes a model in another format, losing no digit. An output name that ends in .gz,"
                + " .bz2, .xz or .zip is compressed.")
        .with(IN, OUT, PORTABLE, JsonLine.FLAG)
        .with(Models.OPTIONS)
        .withExamples(
            "convert model.xml model.mps.gz",
            "convert model.xml model.lp --portable",
            "convert examples/small-me.json me.mps --growth-rate 0.5");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Path in = arguments.get(IN);
    Path out = arguments.get(OUT);
    Models.checkOutput(out, List.of(in));
    if (arguments.has(PORTABLE) && !Models.holdsProgram(out)) {
      throw new UsageException("--portable is for an output that ends in .mps or .lp");
    }
    ModelFiles.Contents model = Models.readContents(in, arguments, console::warn);
    LinearProgram lp = model.linearPart().program();
    if (arguments.has(PORTABLE)) {
      Models.writePortable(model.problem(), out, console::warn);
    } else {
      Models.write(model, out, console::warn);
    }
    console.print(
        arguments.has(JsonLine.FLAG)
            ? json(lp, out)
            : Console.printable("wrote " + out + ": " + SolutionReport.size(lp)));
    return ExitCode.SUCCESS;
  }

  private static String json(LinearProgram lp, Path out) throws IOException {
    return JsonLine.of(
        json -> {
          json.writeStringField("model", lp.name());
          json.writeStringField("output", out.toString());
          json.writeNumberField("rows", lp.rowCount());
          json.writeNumberField("columns", lp.columnCount());
          json.writeNumberField("nonzeros", lp.entryCount());
        });
  }
}
