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
import io.quadflux.model.AtomicOutput;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes models as SBML ({@code .xml}, {@code .sbml}), COBRA JSON ({@code .json}) and MAT
 * ({@code .mat}), each plain or compressed.
 */
public final class ModelFiles {
  private static final String UNKNOWN_FORMAT = "its name must end in .xml, .sbml, .json or .mat";

  private enum Format {
    SBML,
    JSON,
    MAT
  }

  private ModelFiles() {}

  /** Returns whether a file's name ends as one of these formats does. */
  public static boolean supports(Path file) {
    return formatOf(file) != null;
  }

  /** Reads a model, and discards any warnings. */
  public static MetabolicModel read(Path file) throws InputException {
    return read(file, warning -> {});
  }

  /**
   * Reads a model. Whatever affects its LP is read, or refused by name.
   *
   * @param warnings is told, a line at a time, what was assumed
   */
  public static MetabolicModel read(Path file, Consumer<String> warnings) throws InputException {
    Format format = formatOf(file);
    if (format == null) {
      throw new InputException(file, UNKNOWN_FORMAT);
    }
    NetworkBuilder network = new NetworkBuilder(InputFiles.stem(file), naming(file, warnings));
    try {
      if (format == Format.MAT) {
        try (InputStream bytes = InputFiles.openBytes(file)) {
          MatReader.read(bytes, network);
        }
      } else {
        try (Reader text = InputFiles.openText(file, warnings)) {
          readText(format, text, network);
        }
      }
      return new MetabolicModel(network.build());
    } catch (FormatException e) {
      throw new InputException(file, e.line(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw InputException.from(file, FormatException.NO_LINE, e);
    }
  }

  private static void readText(Format format, Reader text, NetworkBuilder network)
      throws IOException {
    if (format == Format.SBML) {
      SbmlReader.read(text, network);
    } else {
      JsonReader.read(text, network);
    }
  }

  /**
   * Writes a model's LP, ids and names, whole or not at all. A number that the format cannot hold
   * exactly is a failure. Each row that is no balance gets a slack reaction.
   *
   * @param warnings is told, a line at a time, what was added
   * @throws IllegalStateException if the model depends on the growth rate
   */
  public static void write(MetabolicModel model, Path file, Consumer<String> warnings)
      throws IOException {
    Network network = model.fixedNetwork();
    Format format = formatOf(file);
    if (format == null) {
      throw new IOException(file + ": " + UNKNOWN_FORMAT);
    }
    Consumer<String> told = naming(file, warnings);
    switch (format) {
      case SBML -> AtomicOutput.writeText(file, out -> SbmlWriter.write(network, out, told));
      case JSON -> AtomicOutput.writeText(file, out -> JsonWriter.write(network, out, told));
      case MAT -> AtomicOutput.writeBytes(file, out -> MatWriter.write(network, out, told));
    }
  }

  private static Consumer<String> naming(Path file, Consumer<String> warnings) {
    return warning -> warnings.accept(file + ": " + warning);
  }

  private static @Nullable Format formatOf(Path file) {
    String name = InputFiles.plainName(file).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".xml", ".sbml" -> Format.SBML;
      case ".json" -> Format.JSON;
      case ".mat" -> Format.MAT;
      default -> null;
    };
  }
}
