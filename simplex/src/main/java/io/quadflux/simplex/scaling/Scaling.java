package io.quadflux.simplex.scaling;

import io.quadflux.arith.SparseLines;
import io.quadflux.simplex.program.NumericProgram;

/**
 * The unit, a power of two, in which the scaled program measures each variable and the objective.
 *
 * <p>With exponents e for the variables and g for the objective, the scaled program has values v(j)
 * / 2^e(j), entries a(i,j) 2^(e(j) − e(n+i)), costs c(j) 2^(e(j) − g) and duals y(i) 2^(e(n+i) −
 * g).
 */
public final class Scaling {
  private final int[] exponents;
  private final int objectiveExponent;

  private Scaling(int[] exponents, int objectiveExponent) {
    this.exponents = exponents;
    this.objectiveExponent = objectiveExponent;
  }

  /** The scaling that changes nothing. */
  public static Scaling none(NumericProgram<?> program) {
    return new Scaling(new int[program.variableCount()], 0);
  }

  /** A scaling that brings the entries of a program near one. */
  public static Scaling of(NumericProgram<?> program) {
    int[] exponents = new Equilibration(program).exponents();
    double[] costs = program.costs().approximations();
    double sum = 0;
    int count = 0;
    for (int j = 0; j < costs.length; j++) {
      if (costs[j] != 0) {
        sum += Math.floor(Logarithms.of(program.costs(), j)) + exponents[j];
        count++;
      }
    }
    return new Scaling(exponents, count == 0 ? 0 : (int) Math.round(sum / count));
  }

  /** e(j). */
  public int exponent(int variable) {
    return exponents[variable];
  }

  /** g. */
  public int objectiveExponent() {
    return objectiveExponent;
  }

  /** The scaled copy of a program; its offset stays as it is. */
  public <S> NumericProgram<S> apply(NumericProgram<S> program) {
    NumericProgram<S> scaled = program.copy();
    for (int j = 0; j < exponents.length; j++) {
      if (j < program.columnCount()) {
        scaleColumn(scaled.columns(), j, program.columnCount());
      }
      if (exponents[j] != 0) {
        scaled.bounds().scalb(j, -exponents[j]);
      }
      if (scaled.costs().approximations()[j] != 0) {
        scaled.costs().scalb(j, exponents[j] - objectiveExponent);
      }
    }
    return scaled;
  }

  private <S> void scaleColumn(SparseLines<S> columns, int j, int columnCount) {
    for (int k = columns.start(j); k < columns.end(j); k++) {
      int exponent = exponents[j] - exponents[columnCount + columns.indices()[k]];
      if (exponent != 0) {
        columns.values().scalb(k, exponent);
      }
    }
  }
}
