package io.quadflux.model.mps;

import static io.quadflux.model.mps.MpsNames.line;

import io.quadflux.arith.Rational;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.parts.AxisView;
import io.quadflux.model.portable.PortableProgram;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.ProgramWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one program as MPS: free format, laid out so that it is fixed format where it can be. */
public final class MpsWriter extends ProgramWriter {
  /** The longest number of the fixed format. */
  private static final int FIXED_NUMBER_LENGTH = 12;

  private final boolean portable;
  private final RowForm[] forms;
  private final MpsNames names;

  /** Whether some name holds a space, so that every number must fit the fixed format. */
  private final boolean fixed;

  /** A row's bounds as MPS states them. */
  private record RowForm(String type, Rational side, Rational range) {}

  /**
   * Prepares a file.
   *
   * @param portable whether the program is a portable one, whose ranges must be short too
   */
  public MpsWriter(Problem problem, Path file, boolean portable) throws IOException {
    super(problem, file, "MPS");
    this.portable = portable;
    forms = new RowForm[program.rowCount()];
    for (int i = 0; i < forms.length; i++) {
      if (AxisView.rows(program).isCrossed(i)) {
        String fault = "the lower bound of row " + program.rowName(i) + " exceeds its upper bound";
        throw new IOException(Messages.locate(file, 0, "MPS cannot say that " + fault));
      }
      forms[i] = formOf(i);
      if (Infinity.reaches(forms[i].range)) {
        noteLostBound(AxisView.rows(program), i);
      }
    }
    MpsNames own = MpsNames.unchanged(program);
    MpsNames words = MpsNames.asWords(program);
    boolean spaced =
        !Arrays.equals(own.columns, words.columns) || !Arrays.equals(own.rows, words.rows);
    fixed = spaced && own.fitFixedFormat() && numbersFitFixedFormat();
    names = fixed ? own : words;
    noteChanges(AxisView.columns(program), names.columns);
    noteChanges(AxisView.rows(program), names.rows);
  }

  @Override
  public String[] rowNames() {
    return names.rows;
  }

  @Override
  public String[] columnNames() {
    return names.columns;
  }

  private RowForm formOf(int i) {
    Rational low = Infinity.finiteOrAbsent(program.rowLower(i));
    Rational high = Infinity.finiteOrAbsent(program.rowUpper(i));
    if (low == null) {
      // A free row is no N row, which readers would leave out.
      return new RowForm("L", high == null ? Infinity.THRESHOLD : high, Rational.ZERO);
    }
    if (high == null || high.equals(low)) {
      return new RowForm(high == null ? "G" : "E", low, Rational.ZERO);
    }
    // A reader that rounds keeps both bounds only if it adds the range to the smaller.
    boolean fromAbove =
        portable
            ? high.abs().compareTo(low.abs()) < 0
            : shortest(high).length() < shortest(low).length();
    Rational range = high.subtract(low);
    Rational written = portable ? PortableProgram.rounded(range) : range;
    if (!written.equals(range)) {
      changes.add(
          0, "the range of " + AxisView.rows(program).describe(i), "is rounded to a double");
    }
    return new RowForm(fromAbove ? "L" : "G", fromAbove ? high : low, written);
  }

  private boolean numbersFitFixedFormat() {
    List<@Nullable Rational> numbers = new ArrayList<>();
    for (int k = 0; k < program.entryCount(); k++) {
      numbers.add(program.entryValue(k));
    }
    numbers.add(program.objectiveConstant().negate());
    for (int j = 0; j < program.columnCount(); j++) {
      numbers.add(program.cost(j));
      numbers.add(program.columnLower(j));
      numbers.add(program.columnUpper(j));
    }
    for (QuadraticProgram.Term term : quadratic) {
      numbers.add(term.entry());
    }
    for (RowForm form : forms) {
      numbers.add(form.side);
      numbers.add(form.range);
    }
    for (Rational number : numbers) {
      if (number != null && shortest(number).length() > FIXED_NUMBER_LENGTH) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    out.write(portable ? MpsNames.header(program).strip() + " FREE\n" : MpsNames.header(program));
    if (program.sense() == Sense.MAXIMIZE) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n" + line("N", names.objective, "", ""));
    for (int i = 0; i < forms.length; i++) {
      out.write(line(forms[i].type, names.rows[i], "", ""));
    }
    out.write("COLUMNS\n");
    for (int j = 0; j < program.columnCount(); j++) {
      writeColumn(out, j);
    }
    writeSides(out);
    out.write("BOUNDS\n");
    for (int j = 0; j < program.columnCount(); j++) {
      writeBounds(out, j);
    }
    out.write(quadratic.isEmpty() ? "" : "QUADOBJ\n");
    for (QuadraticProgram.Term term : quadratic) {
      String first = names.columns[term.first()];
      out.write(line("", first, names.columns[term.second()], number(term.entry())));
    }
    out.write("ENDATA\n");
  }

  private void writeColumn(Writer out, int j) throws IOException {
    int end = program.columnStart(j + 1);
    if (!program.cost(j).isZero() || program.columnStart(j) == end) {
      out.write(line("", names.columns[j], names.objective, number(program.cost(j))));
    }
    for (int k = program.columnStart(j); k < end; k++) {
      String row = names.rows[program.entryRow(k)];
      out.write(line("", names.columns[j], row, number(program.entryValue(k))));
    }
  }

  private void writeSides(Writer out) throws IOException {
    out.write("RHS\n");
    if (!program.objectiveConstant().isZero()) {
      out.write(line("", "RHS", names.objective, number(program.objectiveConstant().negate())));
    }
    for (int i = 0; i < forms.length; i++) {
      if (!forms[i].side.isZero()) {
        out.write(line("", "RHS", names.rows[i], number(forms[i].side)));
      }
    }
    String header = "RANGES\n";
    for (int i = 0; i < forms.length; i++) {
      if (!forms[i].range.isZero()) {
        out.write(header + line("", "RANGE", names.rows[i], number(forms[i].range)));
        header = "";
      }
    }
  }

  private void writeBounds(Writer out, int j) throws IOException {
    String name = names.columns[j];
    Rational lower = Infinity.finiteOrAbsent(program.columnLower(j));
    Rational upper = Infinity.finiteOrAbsent(program.columnUpper(j));
    if (lower != null && lower.equals(upper)) {
      out.write(line("FX", "BOUND", name, number(lower)));
      return;
    }
    if (lower == null) {
      out.write(line(upper == null ? "FR" : "MI", "BOUND", name, ""));
    } else if (!lower.isZero() || (upper != null && upper.signum() < 0)) {
      out.write(line("LO", "BOUND", name, number(lower)));
    }
    if (upper != null) {
      out.write(line("UP", "BOUND", name, number(upper)));
    }
  }

  private String number(Rational value) {
    return fixed ? noted(shortest(value)) : spell(value);
  }

  /** Returns the usual spelling if the fixed format has room for it, else the shortest. */
  private static String shortest(Rational value) {
    String best = value.toString();
    if (best.length() <= FIXED_NUMBER_LENGTH || best.indexOf('/') >= 0) {
      return best;
    }
    BigDecimal decimal = new BigDecimal(best).stripTrailingZeros();
    String plain = decimal.abs().toPlainString();
    String sign = value.signum() < 0 ? "-" : "";
    String bare = sign + (plain.startsWith("0.") ? plain.substring(1) : plain);
    for (String rival : List.of(bare, decimal.unscaledValue() + "e" + -decimal.scale())) {
      best = rival.length() < best.length() ? rival : best;
    }
    return best;
  }
}
