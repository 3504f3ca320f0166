package io.quadflux.refine.points;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.simplex.program.NumericProgram;

/**
 * Shows that a local optimum is global, for a QP that rounding of its data has left not quite
 * convex.
 *
 * <p>Let column j rest on a bound with the reduced cost z, and let a ≤ |z| / (u − l). Subtracting a
 * (x − l)(u − x) from the objective raises it nowhere within the bounds, and at the point keeps its
 * value and the sign of z. If the result is convex, the point minimises it, and so the objective
 * too (after Beck and Teboulle, 2000).
 */
final class Underestimate {
  /** The largest a, over the diagonal of Q, which gains twice that. */
  private static final Rational LARGEST_SHARE =
      Rational.shortestDecimal(Convexity.WRITTEN_MARGIN / 2);

  /** Short numbers keep an exact factorization cheap. Rounding to them stays inside the margin. */
  private static final int DIGITS = 3;

  private static final Rational MARGIN = Rational.decimal(99, -2);

  private Underestimate() {}

  /** The QP with the underestimate's Q; its linear part is left as it was. */
  static QuadraticProgram at(QuadraticProgram qp, Evidence.Optimum optimum) {
    LinearProgram lp = qp.linearPart();
    Rational[] x = optimum.primal().toArray(new Rational[0]);
    Rational[] products = qp.hessianProduct(x);
    Rational[] prices = lp.transposedProduct(optimum.dual().toArray(new Rational[0]));
    QuadraticProgram.Builder bent = QuadraticProgram.builder(lp);
    for (QuadraticProgram.Term term : qp.terms()) {
      int j = term.first();
      bent.term(j, term.second(), term.coefficient());
      if (j == term.second()) {
        Rational z = NumericProgram.minimised(lp, lp.cost(j).add(products[j]).subtract(prices[j]));
        Rational allowed = allowance(lp, j, x[j], z);
        Rational most = term.entry().abs().multiply(LARGEST_SHARE);
        bent.term(j, j, NumericProgram.minimised(lp, allowed.compareTo(most) < 0 ? allowed : most));
      }
    }
    return bent.build();
  }

  /** A little under |z| / (u − l), or zero unless x is exactly the bound on which z leans. */
  private static Rational allowance(LinearProgram lp, int j, Rational x, Rational z) {
    Rational lower = lp.columnLower(j);
    Rational upper = lp.columnUpper(j);
    if (lower == null
        || upper == null
        || lower.compareTo(upper) >= 0
        || x.compareTo(z.signum() > 0 ? lower : upper) != 0) {
      return Rational.ZERO;
    }
    return z.abs().multiply(MARGIN).divide(upper.subtract(lower)).round(DIGITS);
  }
}
