package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.program.NumericProgram;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The LP under reduction, the operations that the rules share, and the trail that leads back. Rows
 * go by the numbers of their logicals.
 */
final class ShrinkingProgram<S> {
  final Field<S> field;
  final LinkedMatrix<S> matrix;
  final Bounds<S> bounds;
  final Vector<S> costs;
  final Activities activities;
  final Agenda agenda;
  final int columnCount;
  final int variableCount;

  /** Copies of lines as they were when a reduction took them. */
  final SparseLines<S> archive;

  final List<Undo<S>> trail = new ArrayList<>();
  private final boolean[] removed;
  private final Vector<S> registers;
  private S offset;
  private int removedCount;

  ShrinkingProgram(NumericProgram<S> program) {
    field = program.field();
    columnCount = program.columnCount();
    variableCount = program.variableCount();
    matrix = new LinkedMatrix<>(program);
    bounds = new Bounds<>(field, variableCount);
    bounds.copyFrom(program.bounds());
    costs = program.costs().resized(variableCount);
    activities = new Activities(matrix, bounds, variableCount);
    agenda = new Agenda(variableCount);
    archive = new SparseLines<>(field, 0, 0);
    removed = new boolean[variableCount];
    registers = field.vector(3);
    offset = program.offset();
  }

  boolean isRemoved(int line) {
    return removed[line];
  }

  int removedCount() {
    return removedCount;
  }

  S offset() {
    return offset;
  }

  double cost(int column) {
    return costs.approximations()[column];
  }

  void addToOffset(S cost, S value) {
    offset = field.add(offset, field.multiply(cost, value));
  }

  /** a − b c, where what is only rounding error becomes zero. */
  S minusProduct(S a, S b, S c) {
    registers.set(0, a);
    registers.set(1, b);
    registers.set(2, c);
    registers.subtractProduct(0, registers, 1, registers, 2);
    return registers.get(0);
  }

  /** The sign of a − b, or zero where they differ by rounding alone. */
  int compare(S a, S b) {
    return field.signum(minusProduct(a, b, field.ofDouble(1)));
  }

  /** Copies a line's entries to the archive, and returns the copy's number. */
  int archive(int line) {
    int copy = archive.addLine(matrix.length(line));
    for (int k = matrix.first(line); k != END; k = matrix.next(k)) {
      archive.add(copy, matrix.crossing(k), matrix.values(), LinkedMatrix.entry(k));
    }
    return copy;
  }

  /** Notes that a line's entries, bounds or cost have changed. */
  void touch(int line) {
    agenda.add(line);
    activities.forget(line);
  }

  void setBounds(int line, @Nullable S lower, @Nullable S upper) {
    bounds.set(line, lower, upper);
    touch(line);
    for (int k = matrix.first(line); k != END; k = matrix.next(k)) {
      touch(matrix.crossing(k));
    }
  }

  /** Takes factor × value off both bounds of a row. */
  void shiftRow(int row, S factor, S value) {
    S lower = bounds.boxedLower(row);
    S upper = bounds.boxedUpper(row);
    bounds.set(
        row,
        lower == null ? null : minusProduct(lower, factor, value),
        upper == null ? null : minusProduct(upper, factor, value));
  }

  /** Takes a line out. Unless an undo says otherwise, it comes back basic with multiplier zero. */
  void remove(int line) {
    for (int k = matrix.first(line); k != END; k = matrix.next(k)) {
      touch(matrix.crossing(k));
      matrix.remove(k);
    }
    removed[line] = true;
    removedCount++;
  }
}
