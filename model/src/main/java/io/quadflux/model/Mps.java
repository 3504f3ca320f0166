package io.quadflux.model;

import io.quadflux.model.format.FileFormat;
import io.quadflux.model.portable.CommonForm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads and writes MPS files, fixed or free, plain or compressed, with every number exact. */
public final class Mps {
  private Mps() {}

  /** How an MPS or {@linkplain LpFile LP} file is read. Immutable. */
  public static final class Options {
    /** Refuses integer variables, and discards warnings. */
    public static final Options DEFAULT = new Options(false, warning -> {});

    final boolean relax;
    final Consumer<String> warnings;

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

  /**
   * Reads a file. The program is named by the file's NAME line, or else by the file. A file that is
   * clearly in the LP format is read as that.
   *
   * @throws InputException also if the objective is quadratic, which {@link #readProblem} reads
   */
  public static LinearProgram read(Path file, Options options) throws InputException {
    return ProgramText.readLinear(file, FileFormat.MPS, options);
  }

  /** As {@link #read}, but a file with a quadratic objective gives a {@link QuadraticProgram}. */
  public static Problem readProblem(Path file, Options options) throws InputException {
    return ProgramText.read(file, FileFormat.MPS, options);
  }

  /**
   * Writes a file that reads back as the same program.
   *
   * @throws IOException also if MPS cannot hold the program unchanged; nothing is written then
   */
  public static void write(LinearProgram program, Path file) throws IOException {
    ProgramText.writeUnchanged(program, CommonForm.MPS, file);
  }

  /**
   * Writes a file, and warns of what MPS cannot hold: a long name with spaces gets underscores, and
   * a bound of magnitude 1e30 or more will be read as absent. It also says when other solvers need
   * {@link #writePortable}.
   *
   * @throws IOException also if a row's lower bound exceeds its upper bound, which MPS cannot say
   */
  public static void write(LinearProgram program, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramText.write(program, CommonForm.MPS, file, warnings);
  }

  /** As {@link #write(LinearProgram, Path)}, for an LP or a QP. A nonlinear problem is refused. */
  public static void write(Problem problem, Path file) throws IOException {
    ProgramText.writeUnchanged(problem, CommonForm.MPS, file);
  }

  /** As {@link #write(LinearProgram, Path, Consumer)}, for an LP or a QP. */
  public static void write(Problem problem, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramText.write(problem, CommonForm.MPS, file, warnings);
  }

  /**
   * Writes a file that Clp, glpsol and HiGHS read alike, and says what that changes. Numbers are
   * rounded to doubles, a maximised objective is negated, and its constant becomes a fixed column.
   */
  public static void writePortable(Problem problem, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramText.writePortable(problem, CommonForm.MPS, file, warnings);
  }
}
