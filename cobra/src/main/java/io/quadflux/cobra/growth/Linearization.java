package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.network.UniqueNames;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model near a rate μ and fluxes v, as an LP that maximises the change δ of the rate.
 *
 * <p>Let s hold, for each flux, the slope in μ of the bound that it is nearest to, and r the same
 * for the rows. The fluxes x + δ s then meet the model at μ + δ, to first order, when x is within
 * the bounds at μ and A(μ) x + δ d within the rows' bounds, where d = A′(μ) v + A(μ) s − r. So the
 * LP is the model at μ with one more column, d, and a basis of either serves the other.
 */
final class Linearization {
  /**
   * Slopes are differences over about 10⁻⁸ μ. That leaves 32 of a coefficient's 40 digits, so that
   * in Quad d still obeys the conservation laws of A, and costs Newton's method nothing it needs.
   */
  private static final int DIFFERENCE_BITS = 27;

  /**
   * A slope under 2^this is what those digits leave of a zero, and would only spoil the scaling.
   */
  private static final int NOISE_BITS = -105;

  private final LinearProgram model;
  private final Rational[] boundSlopes;
  private final Rational[] column;

  /** A(μ) s − r, the part of d that the bounds cause. */
  private final double[] boundEffects;

  private final Rational rate;

  Linearization(Function<Rational, LinearProgram> programs, Rational rate, Rational[] fluxes) {
    int stepExponent = rate.binaryExponent() - DIFFERENCE_BITS;
    model = programs.apply(rate);
    LinearProgram ahead = programs.apply(rate.add(Rational.ONE.scalb(stepExponent)));
    this.rate = rate;
    boundSlopes = new Rational[fluxes.length];
    boundEffects = new double[model.rowCount()];
    Rational[] moved = new Rational[fluxes.length];
    for (int j = 0; j < fluxes.length; j++) {
      Rational shift =
          isNearerLower(fluxes[j], model.columnLower(j), model.columnUpper(j))
              ? change(model.columnLower(j), ahead.columnLower(j))
              : change(model.columnUpper(j), ahead.columnUpper(j));
      boundSlopes[j] = shift.scalb(-stepExponent);
      moved[j] = fluxes[j].add(shift);
      for (int k = model.columnStart(j); k < model.columnStart(j + 1) && !shift.isZero(); k++) {
        boundEffects[model.entryRow(k)] +=
            model.entryValue(k).multiply(boundSlopes[j]).doubleValue();
      }
    }
    Rational[] activities = model.rowActivities(fluxes);
    column = ahead.rowActivities(moved);
    for (int i = 0; i < column.length; i++) {
      Rational shift =
          isNearerLower(activities[i], model.rowLower(i), model.rowUpper(i))
              ? change(model.rowLower(i), ahead.rowLower(i))
              : change(model.rowUpper(i), ahead.rowUpper(i));
      boundEffects[i] -= shift.scalb(-stepExponent).doubleValue();
      Rational difference = column[i].subtract(activities[i]).subtract(shift);
      Rational slope = difference.scalb(-stepExponent);
      column[i] =
          slope.binaryExponent() < NOISE_BITS ? Rational.ZERO : slope.round(GrowthFormula.DIGITS);
    }
  }

  /** Returns the LP, with δ as its last column and between two limits. */
  LinearProgram program(Rational least, Rational most) {
    LinearProgram.Builder builder = model.toBuilder();
    String name = UniqueNames.ofColumns(model).claim("growth_rate_change");
    int change = builder.addColumn(name, Rational.ZERO, least, most);
    for (int i = 0; i < column.length; i++) {
      builder.entry(i, change, column[i]);
    }
    return builder.build().withObjective(Sense.MAXIMIZE, Map.of(change, Rational.ONE));
  }

  /**
   * Returns an optimum's δ, corrected to second order. Fluxes rise about in proportion to the rate,
   * so the true effect of the matrix is δ (1 + δ/μ) A′(μ) v. If the prices give the matrix the
   * share θ of the limit on growth, the change that uses up the same slack solves x + θ x²/μ = δ.
   * Without this, a step from slow growth overshoots far, into LPs that are slow to solve.
   */
  Rational correctedChange(Evidence.Optimum optimum) {
    double whole = 0;
    double fromBounds = 0;
    for (int i = 0; i < column.length; i++) {
      whole += optimum.dual().get(i).doubleValue() * column[i].doubleValue();
      fromBounds += optimum.dual().get(i).doubleValue() * boundEffects[i];
    }
    double share = 1 - fromBounds / whole;
    double root = Math.sqrt(1 + 4 * share * optimum.objective().doubleValue() / rate.doubleValue());
    return Double.isFinite(root)
        ? optimum.objective().multiply(Rational.shortestDecimal(2 / (1 + root)))
        : optimum.objective();
  }

  /** Returns x + δ s, the fluxes that an optimum of the LP predicts at μ + δ. */
  List<Rational> fluxes(Evidence.Optimum optimum) {
    return IntStream.range(0, boundSlopes.length)
        .mapToObj(j -> optimum.primal().get(j).add(optimum.objective().multiply(boundSlopes[j])))
        .toList();
  }

  /** Returns a basis of the LP, from one of the model or of an earlier linearisation. */
  Basis extend(Basis basis) {
    BasisStatus[] columns = new BasisStatus[boundSlopes.length + 1];
    Arrays.setAll(columns, j -> j < basis.columnCount() ? basis.column(j) : BasisStatus.AT_LOWER);
    return Basis.of(columns, rowsOf(basis));
  }

  /**
   * Returns a basis of the model, from an optimal one of the LP. If δ is basic, the row whose price
   * weighs most in it takes its place: that keeps the basis regular, and makes the prices a row of
   * its inverse, so that just above the optimum they are at once a Farkas vector.
   */
  Basis restrict(Basis basis, Evidence.Optimum optimum) {
    BasisStatus[] columns = new BasisStatus[boundSlopes.length];
    Arrays.setAll(columns, basis::column);
    BasisStatus[] rows = rowsOf(basis);
    if (basis.column(columns.length) == BasisStatus.BASIC) {
      int heaviest = 0;
      double most = 0;
      for (int i = 0; i < rows.length; i++) {
        double weight = Math.abs(optimum.dual().get(i).doubleValue() * column[i].doubleValue());
        if (weight > most) {
          most = weight;
          heaviest = i;
        }
      }
      rows[heaviest] = BasisStatus.BASIC;
    }
    return Basis.of(columns, rows);
  }

  private static BasisStatus[] rowsOf(Basis basis) {
    BasisStatus[] rows = new BasisStatus[basis.rowCount()];
    Arrays.setAll(rows, basis::row);
    return rows;
  }

  private static boolean isNearerLower(
      Rational value, @Nullable Rational lower, @Nullable Rational upper) {
    return upper == null || (lower != null && value.scalb(1).compareTo(lower.add(upper)) <= 0);
  }

  private static Rational change(@Nullable Rational from, @Nullable Rational to) {
    return from == null || to == null ? Rational.ZERO : to.subtract(from);
  }
}
