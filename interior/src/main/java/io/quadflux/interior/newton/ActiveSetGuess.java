package io.quadflux.interior.newton;

import io.quadflux.interior.program.Box;
import io.quadflux.model.BasisStatus;

/**
 * Tells from an interior method's iterates which bounds will hold at the solution. On such a bound
 * the slack shrinks while the multiplier stays, and on any other the reverse (Tapia's indicator,
 * 1980). That needs no scale, as a comparison of the two would.
 */
public final class ActiveSetGuess {
  /** The trend is taken over a fall of the mean product by at least this factor. */
  private static final double FALL = 30;

  /** What the ratio z / s itself counts for beside its trend. */
  private static final double WEIGHT_OF_LEVEL = 0.15;

  private final Sides<?> sides;
  private double[] older = new double[0];
  private double[] newer = new double[0];
  private double newerProduct = Double.POSITIVE_INFINITY;

  /** Follows the given sides. */
  public ActiveSetGuess(Sides<?> sides) {
    this.sides = sides;
  }

  /** Takes note of an iterate. */
  public void observe() {
    double product = sides.meanProduct();
    if (product * FALL < newerProduct) {
      older = newer;
      newer = ratios();
      newerProduct = product;
    }
  }

  private double[] ratios() {
    double[] ratios = new double[sides.count()];
    double[] multipliers = sides.multipliers();
    double[] slacks = sides.slacks();
    for (int k = 0; k < ratios.length; k++) {
      // The bits of a double, read as a fixed-point number, are its logarithm to within 0.09.
      ratios[k] =
          Double.doubleToRawLongBits(multipliers[k] / slacks[k]) * 0x1p-52 - Double.MAX_EXPONENT;
    }
    return ratios;
  }

  /** The bound that each variable rests on; BASIC stands for all that lie between their bounds. */
  public BasisStatus[] statuses(Box<?> box) {
    BasisStatus[] statuses = new BasisStatus[box.count()];
    for (int j = 0; j < statuses.length; j++) {
      statuses[j] = box.isFixed(j) ? BasisStatus.AT_LOWER : BasisStatus.BASIC;
    }
    double[] ratios = ratios();
    for (int k = 0; k < ratios.length; k++) {
      double trend = older.length == 0 ? 0 : ratios[k] - older[k];
      int j = sides.variable(k);
      boolean rival = statuses[j] != BasisStatus.BASIC && ratios[k - 1] > ratios[k];
      if (trend + WEIGHT_OF_LEVEL * ratios[k] > 0 && !rival) {
        statuses[j] = sides.sign(k) > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
      }
    }
    return statuses;
  }
}
