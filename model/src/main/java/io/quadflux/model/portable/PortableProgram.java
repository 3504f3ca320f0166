package io.quadflux.model.portable;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.parts.AxisView;
import io.quadflux.model.text.Infinity;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.Renaming;
import io.quadflux.model.text.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Restates a program within a {@link CommonForm}, and says what that changes. */
public final class PortableProgram {
  /** So many digits tell all doubles apart, and each of the three reads them. */
  private static final int DIGITS = 17;

  /** Clp reads no exponent of 300 or more. */
  private static final double LARGEST = 1e280;

  private static final double SMALLEST = 1e-280;

  // By default HiGHS drops smaller entries, refuses larger ones, and takes larger bounds for none.
  private static final double HIGHS_SMALL_ENTRY = 1e-9;
  private static final double HIGHS_LARGE_ENTRY = 1e15;
  private static final double HIGHS_INFINITY = 1e20;

  private static final int NONE = -1;

  private final LinearProgram program;
  private final CommonForm form;
  private final Path file;
  private final Warnings changes;
  private final boolean negated;
  private final LinearProgram.Builder portable;
  private final Renaming rowNames = new Renaming();
  private int rowCount;

  /** By row, the constraints that stand for it: none, one, or one for each bound. */
  private final int[] firstRow;

  private final int[] secondRow;

  private PortableProgram(LinearProgram program, CommonForm form, Path file, Warnings changes) {
    this.program = program;
    this.form = form;
    this.file = file;
    this.changes = changes;
    negated = form == CommonForm.MPS && program.sense() == Sense.MAXIMIZE;
    portable =
        LinearProgram.builder(form.name(program.name().isEmpty() ? "model" : program.name()));
    firstRow = new int[program.rowCount()];
    secondRow = new int[program.rowCount()];
  }

  /**
   * Returns a program with the same solutions, but for rounding.
   *
   * @throws IOException if a number is too large for a double
   */
  public static Problem of(Problem problem, CommonForm form, Path file, Warnings changes)
      throws IOException {
    PortableProgram restated = new PortableProgram(problem.linearPart(), form, file, changes);
    LinearProgram linear = restated.build();
    return problem instanceof QuadraticProgram qp ? restated.addTerms(qp, linear) : linear;
  }

  /** The numbers that are written are rounded: Q's entries, or in brackets twice each term. */
  private Problem addTerms(QuadraticProgram qp, LinearProgram linear) throws IOException {
    QuadraticProgram.Builder terms = QuadraticProgram.builder(linear);
    for (QuadraticProgram.Term term : qp.terms()) {
      int doublings = form == CommonForm.LP || term.first() == term.second() ? 1 : 0;
      String owner = AxisView.columns(program).describe(term.first());
      Rational value = entry(term.coefficient().scalb(doublings), owner).scalb(-doublings);
      terms.term(term.first(), term.second(), negated ? value.negate() : value);
    }
    return terms.build();
  }

  /** Returns a number that has few digits as it is, and any other as the nearest double prints. */
  public static Rational rounded(Rational value) {
    double nearest = value.doubleValue();
    if (Math.abs(nearest) < SMALLEST) {
      return Rational.ZERO;
    }
    return value.round(DIGITS).equals(value) ? value : Rational.shortestDecimal(nearest);
  }

  private LinearProgram build() throws IOException {
    portable.sense(negated ? Sense.MINIMIZE : program.sense());
    if (negated) {
      changes.add(0, "the objective", "is negated and minimised, so the optimum changes sign");
    }
    String[] rows = rename(AxisView.rows(program));
    for (String row : rows) {
      rowNames.reserve(row);
    }
    for (int i = 0; i < rows.length; i++) {
      addRow(i, rows[i]);
    }
    String[] columns = rename(AxisView.columns(program));
    for (int j = 0; j < columns.length; j++) {
      addColumn(j, columns[j]);
    }
    if (!program.objectiveConstant().isZero() || columns.length == 0) {
      String name = Renaming.besides(columns, "constant");
      Rational constant = number(program.objectiveConstant(), "the objective's constant");
      portable.addColumn(name, negated ? constant.negate() : constant, Rational.ONE, Rational.ONE);
      changes.add(
          0, "the objective's constant", "becomes the cost of a column '" + name + "', fixed at 1");
    }
    if (rowCount == 0) {
      constrain("none", null, Rational.ZERO);
      changes.add(0, "an empty row", "is added, since a file must have one");
    }
    return portable.build();
  }

