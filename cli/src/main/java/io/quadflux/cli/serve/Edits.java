package io.quadflux.cli.serve;

import static io.quadflux.cli.serve.Request.requireEqualLengths;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Sense;
import io.quadflux.refine.EditableSession;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads each edit whole before any of it is made, so that a refused one changes nothing. */
final class Edits {
  /** Numbers the added rows and columns, whose names must differ. */
  private long added;

  /** Reads an edit's arguments, and returns what makes it. */
  Runnable read(Operation operation, Request request, EditableSession session) {
    return switch (operation) {
      case ADD_COLUMNS, ADD_ROWS -> add(operation == Operation.ADD_ROWS, request, session);
      case DELETE_COLUMNS, DELETE_ROWS ->
          delete(operation == Operation.DELETE_ROWS, request, session);
      case COLUMN_BOUNDS, ROW_BOUNDS -> bounds(operation == Operation.ROW_BOUNDS, request, session);
      case COEFFICIENTS -> coefficients(request, session);
      case COSTS -> costs(request, session);
      case QUADRATIC_COSTS -> quadraticCosts(request, session);
      case CLEAR_COSTS -> session::clearCosts;
      case CONSTANT -> {
        Rational constant = request.number();
        yield () -> session.setConstant(constant);
      }
      case SENSE -> {
        Sense sense = request.choice("sense", 2) == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
        yield () -> session.setSense(sense);
      }
      case START -> start(request, session);
      default -> throw new IllegalArgumentException(operation + " is no edit");
    };
  }

  static boolean changesFeasibleSet(Operation operation) {
    return switch (operation) {
      case COSTS, QUADRATIC_COSTS, CLEAR_COSTS, CONSTANT, SENSE, START -> false;
      default -> true;
    };
  }

  private Runnable add(boolean rows, Request request, EditableSession session) {
    @Nullable Rational[] lower = request.bounds(NEGATIVE_INFINITY);
    @Nullable Rational[] upper = request.bounds(POSITIVE_INFINITY);
    requireEqualLengths(lower.length, upper.length);
    return () -> {
      for (int k = 0; k < lower.length; k++) {
        if (rows) {
          session.addRow("row#" + added++, lower[k], upper[k]);
        } else {
          session.addColumn("column#" + added++, lower[k], upper[k]);
        }
      }
    };
  }

  private static Runnable delete(boolean rows, Request request, EditableSession session) {
    int[] indices = indices(rows, request, session);
    Arrays.sort(indices);
    for (int k = 1; k < indices.length; k++) {
      if (indices[k] == indices[k - 1]) {
        throw new Refusal(indices[k] + " is named twice");
      }
    }
    return rows ? () -> session.deleteRows(indices) : () -> session.deleteColumns(indices);
  }

  private static Runnable bounds(boolean rows, Request request, EditableSession session) {
    int[] indices = indices(rows, request, session);
    @Nullable Rational[] lower = request.bounds(NEGATIVE_INFINITY);
    @Nullable Rational[] upper = request.bounds(POSITIVE_INFINITY);
    requireEqualLengths(indices.length, lower.length);
    requireEqualLengths(indices.length, upper.length);
    return () -> {
      for (int k = 0; k < indices.length; k++) {
        if (rows) {
          session.setRowBounds(indices[k], lower[k], upper[k]);
        } else {
          session.setColumnBounds(indices[k], lower[k], upper[k]);
        }
      }
    };
  }

  private static Runnable coefficients(Request request, EditableSession session) {
    int[] rows = indices(true, request, session);
    int[] columns = indices(false, request, session);
    Rational[] values = request.numbers();
    requireEqualLengths(rows.length, columns.length);
    requireEqualLengths(rows.length, values.length);
    return () -> {
      for (int k = 0; k < values.length; k++) {
        session.setCoefficient(rows[k], columns[k], values[k]);
      }
    };
  }

  private static Runnable costs(Request request, EditableSession session) {
    int[] columns = indices(false, request, session);
    Rational[] values = request.numbers();
    requireEqualLengths(columns.length, values.length);
    return () -> {
      for (int k = 0; k < values.length; k++) {
        session.setCost(columns[k], values[k]);
      }
    };
  }

  private static Runnable quadraticCosts(Request request, EditableSession session) {
    int[] first = indices(false, request, session);
    int[] second = indices(false, request, session);
    Rational[] values = request.numbers();
    requireEqualLengths(first.length, second.length);
    requireEqualLengths(first.length, values.length);
    return () -> {
      for (int k = 0; k < values.length; k++) {
        session.setQuadraticCost(first[k], second[k], values[k]);
      }
    };
  }

  private static Runnable start(Request request, EditableSession session) {
    BasisStatus[] columns = statuses(request);
    BasisStatus[] rows = statuses(request);
    if (columns.length == 0 && rows.length == 0) {
      return session::clearBasis;
    }
    if (columns.length != session.columnCount() || rows.length != session.rowCount()) {
      throw new Refusal(
          "the basis is for "
              + size(columns.length, rows.length)
              + ", and the LP has "
              + size(session.columnCount(), session.rowCount()));
    }
    return () -> session.setBasis(Basis.of(columns, rows));
  }

  private static String size(int columns, int rows) {
    return columns + " columns and " + rows + " rows";
  }

  private static BasisStatus[] statuses(Request request) {
    int[] codes = request.choices("basis status", Answer.BASIS_STATUSES.size());
    BasisStatus[] statuses = new BasisStatus[codes.length];
    for (int k = 0; k < codes.length; k++) {
      statuses[k] = Answer.BASIS_STATUSES.get(codes[k]);
    }
    return statuses;
  }

  private static int[] indices(boolean rows, Request request, EditableSession session) {
    return rows
        ? request.choices("row", session.rowCount())
        : request.choices("column", session.columnCount());
  }
}
