package io.quadflux.simplex.scaling;

import io.quadflux.arith.SparseLines;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Divides each column by its largest entry, and then each row by its own. Where that leaves the
 * entries much smaller than they need be, because the rows came in units far apart, it starts over
 * from Fourer's geometric means (1982). All is done on logarithms, which cannot overflow.
 */
final class Equilibration {
  /** Further passes of geometric means hardly narrow the range of the entries. */
  private static final int PASSES = 4;

  /**
   * In a geometric mean an entry counts as no smaller than 2^-this times the largest of its line,
   * so that one tiny entry does not push all others far from one.
   */
  private static final float SPREAD = 40;

  /**
   * Geometric means cost iterations on ME models, whose small entries are small by nature. They are
   * used only if they raise the mean binary exponent of the entries by more than this.
   */
  private static final double WORTHWHILE = 2;

  private final SparseLines<?> columns;
  private final int columnCount;
  private final float[] logs;
  private final float[] rowUnits;
  private final float[] columnUnits;
  private final int @Nullable [] wideUnits;

  Equilibration(NumericProgram<?> program) {
    columns = program.columns();
    columnCount = program.columnCount();
    rowUnits = new float[program.rowCount()];
    columnUnits = new float[columnCount];
    logs = new float[program.entryCount()];
    for (int k = 0; k < logs.length; k++) {
      logs[k] = Logarithms.of(columns.values(), k);
    }
    wideUnits = LeastSquaresUnits.of(program, logs);
  }

  /** The exponent of each column's unit, then of each row's. */
  int[] exponents() {
    if (wideUnits != null) {
      return wideUnits;
    }
    double plainMean = equilibrate();
    int[] plain = rounded();
    if (plainMean >= -WORTHWHILE) {
      return plain;
    }
    Arrays.fill(columnUnits, 0);
    for (int pass = 0; pass < PASSES; pass++) {
      scaleRows(SPREAD);
      scaleColumns(SPREAD);
    }
    return equilibrate() > plainMean + WORTHWHILE ? rounded() : plain;
  }

  /** Returns the mean binary exponent of the entries afterwards. */
  private double equilibrate() {
    scaleColumns(0);
    scaleRows(0);
    double sum = 0;
    for (int j = 0; j < columnCount; j++) {
      for (int k = columns.start(j); k < columns.end(j); k++) {
        sum += logs[k] + columnUnits[j] - rowUnits[columns.indices()[k]];
      }
    }
    return sum / Math.max(1, logs.length - rowUnits.length);
  }

  private int[] rounded() {
    int[] exponents = new int[columnCount + rowUnits.length];
    for (int j = 0; j < exponents.length; j++) {
      exponents[j] = Math.round(j < columnCount ? columnUnits[j] : rowUnits[j - columnCount]);
    }
    return exponents;
  }

  private void scaleRows(float spread) {
    float[] least = new float[rowUnits.length];
    float[] most = new float[rowUnits.length];
    Arrays.fill(least, Float.POSITIVE_INFINITY);
    Arrays.fill(most, Float.NEGATIVE_INFINITY);
    for (int j = 0; j < columnCount; j++) {
      widenRows(j, least, most);
    }
    for (int i = 0; i < rowUnits.length; i++) {
      rowUnits[i] = centre(least[i], most[i], spread);
    }
  }

  private void widenRows(int j, float[] least, float[] most) {
    int[] rows = columns.indices();
    for (int k = columns.start(j); k < columns.end(j); k++) {
      float log = logs[k] + columnUnits[j];
      least[rows[k]] = log < least[rows[k]] ? log : least[rows[k]];
      most[rows[k]] = log > most[rows[k]] ? log : most[rows[k]];
    }
  }

  private void scaleColumns(float spread) {
    for (int j = 0; j < columnCount; j++) {
      columnUnits[j] = -columnCentre(j, spread);
    }
  }

  private float columnCentre(int j, float spread) {
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (int k = columns.start(j); k < columns.end(j); k++) {
      float log = logs[k] - rowUnits[columns.indices()[k]];
      least = log < least ? log : least;
      most = log > most ? log : most;
    }
    return centre(least, most, spread);
  }

  private static float centre(float least, float most, float spread) {
    return least > most ? 0 : (Math.max(least, most - spread) + most) / 2;
  }
}
