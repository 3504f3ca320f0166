package io.quadflux.simplex.scaling;

import io.quadflux.arith.SparseLines;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.program.Tune;
import java.util.Arrays;

/**
 * Fourer's scaling (1982): rows and columns in turn are divided by the geometric mean of their
 * largest and smallest entries, and at last each column by its largest. All is done on logarithms,
 * which cannot overflow.
 */
final class GeometricMeans {
  /** Further passes hardly narrow the range of the entries. */
  private static final int PASSES = (int) Tune.d("sp", 0);

  /**
   * An entry counts as no smaller than 2^-this times the largest of its line, so that one tiny
   * entry does not push all others far from one.
   */
  private static final float SPREAD = (float) Tune.d("spread", 40);

  private static final int MODE = (int) Tune.d("sm", 3);

  private final SparseLines<?> columns;
  private final int columnCount;
  private final float[] logs;
  private final float[] rowUnits;
  private final float[] columnUnits;

  GeometricMeans(NumericProgram<?> program) {
    columns = program.columns();
    columnCount = program.columnCount();
    rowUnits = new float[program.rowCount()];
    columnUnits = new float[columnCount];
    logs = new float[program.entryCount()];
    double[] values = columns.values().approximations();
    for (int k = 0; k < logs.length; k++) {
      logs[k] = log2(values[k]);
    }
  }

  /** log2 |value| to within 0.09: the bits of a double, read as a fixed-point number. */
  private static float log2(double value) {
    return (float) (Double.doubleToRawLongBits(Math.abs(value)) * 0x1p-52 - Double.MAX_EXPONENT);
  }

  /** The exponent of each column's unit, then of each row's. */
  int[] exponents() {
    for (int pass = 0; pass < PASSES; pass++) {
      scaleRows(SPREAD);
      scaleColumns(SPREAD);
    }
    if (MODE == 0) {
      scaleColumns(0);
    }
    if (MODE == 1) {
      scaleRows(0);
    }
    if (MODE == 2) {
      scaleRows(0);
      scaleColumns(0);
    }
    if (MODE == 3) {
      scaleColumns(0);
      scaleRows(0);
    }
    int[] exponents = new int[columnCount + rowUnits.length];
    for (int j = 0; j < exponents.length; j++) {
      exponents[j] = Math.round(j < columnCount ? columnUnits[j] : rowUnits[j - columnCount]);
      exponents[j] =
          Math.min((int) Tune.d("emax", 1000), Math.max((int) Tune.d("emin", -1000), exponents[j]));
    }
    if (Tune.LOG) {
      int[] c = Arrays.copyOf(exponents, columnCount);
      int[] r = Arrays.copyOfRange(exponents, columnCount, exponents.length);
      Arrays.sort(c);
      Arrays.sort(r);
      String t = "exp";
      for (int q = 0; q <= 10 && c.length > 0 && r.length > 0; q++) {
        t += " " + c[(c.length - 1) * q / 10] + "/" + r[(r.length - 1) * q / 10];
      }
      Tune.log(t);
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