  private String[] rename(AxisView axis) {
    String[] names = Renaming.apply(axis, form::name);
    for (int k = 0; k < names.length; k++) {
      if (!names[k].equals(axis.name(k))) {
        changes.add(
            0,
            axis.describe(k) + " becomes " + Messages.quote(names[k]),
            "so that all can read it");
      }
    }
    return names;
  }

  private void addRow(int i, String name) throws IOException {
    String row = AxisView.rows(program).describe(i);
    Rational lower = bound(program.rowLower(i), row);
    Rational upper = bound(program.rowUpper(i), row);
    firstRow[i] = NONE;
    secondRow[i] = NONE;
    if (lower == null && upper == null) {
      changes.add(0, row, "is free, and is left out");
    } else if (form.splits(lower, upper)) {
      firstRow[i] = constrain(name, lower, null);
      secondRow[i] = constrain(rowNames.unique(name), null, upper);
      changes.add(0, row, "becomes two rows, one for each bound");
    } else {
      firstRow[i] = constrain(name, lower, upper);
    }
  }

  private int constrain(String name, @Nullable Rational lower, @Nullable Rational upper) {
    rowCount++;
    return portable.addRow(name, lower, upper);
  }

  private void addColumn(int j, String name) throws IOException {
    String column = AxisView.columns(program).describe(j);
    Rational cost = number(program.cost(j), column);
    Rational lower = bound(program.columnLower(j), column);
    Rational upper = bound(program.columnUpper(j), column);
    // Crossed bounds are an error to glpsol, where a row makes the program infeasible.
    boolean crossed = lower != null && upper != null && lower.compareTo(upper) > 0;
    portable.addColumn(name, negated ? cost.negate() : cost, lower, crossed ? null : upper);
    if (crossed) {
      portable.entry(constrain(rowNames.unique(name), null, upper), j, Rational.ONE);
      changes.add(0, column, "has crossed bounds, so its upper bound becomes a row");
    }
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      int i = program.entryRow(k);
      if (firstRow[i] != NONE) {
        Rational value = entry(program.entryValue(k), column);
        portable.entry(firstRow[i], j, value);
        if (secondRow[i] != NONE) {
          portable.entry(secondRow[i], j, value);
        }
      }
    }
  }

  private Rational entry(Rational value, String owner) throws IOException {
    double size = Math.abs(value.doubleValue());
    if (size <= HIGHS_SMALL_ENTRY) {
      changes.add(0, owner, "has an entry of 1e-9 or less, which a solver in double may drop");
    } else if (size >= HIGHS_LARGE_ENTRY) {
      changes.add(0, owner, "has an entry of 1e15 or more, which HiGHS refuses by default");
    }
    return number(value, owner);
  }

  private @Nullable Rational bound(@Nullable Rational value, String owner) throws IOException {
    if (value == null) {
      return null;
    }
    double size = Math.abs(value.doubleValue());
    if (size >= Infinity.THRESHOLD.doubleValue()) {
      changes.add(0, owner, "loses a bound of 1e30 or more");
      return null;
    }
    if (size >= HIGHS_INFINITY) {
      changes.add(0, owner, "has a bound of 1e20 or more, which HiGHS takes for none");
    }
    return number(value, owner);
  }

  private Rational number(Rational value, String owner) throws IOException {
    if (Math.abs(value.doubleValue()) > LARGEST) {
      throw new IOException(
          Messages.locate(file, 0, owner + " has a number too large for a portable file"));
    }
    Rational rounded = rounded(value);
    if (!rounded.equals(value)) {
      changes.add(
          0,
          "a number of " + owner,
          rounded.isZero() ? "is rounded to zero" : "is rounded to a double");
    }
    return rounded;
  }
}
