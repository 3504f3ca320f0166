package io.quadflux.interior.program;

import io.quadflux.arith.SparseLines;
import java.util.Arrays;

/** The power of two in which a method measures each variable, and the objective. */
public final class Units {
  /** Each pass of Ruiz's method halves the distance, in bits, from equilibrium. */
  private static final int PASSES = 8;

  /** A nonlinear function is scaled down until no derivative at the start exceeds 2^this... */
  private static final int STEEPEST = 6;

  /** ...but by no more than these bits: the start may be far from typical. */
  private static final int MOST_FLATTENING = 26;

  /** A bound beyond this stands in for infinity, and says nothing of the values. */
  private static final double STAND_IN = 1e9;

  private final int[] exponents;
  private final int objective;

  private Units(int[] exponents, int objective) {
    this.exponents = exponents;
    this.objective = objective;
  }

  /** The units that change nothing. */
  public static Units none(SmoothProgram<?> program) {
    return new Units(new int[program.box().count()], 0);
  }

  /**
   * For a nonlinear program that has been differentiated at its start (Wächter and Biegler, 2006).
   */
  public static Units ofSlopes(SmoothProgram<?> program) {
    int n = program.columnCount();
    int[] exponents = new int[program.box().count()];
    SparseLines<?> jacobian = program.jacobian();
    int objective = 0;
    for (int j = 0; j < n; j++) {
      objective = Math.max(objective, excess(program.gradient().approximations()[j]));
      for (int k = jacobian.start(j); k < jacobian.end(j); k++) {
        int row = n + jacobian.indices()[k];
        exponents[row] = Math.max(exponents[row], excess(jacobian.values().approximations()[k]));
      }
    }
    return new Units(exponents, objective);
  }

  private static int excess(double slope) {
    return Math.min(Math.getExponent(slope) - STEEPEST, MOST_FLATTENING);
  }

  /**
   * For an LP or a QP: the largest entry of each row and column of A comes near one (Ruiz, 2001),
   * and so do the typical right-hand side and the typical cost, since regularisation is absolute.
   */
  public static Units ofEntries(QuadraticFunctions<?> program) {
    double[] logs = new double[program.box().count()];
    for (int pass = 0; pass < PASSES; pass++) {
      equilibrate(program.jacobian(), logs, pass < PASSES / 2);
    }
    double level = typicalLevel(program.box(), logs);
    int[] exponents = new int[logs.length];
    Arrays.setAll(exponents, j -> (int) Math.round(logs[j] + level));
    return new Units(exponents, (int) Math.round(typicalCost(program, exponents)));
  }

  /** The first passes take geometric means, which undo units that are far apart. */
  private static void equilibrate(SparseLines<?> matrix, double[] logs, boolean geometric) {
    int n = matrix.count();
    double[] most = new double[logs.length];
    double[] sums = new double[logs.length];
    int[] counts = new int[logs.length];
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    for (int j = 0; j < n; j++) {
      for (int k = matrix.start(j); k < matrix.end(j); k++) {
        int row = n + matrix.indices()[k];
        double log = Math.getExponent(matrix.values().approximations()[k]) + logs[j] - logs[row];
        most[j] = Math.max(most[j], log);
        most[row] = Math.max(most[row], log);
        sums[j] += log;
        sums[row] += log;
        counts[j]++;
        counts[row]++;
      }
    }
    for (int j = 0; j < logs.length; j++) {
      if (counts[j] > 0) {
        logs[j] += (j < n ? -0.5 : 0.5) * (geometric ? sums[j] / counts[j] : most[j]);
      }
    }
  }

  /** The mean exponent of the bounds that keep a variable from zero, or else of the others. */
  private static double typicalLevel(Box<?> box, double[] logs) {
    double sum = 0;
    int count = 0;
    for (int j = 0; j < logs.length; j++) {
      double level = Math.max(box.bound(j, 1), -box.bound(j, -1));
      if (level > 0) {
        sum += Math.getExponent(level) - logs[j];
        count++;
      }
    }
    for (int j = 0, found = count; j < logs.length && found == 0; j++) {
      double reach = Math.min(-box.bound(j, 1), box.bound(j, -1));
      reach = reach == 0 ? Math.max(-box.bound(j, 1), box.bound(j, -1)) : reach;
      if (reach > 0 && reach < STAND_IN) {
        sum += Math.getExponent(reach) - logs[j];
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  /** The mean exponent of the larger of each column's cost and curvature. */
  private static double typicalCost(QuadraticFunctions<?> program, int[] exponents) {
    SparseLines<?> hessian = program.hessian();
    double sum = 0;
    int count = 0;
    for (int j = 0; j < hessian.count(); j++) {
      int diagonal = hessian.find(j, j);
      double curved = diagonal < 0 ? 0 : Math.abs(hessian.values().approximations()[diagonal]);
      double slope =
          Math.max(Math.abs(program.costs().approximations()[j]), Math.scalb(curved, exponents[j]));
      if (slope > 0) {
        sum += Math.getExponent(slope) + exponents[j];
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  /** The exponent of a variable's unit. */
  public int of(int variable) {
    return exponents[variable];
  }

  /** The exponent of the objective's unit. */
  public int ofObjective() {
    return objective;
  }

  /** The exponent of the unit of a variable's multiplier. */
  public int ofPrice(int variable) {
    return objective - exponents[variable];
  }
}
