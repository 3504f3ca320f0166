package io.quadflux.cli.serve;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import java.util.Arrays;
import java.util.List;

/**
 * The vectors that follow from a solution: Ax and c + Qx − Aᵀy. Unless the solution is a proof, its
 * last digits are rounded, and what they leave of a sum that cancels is written as zero.
 */
final class Products {
  /** Beside a sum's terms: well above the solution's rounding, and below the default tolerance. */
  static final double NOISE = 1e-28;

  private Products() {}

  static List<Rational> activities(LinearProgram lp, List<Rational> x, Rational tolerance) {
    double[] sizes = new double[lp.rowCount()];
    for (int j = 0; j < lp.columnCount(); j++) {
      if (!x.get(j).isZero()) {
        for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
          sizes[lp.entryRow(k)] += size(lp.entryValue(k), x.get(j));
        }
      }
    }
    return cleaned(lp.rowActivities(x.toArray(new Rational[0])), sizes, tolerance);
  }

  static List<Rational> reducedCosts(
      Problem problem, Evidence.Optimum optimum, Rational tolerance) {
    LinearProgram lp = problem.linearPart();
    List<Rational> y = optimum.dual();
    Rational[] sums = lp.transposedProduct(y.toArray(new Rational[0]));
    double[] sizes = new double[sums.length];
    for (int j = 0; j < sums.length; j++) {
      sums[j] = lp.cost(j).subtract(sums[j]);
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        sizes[j] += size(lp.entryValue(k), y.get(lp.entryRow(k)));
      }
    }
    if (problem instanceof QuadraticProgram qp) {
      Rational[] x = optimum.primal().toArray(new Rational[0]);
      Rational[] slopes = qp.hessianProduct(x);
      for (int j = 0; j < sums.length; j++) {
        sums[j] = sums[j].add(slopes[j]);
        for (int k = qp.hessianStart(j); k < qp.hessianStart(j + 1); k++) {
          sizes[j] += size(qp.hessianValue(k), x[qp.hessianRow(k)]);
        }
      }
    }
    return cleaned(sums, sizes, tolerance);
  }

  /** A sum, or zero if it is no more than the rounding of terms of this size. */
  static Rational withoutNoise(Rational sum, double size, Rational tolerance) {
    double noise = Math.min(NOISE, tolerance.doubleValue()) * size;
    return Double.isFinite(size) && Math.abs(sum.doubleValue()) < noise ? Rational.ZERO : sum;
  }

  private static double size(Rational entry, Rational factor) {
    return Math.abs(entry.doubleValue() * factor.doubleValue());
  }

  private static List<Rational> cleaned(Rational[] sums, double[] sizes, Rational tolerance) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] = withoutNoise(sums[k], sizes[k], tolerance);
    }
    return Arrays.asList(sums);
  }
}
