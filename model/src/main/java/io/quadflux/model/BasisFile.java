package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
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
    MpsNames names = MpsNames.forBasis(program);
    AtomicOutput.writeText(
        file,
        out -> {
          out.write(MpsNames.header(program));
          writeStatuses(out, program, basis, names);
          out.write("ENDATA\n");
        });
  }

  private static void writeStatuses(Writer out, LinearProgram program, Basis basis, MpsNames names)
      throws IOException {
    int i = nextNonbasicRow(basis, 0);
    for (int j = 0; j < basis.columnCount(); j++) {
      if (basis.column(j) == BasisStatus.BASIC && i < basis.rowCount()) {
        // QSopt_ex refuses XU unless the row has a range; any other row has one bound to be at.
        boolean upper = basis.row(i) == BasisStatus.AT_UPPER && hasRange(program, i);
        String type = upper ? "XU" : "XL";
        out.write(MpsNames.line(type, names.columns[j], names.rows[i], ""));
        i = nextNonbasicRow(basis, i + 1);
      } else if (basis.column(j) == BasisStatus.AT_UPPER) {
        // Clp passes over a line that has no second name.
        out.write(MpsNames.line("UL", names.columns[j], "_dummy_", ""));
      }
    }
  }

  private static boolean hasRange(LinearProgram program, int i) {
    Rational lower = program.rowLower(i);
    Rational upper = program.rowUpper(i);
    return lower != null && upper != null && !lower.equals(upper);
  }

  private static int nextNonbasicRow(Basis basis, int from) {
    int i = from;
    while (i < basis.rowCount() && basis.row(i) == BasisStatus.BASIC) {
      i++;
    }
    return i;
  }
}
