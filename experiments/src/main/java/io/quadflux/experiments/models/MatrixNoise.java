package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.math.BigInteger;
import java.util.Random;

/** Multiplies each matrix entry that is no integer by 1 + 1e-6 u, with u uniform in [−1, 1]. */
final class MatrixNoise {
  /** u is a whole number over this, so that a decimal stays a decimal. */
  private static final int GRID = 1_000_000_000;

  /** log10 of 1e-6 over the grid. */
  private static final int UNIT = -15;

  private MatrixNoise() {}

  static LinearProgram of(LinearProgram program, long seed) {
    Random random = new Random(seed);
    LinearProgram.Builder builder =
        LinearProgram.builder(program.name())
            .sense(program.sense())
            .objectiveConstant(program.objectiveConstant());
    for (int i = 0; i < program.rowCount(); i++) {
      builder.addRow(program.rowName(i), program.rowLower(i), program.rowUpper(i));
    }
    for (int j = 0; j < program.columnCount(); j++) {
      builder.addColumn(
          program.columnName(j), program.cost(j), program.columnLower(j), program.columnUpper(j));
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        Rational entry = program.entryValue(k);
        if (!entry.denominator().equals(BigInteger.ONE)) {
          Rational change = Rational.decimal(random.nextInt(2 * GRID + 1) - (long) GRID, UNIT);
          entry = entry.multiply(Rational.ONE.add(change));
        }
        builder.entry(program.entryRow(k), j, entry);
      }
    }
    return builder.build();
  }
}
