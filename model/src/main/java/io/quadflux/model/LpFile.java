package io.quadflux.model;

import io.quadflux.model.format.FileFormat;
import io.quadflux.model.portable.CommonForm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads and writes CPLEX's LP format, plain or compressed, with every number exact. */
public final class LpFile {
  private LpFile() {}

  /** Reads a file with the {@linkplain Mps.Options#DEFAULT default options}. */
  public static LinearProgram read(Path file) throws InputException {
    return read(file, Mps.Options.DEFAULT);
  }

  /**
   * Reads a file. The program is named by its "Problem name:" comment, or else by the file. A file
   * that is clearly MPS is read as that.
   *
   * @throws InputException also if the objective is quadratic, which {@link #readProblem} reads
   */
  public static LinearProgram read(Path file, Mps.Options options) throws InputException {
    return ProgramText.readLinear(file, FileFormat.LP, options);
  }

  /** As {@link #read}, but a file with a quadratic objective gives a {@link QuadraticProgram}. */
  public static Problem readProblem(Path file, Mps.Options options) throws InputException {
    return ProgramText.read(file, FileFormat.LP, options);
  }

  /**
   * Writes a file that reads back as the same program.
   *
   * @throws IOException also if the format cannot hold the program unchanged; nothing is written
   *     then
   */
  public static void write(LinearProgram program, Path file) throws IOException {
    ProgramText.writeUnchanged(program, CommonForm.LP, file);
  }

  /**
   * Writes a file, and warns of what the format cannot hold: a name with spaces or operators gets
   * underscores, and a bound of magnitude 1e30 or more will be read as absent. It also says when
   * other solvers need {@link #writePortable}.
   */
  public static void write(LinearProgram program, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramText.write(program, CommonForm.LP, file, warnings);
  }

  /** As {@link #write(LinearProgram, Path)}, for an LP or a QP. A nonlinear problem is refused. */
  public static void write(Problem problem, Path file) throws IOException {
    ProgramText.writeUnchanged(problem, CommonForm.LP, file);
  }

  /** As {@link #write(LinearProgram, Path, Consumer)}, for an LP or a QP. */
  public static void write(Problem problem, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramText.write(problem, CommonForm.LP, file, warnings);
  }

  /**
   * Writes a file that Clp, glpsol and HiGHS read alike, and says what that changes. Numbers are
   * rounded to doubles, a ranged row becomes two, and the objective's constant a fixed column.
   */
  public static void writePortable(Problem problem, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramText.writePortable(problem, CommonForm.LP, file, warnings);
  }
}
