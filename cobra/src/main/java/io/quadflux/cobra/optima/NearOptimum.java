package io.quadflux.cobra.optima;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Interval;
import io.quadflux.cobra.network.Prices;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Confines an LP to the fluxes whose objective is near its optimum. */
public final class NearOptimum {
  private NearOptimum() {}

  /**
   * Returns a program with its objective within (1 − fraction)|Z₀| of the optimum Z₀. Z₀ is known
   * only to the tolerance, and a demand beyond the true one would be infeasible, so the objective
   * always gets that much room.
   *
   * @param whole the LP that the origin solves, with a last row, there already or added, that is
   *     free and repeats the objective without its constant
   */
  public static LinearProgram confine(LinearProgram whole, Solution origin, Rational fraction) {
    Rational loss = Rational.ONE.subtract(fraction).multiply(origin.objective().abs());
    LinearProgram program = loss.isZero() ? optimalFace(whole, origin) : whole;
    Rational best = origin.objective().subtract(program.objectiveConstant());
    Rational doubt = best.abs().multiply(origin.tolerance());
    Rational room = loss.compareTo(doubt) > 0 ? loss : doubt;
    int row = program.rowCount() - 1;
    return program.sense() == Sense.MAXIMIZE
        ? program.withRowBounds(row, best.subtract(room), null)
        : program.withRowBounds(row, null, best.add(room));
  }

  /**
   * By complementary slackness, whatever has a price stays at its bound in every optimum. Fixing it
   * there describes the optima without the rounded Z₀, so a flux that must be zero comes out zero.
   */
  private static LinearProgram optimalFace(LinearProgram whole, Solution origin) {
    LinearProgram program = origin.program();
    List<Rational> prices = ((Evidence.Optimum) origin.evidence().orElseThrow()).dual();
    LinearProgram.Builder face = whole.toBuilder();
    for (int j = 0; j < program.columnCount(); j++) {
      Rational price = Prices.ofColumn(origin, j, program.cost(j), prices);
      Rational bound = activeBound(origin, price, Interval.ofColumn(program, j));
      if (bound != null) {
        face.columnBounds(program.columnName(j), bound, bound);
      }
    }
    for (int i = 0; i < program.rowCount(); i++) {
      Interval sides = new Interval(program.rowLower(i), program.rowUpper(i));
      Rational bound = activeBound(origin, prices.get(i), sides);
      if (bound != null) {
        face.rowBounds(program.rowName(i), bound, bound);
      }
    }
    return face.build();
  }

  /** Returns the bound that a price leans on, or null if the price could be rounding. */
  private static @Nullable Rational activeBound(Solution origin, Rational price, Interval bounds) {
    if (price.abs().compareTo(origin.tolerance()) <= 0) {
      return null;
    }
    boolean gainsByRising = (price.signum() > 0) == (origin.program().sense() == Sense.MAXIMIZE);
    return gainsByRising ? bounds.upper() : bounds.lower();
  }
}
