package io.quadflux.refine.exact;

import static io.quadflux.model.BasisStatus.AT_UPPER;
import static io.quadflux.model.BasisStatus.BASIC;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The two linear systems of a basis, solved exactly.
 *
 * <p>A basic row only defines its own activity, so both systems live on the square matrix where the
 * basic columns cross the nonbasic rows. They share nothing that changes, and can run at once.
 */
final class BasisSystem {
  private final LinearProgram program;
  private final Basis basis;
  private final int[] columns;
  private final int[] rows;
  private final SparseRows byColumns;
  private final SparseRows byRows;
  private final Runnable checkpoint;

  private BasisSystem(
      LinearProgram program, Basis basis, int[] columns, int[] rows, Runnable checkpoint) {
    this.program = program;
    this.basis = basis;
    this.columns = columns;
    this.rows = rows;
    this.checkpoint = checkpoint;
    byColumns = crossing();
    byRows = byColumns.transpose();
  }

  /** Returns the systems, unless the basis has the wrong number of basic variables. */
  static Optional<BasisSystem> of(LinearProgram program, Basis basis, Runnable checkpoint) {
    int[] columns = indices(program.columnCount(), j -> basis.column(j) == BASIC);
    int[] rows = indices(program.rowCount(), i -> basis.row(i) != BASIC);
    return columns.length == rows.length
        ? Optional.of(new BasisSystem(program, basis, columns, rows, checkpoint))
        : Optional.empty();
  }

  /** The number of unknowns of each system. */
  int size() {
    return columns.length;
  }

  /** Returns the basic solution: x with every nonbasic variable on its bound. */
  Optional<Rational[]> vertex() {
    Rational[] x = new Rational[program.columnCount()];
    Arrays.setAll(x, j -> resting(basis.column(j), program.columnLower(j), program.columnUpper(j)));
    Rational[] activities = new Rational[program.rowCount()];
    Arrays.setAll(activities, i -> resting(basis.row(i), program.rowLower(i), program.rowUpper(i)));
    return primal(x, activities);
  }

  /** Completes x, given on nonbasic columns and else zero, so that nonbasic rows are as given. */
  Optional<Rational[]> primal(Rational[] x, Rational[] activities) {
    return complete(x, columns, activities, program.rowActivities(x), rows, byRows, byColumns);
  }

  /** Completes y, given on basic rows and else zero, so that Aᵀy is as given on basic columns. */
  Optional<Rational[]> dual(Rational[] y, Rational[] products) {
    return complete(y, rows, products, program.transposedProduct(y), columns, byColumns, byRows);
  }

  private Optional<Rational[]> complete(
      Rational[] given,
      int[] unknowns,
      Rational[] wanted,
      Rational[] reached,
      int[] equations,
      SparseRows matrix,
      SparseRows transpose) {
    Rational[] right = new Rational[equations.length];
    Arrays.setAll(right, k -> wanted[equations[k]].subtract(reached[equations[k]]));
    return new RationalSystem(matrix, transpose, checkpoint)
        .solve(right)
        .map(
            solved -> {
              Rational[] whole = given.clone();
              for (int k = 0; k < unknowns.length; k++) {
                whole[unknowns[k]] = solved[k];
              }
              return whole;
            });
  }

  /** A nonbasic variable rests on the bound that its status names, else the other, else at 0. */
  private static Rational resting(
      BasisStatus status, @Nullable Rational lower, @Nullable Rational upper) {
    Rational bound = (status == AT_UPPER && upper != null) || lower == null ? upper : lower;
    return status == BASIC || bound == null ? Rational.ZERO : bound;
  }

  private SparseRows crossing() {
    int[] places = new int[program.rowCount()];
    for (int k = 0; k < rows.length; k++) {
      places[rows[k]] = k;
    }
    int room = 0;
    for (int j : columns) {
      room += program.columnStart(j + 1) - program.columnStart(j);
    }
    int[] starts = new int[columns.length + 1];
    int[] at = new int[room];
    Rational[] values = new Rational[room];
    int count = 0;
    for (int c = 0; c < columns.length; c++) {
      for (int k = program.columnStart(columns[c]); k < program.columnStart(columns[c] + 1); k++) {
        if (basis.row(program.entryRow(k)) != BASIC) {
          at[count] = places[program.entryRow(k)];
          values[count++] = program.entryValue(k);
        }
      }
      starts[c + 1] = count;
    }
    return new SparseRows(starts, at, values);
  }

  private static int[] indices(int count, IntPredicate wanted) {
    int[] found = new int[count];
    int length = 0;
    for (int k = 0; k < count; k++) {
      if (wanted.test(k)) {
        found[length++] = k;
      }
    }
    return Arrays.copyOf(found, length);
  }
}
