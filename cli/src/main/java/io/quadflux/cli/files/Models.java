package io.quadflux.cli.files;

import io.quadflux.arith.Rational;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.cobra.ModelFiles;
import io.quadflux.cobra.ModelFiles.Contents;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.LpFile;
import io.quadflux.model.Mps;
import io.quadflux.model.NlFile;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.format.FileFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads and writes models in every format. A file whose format nothing tells is read as MPS. */
public final class Models {
  public static final String FORMATS =
      "MPS, LP, NL, SBML, COBRA JSON, YAML or MAT; plain, gz, bz2, xz or zip.";

  public static final Option<String> RELAX =
      Option.flag("--relax", "Read the integer variables of an MPS, LP or NL file as continuous.");
  static final Option<Rational> GROWTH_RATE =
      Option.value(
          "--growth-rate",
          "MU",
          Values::number,
          "The growth rate at which to evaluate an ME model's coefficients.");

  public static final List<Option<?>> OPTIONS = List.of(GROWTH_RATE, RELAX);

  private Models() {}

  /** The file's problem, named after the file: that is how its user tells many results apart. */
  public static Problem readProblem(Path file, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    FileFormat format = formatOf(file);
    if (!format.isMetabolic() && arguments.has(GROWTH_RATE)) {
      warnings.accept(file + ": nothing in it depends on --growth-rate");
    }
    Problem problem =
        format.isMetabolic()
            ? readContents(file, arguments, warnings).problem()
            : readText(file, format, arguments, warnings);
    return problem.withLinearPart(problem.linearPart().withName(InputFiles.stem(file)));
  }

  /** The file's model, at {@code --growth-rate} if it depends on one, with any quadratic terms. */
  public static Contents readContents(Path file, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    Contents contents = readUnfixed(file, arguments, warnings);
    return new Contents(
        fix(contents.linearPart(), file, arguments, warnings), contents.quadratic());
  }

  /** The file's linear model, at {@code --growth-rate} if it depends on one. */
  public static MetabolicModel readFixed(Path file, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    return fix(readModel(file, arguments, warnings), file, arguments, warnings);
  }

  private static MetabolicModel fix(
      MetabolicModel model, Path file, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    if (!model.dependsOnGrowthRate()) {
      if (arguments.has(GROWTH_RATE)) {
        warnings.accept(file + ": nothing in it depends on --growth-rate");
      }
      return model;
    }
    if (!arguments.has(GROWTH_RATE)) {
      throw new UsageException(
          file
              + " is an ME model: give --growth-rate MU, or find its largest growth rate with"
              + " 'quadflux growth'");
    }
    try {
      return model.at(arguments.get(GROWTH_RATE));
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  /** The file's linear model, which may still depend on the growth rate. */
  public static MetabolicModel readModel(Path file, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    Contents contents = readUnfixed(file, arguments, warnings);
    if (!contents.quadratic().isEmpty()) {
      throw new InputException(
          file,
          "has a quadratic objective, and this takes a linear one; 'quadflux solve' takes both");
    }
    return contents.linearPart();
  }

  private static Contents readUnfixed(Path file, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    FileFormat format = formatOf(file);
    if (format.isMetabolic()) {
      return ModelFiles.readContents(file, warnings);
    }
    Problem problem = readText(file, format, arguments, warnings);
    if (problem instanceof NonlinearProgram) {
      throw new InputException(file, "is nonlinear, and this takes a linear program");
    }
    return new Contents(
        MetabolicModel.of(problem.linearPart()),
        problem instanceof QuadraticProgram qp ? qp.terms() : List.of());
  }

  private static FileFormat formatOf(Path file) throws InputException {
    return FileFormat.of(file).orElse(FileFormat.MPS);
  }

  private static Problem readText(
      Path file, FileFormat format, Arguments arguments, Consumer<String> warnings)
      throws InputException {
    if (format == FileFormat.NL) {
      return NlFile.read(file, arguments.has(RELAX), warnings);
    }
    Mps.Options options =
        Mps.Options.DEFAULT.withRelax(arguments.has(RELAX)).withWarnings(warnings);
    return format == FileFormat.LP
        ? LpFile.readProblem(file, options)
        : Mps.readProblem(file, options);
  }

  /** Refuses, before any work, a model file that {@link #write} could not write. */
  public static void checkOutput(Path file, List<Path> inputs) throws IOException {
    if (!holdsProgram(file) && !ModelFiles.supports(file)) {
      throw new UsageException(
          file + ": its name must end in .mps, .qps, .lp, .xml, .sbml, .json, .yml, .yaml or .mat");
    }
    Outputs.check(file, inputs);
  }

  /** Returns whether an output is named as MPS or LP. */
  public static boolean holdsProgram(Path file) {
    return isNamedAs(FileFormat.MPS, file) || isNamedAs(FileFormat.LP, file);
  }

  private static boolean isNamedAs(FileFormat format, Path file) {
    return FileFormat.byName(file).orElse(null) == format;
  }

  public static void write(MetabolicModel model, Path file, Consumer<String> warnings)
      throws IOException {
    write(new Contents(model, List.of()), file, warnings);
  }

  public static void write(Contents model, Path file, Consumer<String> warnings)
      throws IOException {
    if (ModelFiles.supports(file)) {
      ModelFiles.write(model, file, warnings);
    } else if (isNamedAs(FileFormat.LP, file)) {
      LpFile.write(model.problem(), file, warnings);
    } else {
      Mps.write(model.problem(), file, warnings);
    }
  }

  /** Writes an MPS or LP file for solvers that work in double. */
  public static void writePortable(Problem problem, Path file, Consumer<String> warnings)
      throws IOException {
    if (isNamedAs(FileFormat.LP, file)) {
      LpFile.writePortable(problem, file, warnings);
    } else {
      Mps.writePortable(problem, file, warnings);
    }
  }
}
