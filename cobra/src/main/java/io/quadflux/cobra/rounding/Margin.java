package io.quadflux.cobra.rounding;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Farkas sum in double, which spares a plainly infeasible LP the exact one. */
public final class Margin {
  /** Far more than the relative error of a sum of doubles. */
  private static final double ROUNDING = 1e-13;

  private double sum;
  private double size;
  private double error;

  private Margin() {}

  /** Whether the Farkas sum is plainly more than some part of its terms' magnitudes. */
  public static boolean exceeds(LinearProgram lp, List<Rational> farkas, double part) {
    double[] y = farkas.stream().mapToDouble(Rational::doubleValue).toArray();
    Margin margin = new Margin();
    for (int i = 0; i < y.length; i++) {
      margin.add(y[i], Math.abs(y[i]), lp.rowLower(i), lp.rowUpper(i));
    }
    for (int j = 0; j < lp.columnCount(); j++) {
      double z = 0;
      double terms = 0;
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        double weight = y[lp.entryRow(k)];
        double term = weight == 0 ? 0 : weight * lp.entryValue(k).doubleValue();
        z -= term;
        terms += Math.abs(term);
      }
      margin.add(z, terms, lp.columnLower(j), lp.columnUpper(j));
    }
    return margin.sum > part * margin.size + margin.error;
  }

  /** A multiplier that is lost in the rounding of its terms counts as zero. */
  private void add(
      double multiplier, double terms, @Nullable Rational lower, @Nullable Rational upper) {
    Rational bound = multiplier > 0 ? lower : upper;
    if (bound != null && Math.abs(multiplier) > ROUNDING * terms) {
      double level = bound.doubleValue();
      sum += multiplier * level;
      size += Math.abs(multiplier * level);
      error += ROUNDING * terms * Math.abs(level);
    }
  }
}
