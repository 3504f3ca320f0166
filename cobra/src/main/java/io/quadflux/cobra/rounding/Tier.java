package io.quadflux.cobra.rounding;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows whose multipliers are above some level, where these rows form a closed pool: in each
 * column their terms all but cancel, or else the column is held at zero.
 *
 * <p>A carrier that leaks by δ and has no source gets multipliers of about 1/δ, and its forms are
 * such a pool. A trace nutrient has huge multipliers too, but its supply keeps the pool open.
 *
 * @param rows the pool
 * @param columns those in which the pool's terms all but cancel
 */
record Tier(BitSet rows, List<Integer> columns) {
  /** Duals under 2 to this power times the largest cost are ordinary prices. */
  private static final int HUGE_EXPONENT = 10;

  /** Loose, because each huge multiplier has an ordinary price added to it. */
  private static final double CANCELLED = 1e-2;

  /** The ratio of one level to the next. */
  private static final double LEVEL_STEP = 4;

  /** Multipliers this far under the largest are beyond the digits of a solution. */
  private static final double LOWEST_LEVEL = 1e-40;

  /** The closed pools of a solution, smallest first. Ordinary duals cost one look at each. */
  static List<Tier> of(Solution solution) {
    LinearProgram lp = solution.program();
    Evidence evidence = solution.evidence().orElseThrow();
    if (evidence instanceof Evidence.Infeasibility proof) {
      return of(lp, proof.farkas(), 1);
    }
    if (evidence instanceof Evidence.Optimum optimum && areHuge(optimum.dual(), lp)) {
      return of(lp, optimum.dual(), lp.sense() == Sense.MINIMIZE ? 1 : -1);
    }
    return List.of();
  }

  /** With the given sign, a positive multiplier prices a lower bound. */
  private static List<Tier> of(LinearProgram lp, List<Rational> multipliers, int sign) {
    int exponent = largestExponent(multipliers);
    double[] y = new double[lp.rowCount()];
    for (int i = 0; i < y.length; i++) {
      Rational multiplier = multipliers.get(i);
      y[i] = multiplier.isZero() ? 0 : sign * multiplier.scalb(-exponent).doubleValue();
    }
    double[] terms = new double[lp.entryCount()];
    for (int k = 0; k < terms.length; k++) {
      double weight = y[lp.entryRow(k)];
      terms[k] = weight == 0 ? 0 : weight * lp.entryValue(k).doubleValue();
    }
    List<Tier> tiers = new ArrayList<>();
    BitSet rows = new BitSet();
    for (double level = 1; level > LOWEST_LEVEL; level /= LEVEL_STEP) {
      int before = rows.cardinality();
      for (int i = rows.nextClearBit(0); i < y.length; i = rows.nextClearBit(i + 1)) {
        if (Math.abs(y[i]) >= level) {
          if (!isZero(y[i] > 0 ? lp.rowLower(i) : lp.rowUpper(i))) {
            return tiers;
          }
          rows.set(i);
        }
      }
      Tier tier = rows.cardinality() > before ? ifClosed(lp, terms, rows) : null;
      if (tier != null) {
        tiers.add(tier);
      }
    }
    return tiers;
  }

  private static @Nullable Tier ifClosed(LinearProgram lp, double[] terms, BitSet rows) {
    List<Integer> cancelling = new ArrayList<>();
    for (int j = 0; j < lp.columnCount(); j++) {
      double sum = 0;
      double size = 0;
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        if (rows.get(lp.entryRow(k))) {
          sum += terms[k];
          size += Math.abs(terms[k]);
        }
      }
      if (Math.abs(sum) < CANCELLED * size) {
        cancelling.add(j);
      } else if (size != 0 && !isZero(sum < 0 ? lp.columnLower(j) : lp.columnUpper(j))) {
        return null;
      }
    }
    return new Tier((BitSet) rows.clone(), cancelling);
  }

  private static boolean areHuge(List<Rational> duals, LinearProgram lp) {
    List<Rational> costs = new ArrayList<>();
    for (int j = 0; j < lp.columnCount(); j++) {
      if (!lp.cost(j).isZero()) {
        costs.add(lp.cost(j));
      }
    }
    return !costs.isEmpty() && largestExponent(duals) >= largestExponent(costs) + HUGE_EXPONENT;
  }

  private static int largestExponent(List<Rational> values) {
    int largest = Integer.MIN_VALUE;
    for (Rational value : values) {
      if (!value.isZero()) {
        largest = Math.max(largest, value.binaryExponent());
      }
    }
    return largest;
  }

  private static boolean isZero(@Nullable Rational bound) {
    return bound != null && bound.isZero();
  }
}
