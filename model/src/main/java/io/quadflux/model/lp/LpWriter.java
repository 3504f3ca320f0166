package io.quadflux.model.lp;

import io.quadflux.arith.Rational;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.parts.AxisView;
import io.quadflux.model.parts.MatrixBuilder;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.ProgramWriter;
import io.quadflux.model.text.Renaming;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** Writes one program in the LP format. */
public final class LpWriter extends ProgramWriter {
  static final String NAME_COMMENT = "Problem name:";

  /** A line is broken before a term once it is so long. Some readers take only 255 characters. */
  private static final int LINE_LENGTH = 72;

  private final String[] columns;
  private final String[] rows;
  private final StringBuilder line = new StringBuilder();

  public LpWriter(Problem problem, Path file) {
    super(problem, file, "the LP format");
    columns = Renaming.apply(AxisView.columns(program), LpNames::forColumn);
    rows = Renaming.apply(AxisView.rows(program), LpNames::forRow);
    noteChanges(AxisView.columns(program), columns);
    noteChanges(AxisView.rows(program), rows);
  }

  @Override
  public String[] rowNames() {
    return rows;
  }

  @Override
  public String[] columnNames() {
    return columns;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    out.write("\\" + NAME_COMMENT + " " + program.name().replace('\n', ' ').replace('\r', ' '));
    out.write(program.sense() == Sense.MAXIMIZE ? "\n\nMaximize\n" : "\n\nMinimize\n");
    writeObjective(out);
    out.write("Subject To\n");
    ProgramParts.Matrix byRow = transpose();
    for (int i = 0; i < rows.length; i++) {
      writeRow(out, i, byRow);
    }
    out.write("Bounds\n");
    for (int j = 0; j < columns.length; j++) {
      writeBounds(out, j);
    }
    out.write("End\n");
  }

  /** Names every column, since readers number them as they first appear. */
  private void writeObjective(Writer out) throws IOException {
    line.append(' ').append(Renaming.besides(rows, "obj")).append(':');
    for (int j = 0; j < columns.length; j++) {
      writeTerm(out, program.cost(j), columns[j]);
    }
    if (!quadratic.isEmpty()) {
      writeProducts(out);
    }
    if (!program.objectiveConstant().isZero()) {
      writeTerm(out, program.objectiveConstant(), "");
    }
    endLine(out);
  }

  private void writeProducts(Writer out) throws IOException {
    line.append(" + [");
    for (QuadraticProgram.Term term : quadratic) {
      String factor = term.first() == term.second() ? " ^ 2" : " * " + columns[term.second()];
      writeTerm(out, term.coefficient().scalb(1), columns[term.first()] + factor);
    }
    line.append(" ] / 2");
  }

  private ProgramParts.Matrix transpose() {
    MatrixBuilder transpose = new MatrixBuilder();
    for (int j = 0; j < columns.length; j++) {
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        transpose.add(j, program.entryRow(k), program.entryValue(k));
      }
    }
    return transpose.build(rows.length);
  }

  private void writeRow(Writer out, int i, ProgramParts.Matrix byRow) throws IOException {
    Rational lower = Infinity.finiteOrAbsent(program.rowLower(i));
    Rational upper = Infinity.finiteOrAbsent(program.rowUpper(i));
    line.append(' ').append(rows[i]).append(':');
    if (lower != null && upper != null && !lower.equals(upper)) {
      line.append(' ').append(number(lower)).append(" <=");
    }
    int[] start = byRow.start();
    if (start[i] == start[i + 1]) {
      writeTerm(out, Rational.ZERO, columns.length == 0 ? "" : columns[0]);
    }
    for (int k = start[i]; k < start[i + 1]; k++) {
      writeTerm(out, byRow.values()[k], columns[byRow.rows()[k]]);
    }
    if (upper == null) {
      line.append(" >= ").append(lower == null ? "-inf" : number(lower));
    } else {
      line.append(upper.equals(lower) ? " = " : " <= ").append(number(upper));
    }
    endLine(out);
  }

  private void writeTerm(Writer out, Rational value, String column) throws IOException {
    if (line.length() >= LINE_LENGTH) {
      endLine(out);
      line.append("  ");
    }
    line.append(value.signum() < 0 ? " -" : " +");
    Rational magnitude = value.abs();
    // Without a coefficient before it, a name such as 2x would be a product.
    if (!magnitude.equals(Rational.ONE) || column.isEmpty() || column.charAt(0) <= '9') {
      line.append(' ').append(number(magnitude));
    }
    line.append(column.isEmpty() ? "" : " ").append(column);
  }

  private void writeBounds(Writer out, int j) throws IOException {
    Rational lower = Infinity.finiteOrAbsent(program.columnLower(j));
    Rational upper = Infinity.finiteOrAbsent(program.columnUpper(j));
    String name = columns[j];
    if (upper == null && lower == null) {
      out.write(" " + name + " free\n");
    } else if (upper != null && upper.equals(lower)) {
      out.write(" " + name + " = " + number(upper) + "\n");
    } else if (upper != null) {
      String low = lower == null ? "-inf" : number(lower);
      out.write(" " + low + " <= " + name + " <= " + number(upper) + "\n");
    } else if (lower != null && !lower.isZero()) {
      out.write(" " + name + " >= " + number(lower) + "\n");
    }
  }

  private String number(Rational value) throws IOException {
    String text = spell(value);
    if (text.length() > LpScanner.MAX_WORD) {
      throw new IOException("a number is over " + LpScanner.MAX_WORD + " characters long");
    }
    return text;
  }

  private void endLine(Writer out) throws IOException {
    out.append(line).append('\n');
    line.setLength(0);
  }
}
