package io.quadflux.simplex.program;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * Minimise cᵀv + offset subject to [A −I] v = 0 and bounds on v.
 *
 * <p>The <em>variables</em> v are the n columns of A and then one <em>logical</em> for each of its
 * m rows, whose value is the row's activity. With duals y, a logical's reduced cost is its own cost
 * plus its row's y. The matrix is fixed; whoever owns the program may change bounds and costs.
 *
 * @param <S> the field's boxed number
 */
public final class NumericProgram<S> {
  private final Field<S> field;
  private final int rowCount;
  private final SparseLines<S> columns;
  private final Bounds<S> bounds;
  private final Vector<S> costs;
  private final S offset;

  private NumericProgram(
      int rowCount, SparseLines<S> columns, Bounds<S> bounds, Vector<S> costs, S offset) {
    this.field = costs.field();
    this.rowCount = rowCount;
    this.columns = columns;
    this.bounds = bounds;
    this.costs = costs;
    this.offset = offset;
  }

  /** A program of free variables without costs; appends the logicals to the columns of A. */
  public static <S> NumericProgram<S> over(SparseLines<S> columns, int rowCount, S offset) {
    Field<S> field = columns.values().field();
    for (int i = 0; i < rowCount; i++) {
      int entry = columns.extend(columns.addLine(1), 1);
      columns.indices()[entry] = i;
      columns.values().setDouble(entry, -1);
    }
    int count = columns.count();
    return new NumericProgram<>(
        rowCount, columns, new Bounds<>(field, count), field.vector(count), offset);
  }

  /** An LP with each number rounded once, its objective negated if it is to be maximised. */
  public static <S> NumericProgram<S> of(LinearProgram lp, Field<S> field) {
    int m = lp.rowCount();
    int n = lp.columnCount();
    SparseLines<S> columns = new SparseLines<>(field, n + m, lp.entryCount() + m);
    for (int j = 0; j < n; j++) {
      addColumn(lp, j, columns);
    }
    NumericProgram<S> program = over(columns, m, field.of(minimised(lp, lp.objectiveConstant())));
    for (int j = 0; j < n; j++) {
      program.costs.setRational(j, minimised(lp, lp.cost(j)));
      program.bounds.set(j, round(field, lp.columnLower(j)), round(field, lp.columnUpper(j)));
    }
    for (int i = 0; i < m; i++) {
      program.bounds.set(n + i, round(field, lp.rowLower(i)), round(field, lp.rowUpper(i)));
    }
    return program;
  }

  /** A cost, dual or objective value of an LP as it is when the LP is minimised, or back. */
  public static Rational minimised(LinearProgram lp, Rational value) {
    return lp.sense() == Sense.MAXIMIZE ? value.negate() : value;
  }

  /** A bound in a field; null stays null. */
  public static <S> @Nullable S round(Field<S> field, @Nullable Rational bound) {
    return bound == null ? null : field.of(bound);
  }

  /** Appends a column of an LP, rounded. */
  public static <S> void addColumn(LinearProgram lp, int j, SparseLines<S> columns) {
    int from = lp.columnStart(j);
    int length = lp.columnStart(j + 1) - from;
    int first = columns.extend(columns.addLine(length), length);
    for (int k = 0; k < length; k++) {
      columns.indices()[first + k] = lp.entryRow(from + k);
      columns.values().setRational(first + k, lp.entryValue(from + k));
    }
  }

  /** A copy that shares nothing with this program. */
  public NumericProgram<S> copy() {
    SparseLines<S> lines = pattern(field);
    lines.values().copyRange(0, columns.values(), 0, entryCount());
    Bounds<S> newBounds = new Bounds<>(field, variableCount());
    newBounds.copyFrom(bounds);
    return new NumericProgram<>(rowCount, lines, newBounds, costs.resized(variableCount()), offset);
  }

  /** This program rounded to another arithmetic. */
  public <T> NumericProgram<T> convert(Field<T> target) {
    SparseLines<T> lines = pattern(target);
    Conversion.copy(columns.values(), lines.values(), entryCount());
    Vector<T> newCosts = target.vector(variableCount());
    Conversion.copy(costs, newCosts, variableCount());
    boolean overflowed = !field.isExact() && !Double.isFinite(field.toDouble(offset));
    T newOffset = overflowed ? target.zero() : target.of(field.toRational(offset));
    return new NumericProgram<>(rowCount, lines, bounds.convert(target), newCosts, newOffset);
  }

  private <T> SparseLines<T> pattern(Field<T> target) {
    SparseLines<T> lines = new SparseLines<>(target, variableCount(), entryCount());
    for (int j = 0; j < variableCount(); j++) {
      lines.extend(lines.addLine(columns.length(j)), columns.length(j));
    }
    System.arraycopy(columns.indices(), 0, lines.indices(), 0, entryCount());
    return lines;
  }

  /** The arithmetic. */
  public Field<S> field() {
    return field;
  }

  /** m. */
  public int rowCount() {
    return rowCount;
  }

  /** n. */
  public int columnCount() {
    return columns.count() - rowCount;
  }

  /** n + m. */
  public int variableCount() {
    return columns.count();
  }

  /** The number of entries of [A −I], whose columns follow one another without gaps. */
  public int entryCount() {
    return columns.count() == 0 ? 0 : columns.end(columns.count() - 1);
  }

  /** The columns of [A −I]. */
  public SparseLines<S> columns() {
    return columns;
  }

  /** The bounds of all variables. */
  public Bounds<S> bounds() {
    return bounds;
  }

  /** The costs of all variables. */
  public Vector<S> costs() {
    return costs;
  }

  /** The objective's constant term. */
  public S offset() {
    return offset;
  }
}
