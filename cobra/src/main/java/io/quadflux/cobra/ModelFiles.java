package io.quadflux.cobra;

import io.quadflux.cobra.json.JsonReader;
import io.quadflux.cobra.json.JsonWriter;
import io.quadflux.cobra.mat.MatReader;
import io.quadflux.cobra.mat.MatWriter;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.sbml.SbmlReader;
import io.quadflux.cobra.sbml.SbmlWriter;
import io.quadflux.cobra.yaml.YamlReader;
import io.quadflux.cobra.yaml.YamlWriter;
import io.quadflux.model.AtomicOutput;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.format.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads and writes models as SBML ({@code .xml}, {@code .sbml}), COBRA JSON ({@code .json}), YAML
 * ({@code .yml}, {@code .yaml}) and MAT ({@code .mat}), each plain or compressed.
 */
public final class ModelFiles {
  private static final String UNKNOWN_FORMAT =
      "its name must end in .xml, .sbml, .json, .yml, .yaml or .mat";

  private ModelFiles() {}

  /** A model, and the quadratic terms that its file adds to the objective, if any. */
  public record Contents(MetabolicModel linearPart, List<QuadraticProgram.Term> quadratic) {
    /** Copies the list. */
    public Contents {
      quadratic = List.copyOf(quadratic);
    }

    /**
     * Returns the LP, or the QP.
     *
     * @throws IllegalStateException if the model depends on the growth rate
     */
    public Problem problem() {
      LinearProgram program = linearPart.program();
      return quadratic.isEmpty() ? program : network().quadraticOn(program);
    }

    private Network network() {
      return linearPart.fixedNetwork().withQuadratic(quadratic);
    }
  }

  /** Returns whether a file's name ends as one of these formats does. */
  public static boolean supports(Path file) {
    return FileFormat.byName(file).filter(FileFormat::isMetabolic).isPresent();
  }

  /** Reads a model, and discards any warnings. */
  public static MetabolicModel read(Path file) throws InputException {
    return read(file, warning -> {});
  }

  /**
   * Reads a model in the format that its content shows, or else its name. Whatever affects its LP
   * is read, or refused by name.
   *
   * @param warnings is told, a line at a time, what was assumed
   * @throws InputException also if the objective is quadratic, which {@link #readContents} reads
   */
  public static MetabolicModel read(Path file, Consumer<String> warnings) throws InputException {
    Contents contents = readContents(file, warnings);
    if (!contents.quadratic.isEmpty()) {
      throw new InputException(file, "has a quadratic objective, and this takes a linear one");
    }
    return contents.linearPart;
  }

  /** As {@link #read}, but the objective may be quadratic, as in SBML with fbc 3 or in MAT. */
  public static Contents readContents(Path file, Consumer<String> warnings) throws InputException {
    Network network = readNetwork(file, warnings);
    return new Contents(new MetabolicModel(network.withQuadratic(List.of())), network.quadratic());
  }

  private static Network readNetwork(Path file, Consumer<String> warnings) throws InputException {
    FileFormat format =
        FileFormat.of(file).orElseThrow(() -> new InputException(file, UNKNOWN_FORMAT));
    Consumer<String> told = naming(file, warnings);
    try {
      return switch (format) {
        case SBML -> TextModels.read(file, SbmlReader::read, told);
        case JSON -> TextModels.read(file, JsonReader::read, told);
        case YAML -> TextModels.read(file, YamlReader::read, told);
        case MAT, MAT_73 -> readMat(file, told);
        default -> throw new FormatException("it is " + format + ", not a metabolic model");
      };
    } catch (FormatException e) {
      throw new InputException(file, e.line(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw InputException.from(file, FormatException.NO_LINE, e);
    }
  }

  private static Network readMat(Path file, Consumer<String> warnings) throws IOException {
    NetworkBuilder network = new NetworkBuilder(InputFiles.stem(file), warnings);
    try (InputStream bytes = InputFiles.openBytes(file)) {
      MatReader.read(bytes, network);
    }
    return network.build();
  }

  /**
   * Writes a model's LP, ids, names, genes and compartments, whole or not at all. A number that the
   * format cannot hold exactly is a failure. Each row that is no balance gets a slack reaction.
   *
   * @param warnings is told, a line at a time, what was added
   * @throws IllegalStateException if the model depends on the growth rate
   */
  public static void write(MetabolicModel model, Path file, Consumer<String> warnings)
      throws IOException {
    write(new Contents(model, List.of()), file, warnings);
  }

  /** As for a model alone. JSON and YAML refuse quadratic terms. */
  public static void write(Contents contents, Path file, Consumer<String> warnings)
      throws IOException {
    Network network = contents.network();
    FileFormat format = FileFormat.byName(file).orElseThrow(() -> unknownOutput(file));
    if (!contents.quadratic.isEmpty() && (format == FileFormat.JSON || format == FileFormat.YAML)) {
      throw new IOException(
          file
              + ": "
              + format
              + " cannot hold a quadratic objective; write .xml, .mat, .mps or .lp");
    }
    Consumer<String> told = naming(file, warnings);
    switch (format) {
      case SBML -> AtomicOutput.writeText(file, out -> SbmlWriter.write(network, out, told));
      case JSON -> AtomicOutput.writeText(file, out -> JsonWriter.write(network, out, told));
      case YAML -> AtomicOutput.writeText(file, out -> YamlWriter.write(network, out, told));
      case MAT -> AtomicOutput.writeBytes(file, out -> MatWriter.write(network, out, told));
      default -> throw unknownOutput(file);
    }
    if (!contents.quadratic.isEmpty()) {
      told.accept("COBRApy does not know the quadratic objective, and reads another problem");
    }
  }

  private static IOException unknownOutput(Path file) {
    return new IOException(file + ": " + UNKNOWN_FORMAT);
  }

  private static Consumer<String> naming(Path file, Consumer<String> warnings) {
    return warning -> warnings.accept(file + ": " + warning);
  }
}
