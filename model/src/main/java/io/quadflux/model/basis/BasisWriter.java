package io.quadflux.model.basis;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.mps.MpsNames;
import java.io.IOException;
import java.io.Writer;

/** Writes one basis file. */
public final class BasisWriter {
  private BasisWriter() {}

  public static void write(LinearProgram program, Basis basis, Writer out) throws IOException {
    out.write(MpsNames.header(program));
    writeStatuses(out, program, basis, MpsNames.forBasis(program));
    out.write("ENDATA\n");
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
