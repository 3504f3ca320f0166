package io.quadflux.simplex.tableau;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.lu.SparseLu;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.program.Conversion;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;

/**
 * Wilkinson's iterative refinement of solves with the basis, in an arithmetic of at most double
 * precision. Residuals are accumulated in twice double precision (Ogita, Rump and Oishi, "Accurate
 * sum and dot product", 2005).
 */
final class SolveRefiner<S> {
  /** A basis that needs more rounds than these is too ill-conditioned for them to help. */
  private static final int ROUNDS = 3;

  /** After a correction this small beside the solution, the next would change no digit. */
  private static final double CONVERGED = 1e-9;

  private final SparseLines<S> columns;
  private final Partition partition;
  private final SparseLu<S> lu;
  private final SparseVector<S> correction;
  private final double[] rightSide;
  private final double[] sums;
  private final double[] errors;

  SolveRefiner(NumericProgram<S> program, Partition partition, SparseLu<S> lu) {
    this.columns = program.columns();
    this.partition = partition;
    this.lu = lu;
    correction = new SparseVector<>(program.field(), program.rowCount());
    rightSide = new double[program.rowCount()];
    sums = new double[program.rowCount()];
    errors = new double[program.rowCount()];
  }

  /** Whether the field's numbers are their own approximations. */
  static boolean suits(Field<?> field) {
    return field.precision() <= Conversion.DOUBLE_PRECISION;
  }

  /** Keeps the right-hand side of the solve to come. */
  void remember(SparseVector<S> vector) {
    System.arraycopy(vector.values().approximations(), 0, rightSide, 0, rightSide.length);
  }

  void rememberUnit(int index) {
    Arrays.fill(rightSide, 0);
    rightSide[index] = 1;
  }

  /** Refines the x of B x = b. */
  void refineRight(SparseVector<S> x) {
    refine(x, false);
  }

  /** Refines the y of Bᵀ y = c. */
  void refineLeft(SparseVector<S> y) {
    refine(y, true);
  }

  private void refine(SparseVector<S> solution, boolean transposed) {
    for (int round = 0; round < ROUNDS; round++) {
      System.arraycopy(rightSide, 0, sums, 0, sums.length);
      Arrays.fill(errors, 0);
      double[] values = solution.values().approximations();
      for (int slot = 0; slot < sums.length; slot++) {
        if (transposed) {
          deductDot(slot, values);
        } else if (values[slot] != 0) {
          deductColumn(slot, values[slot]);
        }
      }
      if (correct(solution, transposed) <= CONVERGED * solution.largest()) {
        return;
      }
    }
  }

  private void deductColumn(int slot, double value) {
    int variable = partition.basic(slot);
    double[] entries = columns.values().approximations();
    for (int k = columns.start(variable), end = columns.end(variable); k < end; k++) {
      deduct(columns.indices()[k], entries[k], value);
    }
  }

  private void deductDot(int slot, double[] y) {
    int variable = partition.basic(slot);
    double[] entries = columns.values().approximations();
    for (int k = columns.start(variable), end = columns.end(variable); k < end; k++) {
      deduct(slot, entries[k], y[columns.indices()[k]]);
    }
  }

  private void deduct(int i, double left, double right) {
    double product = left * right;
    double sum = sums[i] - product;
    double part = sum - sums[i];
    errors[i] += (sums[i] - (sum - part)) - (product + part) - Math.fma(left, right, -product);
    sums[i] = sum;
  }

  /** Solves for the residual, scaled up so that the solve drops none of it, and adds the result. */
  private double correct(SparseVector<S> solution, boolean transposed) {
    double largest = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += errors[i];
      largest = Math.max(largest, Math.abs(sums[i]));
    }
    if (!(largest >= Double.MIN_NORMAL && largest < Double.POSITIVE_INFINITY)) {
      return 0;
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    correction.clear();
    for (int i = 0; i < sums.length; i++) {
      if (sums[i] != 0) {
        correction.values().setDouble(i, sums[i] / unit);
        correction.list(i);
      }
    }
    if (transposed) {
      lu.leftSolve(correction);
    } else {
      lu.rightSolve(correction);
    }
    double[] values = solution.values().approximations();
    for (int k = 0; k < correction.count(); k++) {
      int i = correction.indices()[k];
      solution.values().setDouble(i, values[i] + unit * correction.values().approximations()[i]);
    }
    solution.listNonzeros();
    return unit * correction.largest();
  }
}
