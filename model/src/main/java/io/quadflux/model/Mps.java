package io.quadflux.model;

import io.quadflux.model.mps.MpsWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads and writes MPS files, fixed or free, plain or compressed, with every number exact. */
public final class Mps {
  private Mps() {}

  /** How a file is read. Immutable. */
  public static final class Options {
    /** Refuses integer variables, and discards warnings. */
    public static final Options DEFAULT = new Options(false, warning -> {});

    private final boolean relax;
    private final Consumer<String> warnings;

    private Options(boolean relax, Consumer<String> warnings) {
      this.relax = relax;
      this.warnings = warnings;
    }

    /** Returns options that read integer variables as continuous, or that refuse them. */
    public Options withRelax(boolean value) {
      return new Options(value, warnings);
    }

    /** Returns options that send each warning, a line that names file and line, to a listener. */
    public Options withWarnings(Consumer<String> listener) {
      return new Options(relax, listener);
    }
  }

  /** Reads a file with the {@linkplain Options#DEFAULT default options}. */
  public static LinearProgram read(Path file) throws InputException {
    return read(file, Options.DEFAULT);
  }

  /** Reads a file. The program is named by the file's NAME line, or else by the file. */
  public static LinearProgram read(Path file, Options options) throws InputException {
    return ProgramText.read(file, options.relax, options.warnings);
  }

  /**
   * Writes a file that reads back as the same program.
   *
   * @throws IOException also if MPS cannot hold the program unchanged; nothing is written then
   */
  public static void write(LinearProgram program, Path file) throws IOException {
    MpsWriter writer = new MpsWriter(program, file);
    StringBuilder changes = new StringBuilder();
    writer.changes().sendTo(change -> changes.append(changes.isEmpty() ? "" : "; ").append(change));
    if (!changes.isEmpty()) {
      throw new IOException(changes + "; write with a warning listener to accept that");
    }
    AtomicOutput.writeText(file, writer::writeTo);
  }

  /**
   * Writes a file, and warns of what MPS cannot hold: a long name with spaces gets underscores, and
   * a bound of magnitude 1e30 or more will be read as absent.
   *
   * @throws IOException also if a row's lower bound exceeds its upper bound, which MPS cannot say
   */
  public static void write(LinearProgram program, Path file, Consumer<String> warnings)
      throws IOException {
    MpsWriter writer = new MpsWriter(program, file);
    AtomicOutput.writeText(file, writer::writeTo);
    writer.changes().sendTo(warnings);
  }
}
