package io.quadflux.model;

import io.quadflux.model.basis.BasisReader;
import io.quadflux.model.basis.BasisWriter;
import io.quadflux.model.mps.LineScanner;
import io.quadflux.model.streams.DecodingReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/**
 * Reads and writes MPS basis files, as Clp, SoPlex and QSopt_ex do.
 *
 * <p>Such a file lists how a basis differs from the one of all rows. {@code XL C R} and {@code XU C
 * R} make column C basic, and put row R at its lower or upper bound. {@code UL C} puts column C at
 * its upper bound, and {@code LL C} at its lower bound, where the columns not named are too.
 */
public final class BasisFile {
  private BasisFile() {}

  /** Reads a basis of a program. A status that names an absent bound moves to one that exists. */
  public static Basis read(Path file, LinearProgram program) throws InputException {
    try (Reader in = new DecodingReader(InputFiles.openBytes(file), /* plainSpaces= */ true)) {
      return new BasisReader(new LineScanner(file, in), program).read();
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
  }

  /**
   * Writes a basis of a program. A nonbasic equation reads back as at its lower bound. The format
   * pairs basic columns with nonbasic rows, so of a basis with the wrong number of basic variables,
   * the surplus reads back as in the basis of all rows.
   *
   * @throws IllegalArgumentException if the basis is not of the program's size
   */
  public static void write(Path file, LinearProgram program, Basis basis) throws IOException {
    if (basis.columnCount() != program.columnCount() || basis.rowCount() != program.rowCount()) {
      throw new IllegalArgumentException("the basis does not have the size of " + program);
    }
    AtomicOutput.writeText(file, out -> BasisWriter.write(program, basis, out));
  }
}
