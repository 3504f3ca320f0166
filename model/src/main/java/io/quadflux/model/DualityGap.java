package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * By how much an LP's objective could still improve: the sum of each multiplier times its level's
 * distance from the bound that it leans on, over 1 + the objective's size. The dual error misses a
 * tiny multiplier on a variable that can move far; this does not.
 *
 * <p>Noise times a distant bound means nothing, so each multiplier has a <em>significance</em>, and
 * the error is the least T for which those of significance above T leave a gap of at most T.
 * Significance is a multiplier's ratio to its own terms, times the {@link CostInfluence} of those
 * terms. On an absent bound the gap has no limit, and the ratio is to the largest cost or dual. A
 * row's is at most its relative distance from its bound. All this is done on binary exponents.
 */
final class DualityGap {
  /** Rounding errors add up to some thousand times the tolerance, and are still noise. */
  private static final int MARGIN = 14;

  /** The gap is an estimate, so its terms need few digits. */
  private static final int DIGITS = 6;

  /** The distance is null where the bound is absent. */
  private record Term(
      Quantities multipliers, int k, @Nullable Rational distance, int significance) {}

  private final LinearProgram program;
  private final List<Quantities> levels;
  private final List<Quantities> multipliers;
  private final int largestPrice;

  /** Each list has the columns' quantities, and then the rows'. */
  DualityGap(LinearProgram program, List<Quantities> levels, List<Quantities> multipliers) {
    this.program = program;
    this.levels = levels;
    this.multipliers = multipliers;
    largestPrice = Math.max(largest(program.objective.costs), largest(multipliers.get(1).values()));
  }

  private static int largest(Rational[] values) {
    int largest = Rational.ZERO.binaryExponent();
    for (Rational value : values) {
      largest = Math.max(largest, value.binaryExponent());
    }
    return largest;
  }

  /** The error, if it exceeds the largest of the others, and so can decide a verdict. */
  Optional<WorstError> above(Rational floor, Rational objectiveSize) {
    if (Arrays.stream(program.objective.costs).allMatch(Rational::isZero)) {
      return Optional.empty(); // Every feasible point is optimal.
    }
    List<Term> terms = terms(floor, null);
    if (!terms.isEmpty()) {
      terms = terms(floor, new CostInfluence(program, multipliers.get(0), multipliers.get(1)));
    }
    if (terms.isEmpty()) {
      return Optional.empty();
    }
    terms.sort(Comparator.comparingInt(Term::significance).reversed());
    Rational error = leastTolerance(terms, objectiveSize.add(Rational.ONE).round(DIGITS));
    WorstError gap = new WorstError("gap", floor);
    gap.offer(error, terms.get(0).multipliers().axis(), terms.get(0).k());
    return error.compareTo(floor) > 0 ? Optional.of(gap) : Optional.empty();
  }

  /** The terms that are more significant than the floor; with null, all terms count in full. */
  private List<Term> terms(Rational floor, @Nullable CostInfluence influence) {
    List<Term> terms = new ArrayList<>();
    for (int side = 0; side < multipliers.size(); side++) {
      Rational[] values = multipliers.get(side).values();
      for (int k = 0; k < values.length; k++) {
        Term term = values[k].isZero() ? null : term(side == 1, k, influence);
        if (term != null && term.significance() >= floor.binaryExponent() - 2) {
          terms.add(term);
        }
      }
    }
    return terms;
  }

  private @Nullable Term term(boolean isRow, int k, @Nullable CostInfluence influence) {
    Quantities prices = multipliers.get(isRow ? 1 : 0);
    Quantities point = levels.get(isRow ? 1 : 0);
    Rational bound = prices.boundLeanedOn(k);
    if (point.values()[k].equals(bound)) {
      return null;
    }
    int size = prices.values()[k].binaryExponent();
    if (bound == null) {
      return new Term(
          prices, k, null, size - Math.max(largestPrice, prices.largestTerm(k)) - MARGIN);
    }
    Rational distance = DotProducts.addUnreduced(point.values()[k], bound.negate()).abs();
    int significance = size - prices.largestTerm(k);
    if (influence != null) {
      significance += isRow ? influence.ofRow(k) : influence.ofColumn(k);
    }
    if (isRow) {
      int slack = distance.binaryExponent() - Math.max(0, point.largestTerm(k));
      significance = Math.min(significance, slack);
    }
    return new Term(prices, k, distance, significance - MARGIN);
  }

  /** Takes in terms, the most significant first, for as long as that lowers the error. */
  private static Rational leastTolerance(List<Term> terms, Rational scale) {
    Rational least = Rational.ONE.scalb(terms.get(0).significance());
    Rational gap = Rational.ZERO;
    for (int t = 0; t < terms.size(); t++) {
      Term term = terms.get(t);
      if (term.distance() == null) {
        break;
      }
      Rational multiplier = term.multipliers().values()[term.k()].abs().round(DIGITS);
      gap = gap.add(multiplier.multiply(term.distance().round(DIGITS))).round(DIGITS);
      Rational share = gap.divideUnreduced(scale);
      if (share.compareTo(least) >= 0) {
        break;
      }
      Rational next =
          t + 1 < terms.size()
              ? Rational.ONE.scalb(terms.get(t + 1).significance())
              : Rational.ZERO;
      least = share.compareTo(next) > 0 ? share : next;
    }
    return least;
  }
}
