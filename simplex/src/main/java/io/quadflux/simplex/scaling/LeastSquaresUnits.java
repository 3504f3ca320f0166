package io.quadflux.simplex.scaling;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.simplex.program.Bounds;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Units for a program whose numbers lie hundreds of bits apart. They bring the logarithms of the
 * entries, the costs and the bounds nearest to zero in the least-squares sense (after Curtis and
 * Reid, 1972), which undoes any choice of units exactly. Equilibration looks at the entries alone,
 * and can leave values beyond the range of the doubles that the simplex method steers by.
 */
final class LeastSquaresUnits {
  /** These units are tried on a program with a number beyond 2^±this... */
  private static final int WIDE = 110;

  /** ...and taken if they bring all within 2^±this. A stray number would only distort them. */
  private static final int NARROW = 30;

  /** Sweeps end once no unit moves by this many bits, or after so many of them. */
  private static final double SETTLED = 0.01;

  private static final int SWEEPS = 300;

  /** A bound counts for this much of an entry: it may be a mere stand-in for infinity. */
  private static final double BOUND_WEIGHT = 0.25;

  private final NumericProgram<?> program;
  private final float[] logs;

  /** For each variable, and last for the objective. */
  private final double[] units;

  /**
   * What the bounds of each variable add to the weighted sum of its wishes, and to their weight.
   */
  private final double[] boundSums;

  private final double[] boundWeights;

  private LeastSquaresUnits(NumericProgram<?> program, float[] logs) {
    this.program = program;
    this.logs = logs;
    units = new double[program.variableCount() + 1];
    boundSums = new double[units.length];
    boundWeights = new double[units.length];
    Bounds<?> bounds = program.bounds();
    for (int j = 0; j < program.variableCount(); j++) {
      addBound(j, bounds.hasLower(j), bounds.lowerValues());
      addBound(j, bounds.hasUpper(j), bounds.upperValues());
    }
  }

  /** The exponent of each variable's unit; null if the range is ordinary, or not due to units. */
  static int @Nullable [] of(NumericProgram<?> program, float[] logs) {
    if (farthest(program, logs, new double[program.variableCount() + 1]) <= WIDE) {
      return null;
    }
    LeastSquaresUnits fit = new LeastSquaresUnits(program, logs);
    double moved = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < SWEEPS && moved > SETTLED; sweep++) {
      moved = Math.max(fit.adjust(true), fit.adjust(false));
    }
    int[] exponents = new int[program.variableCount()];
    Arrays.setAll(exponents, j -> (int) Math.round(fit.units[j]));
    return farthest(program, logs, fit.units) <= NARROW ? exponents : null;
  }

  /** How many bits from one the farthest entry, cost or bound lies in the given units. */
  private static double farthest(NumericProgram<?> program, float[] logs, double[] units) {
    SparseLines<?> columns = program.columns();
    Bounds<?> bounds = program.bounds();
    double farthest = 0;
    for (int j = 0; j < program.variableCount(); j++) {
      for (int k = columns.start(j); k < columns.end(j); k++) {
        double row = units[program.columnCount() + columns.indices()[k]];
        farthest = Math.max(farthest, Math.abs(logs[k] + units[j] - row));
      }
      farthest = Math.max(farthest, bits(program.costs(), j, units[units.length - 1] - units[j]));
      farthest =
          Math.max(farthest, bounds.hasLower(j) ? bits(bounds.lowerValues(), j, units[j]) : 0);
      farthest =
          Math.max(farthest, bounds.hasUpper(j) ? bits(bounds.upperValues(), j, units[j]) : 0);
    }
    return farthest;
  }

  private static double bits(Vector<?> values, int j, double unit) {
    return values.approximations()[j] == 0 ? 0 : Math.abs(Logarithms.of(values, j) - unit);
  }

  private void addBound(int j, boolean present, Vector<?> values) {
    if (present && values.approximations()[j] != 0) {
      boundSums[j] += BOUND_WEIGHT * Logarithms.of(values, j);
      boundWeights[j] += BOUND_WEIGHT;
    }
  }

  /**
   * Gives the columns, or the rows and the objective, their best units; returns the largest move.
   */
  private double adjust(boolean columnsMove) {
    double[] sums = boundSums.clone();
    double[] weights = boundWeights.clone();
    SparseLines<?> columns = program.columns();
    int n = program.columnCount();
    for (int j = 0; j < n; j++) {
      for (int k = columns.start(j); k < columns.end(j); k++) {
        link(j, n + columns.indices()[k], logs[k], sums, weights);
      }
      if (program.costs().approximations()[j] != 0) {
        link(j, units.length - 1, Logarithms.of(program.costs(), j), sums, weights);
      }
    }
    double moved = 0;
    for (int j = columnsMove ? 0 : n; j < (columnsMove ? n : units.length); j++) {
      if (weights[j] > 0) {
        moved = Math.max(moved, Math.abs(sums[j] / weights[j] - units[j]));
        units[j] = sums[j] / weights[j];
      }
    }
    return moved;
  }

  /** An entry wants its row's unit to be its own logarithm above its column's. */
  private void link(int column, int row, float log, double[] sums, double[] weights) {
    sums[column] += units[row] - log;
    sums[row] += units[column] + log;
    weights[column]++;
    weights[row]++;
  }
}
