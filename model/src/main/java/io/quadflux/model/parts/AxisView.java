package io.quadflux.model.parts;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.text.Messages;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The rows of a program or its columns, for code that treats both alike. */
public final class AxisView {
  private final LinearProgram program;
  private final boolean rows;

  private AxisView(LinearProgram program, boolean rows) {
    this.program = program;
    this.rows = rows;
  }

  public static AxisView rows(LinearProgram program) {
    return new AxisView(program, true);
  }

  public static AxisView columns(LinearProgram program) {
    return new AxisView(program, false);
  }

  /** Returns "row" or "column". */
  public String kind() {
    return rows ? "row" : "column";
  }

  public int size() {
    return rows ? program.rowCount() : program.columnCount();
  }

  public String name(int k) {
    return rows ? program.rowName(k) : program.columnName(k);
  }

  /** Returns, for example, "column 'x'". */
  public String describe(int k) {
    return kind() + " " + Messages.quote(name(k));
  }

  public OptionalInt find(String name) {
    return rows ? program.rowIndex(name) : program.columnIndex(name);
  }

  public @Nullable Rational lower(int k) {
    return rows ? program.rowLower(k) : program.columnLower(k);
  }

  public @Nullable Rational upper(int k) {
    return rows ? program.rowUpper(k) : program.columnUpper(k);
  }

  public boolean isCrossed(int k) {
    Rational lower = lower(k);
    Rational upper = upper(k);
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }
}
