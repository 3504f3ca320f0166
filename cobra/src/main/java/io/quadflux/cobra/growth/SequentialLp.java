package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on the growth rate, each step an LP of a {@link Linearization}. Once the steps
 * have settled, the model itself is solved just below and just above the estimate. Where they do
 * not settle, or the estimate proves wrong, bisection narrows the bracket before the next attempt.
 */
public final class SequentialLp {
  /** Convergence takes about five steps, so many more mean a cycle between two vertices. */
  private static final int MOST_STEPS = 12;

  /** After this many attempts, bisection finishes alone. */
  private static final int MOST_ATTEMPTS = 3;

  private static final int BISECTIONS_BETWEEN_ATTEMPTS = 3;

  /** A basis from a rate this many times lower takes more pivots than a presolved cold start. */
  private static final double FARTHEST_WARM_START = 3;

  /** A rate, with a basis of the model there. */
  private record Estimate(Rational rate, @Nullable Basis basis) {}

  /** Fluxes at a rate, from which those at another are guessed in proportion. */
  private record Point(Rational rate, List<Rational> fluxes) {
    Rational[] scaledTo(Rational other) {
      Rational factor = other.divide(rate).round(GrowthFormula.DIGITS);
      return fluxes.stream()
          .map(flux -> flux.multiply(factor).round(GrowthFormula.DIGITS))
          .toArray(Rational[]::new);
    }
  }

  private final Bracket bracket;
  private final Bisection bisection;

  /** Prepares to close a bracket. */
  public SequentialLp(Bracket bracket) {
    this.bracket = bracket;
    this.bisection = new Bisection(bracket);
  }

  /** Searches from a lowest rate up, and first tries a rate and basis that fitted a like model. */
  public void search(Rational min, Rational likely, Basis start) {
    bracket.test(likely, start);
    search(min);
  }

  /** Searches from a lowest rate up. */
  public void search(Rational min) {
    if (bracket.feasible().isEmpty() && !bracket.hasGivenUp()) {
      findGrowth(min);
    }
    for (int attempt = 0; bracket.isOpen(); attempt++) {
      if (attempt < MOST_ATTEMPTS) {
        converge().ifPresent(this::confirm);
      }
      for (int k = 0; k < BISECTIONS_BETWEEN_ATTEMPTS && bracket.isOpen(); k++) {
        bisection.step();
      }
    }
  }

  /** Fluxes near the lower end are mostly maintenance, and say little about faster growth. */
  void findGrowth(Rational min) {
    Rational first = Rates.between(min, bracket.ceiling(), 1);
    bracket.test(first, null);
    if (bracket.feasible().isEmpty() && !bracket.hasGivenUp()) {
      bracket.test(Rates.between(min, first, 4), null);
    }
    bisection.findGrowth(min);
  }

  private Optional<Estimate> converge() {
    Rational rate = bracket.lower();
    Point known = new Point(rate, feasiblePoint(bracket.best().orElseThrow()));
    Rational lastRate = rate;
    Basis basis = bracket.bestBasis();
    double lastChange = 0;
    for (int step = 0; step < MOST_STEPS && bracket.isOpen(); step++) {
      Linearization near = new Linearization(bracket::programAt, rate, known.scaledTo(rate));
      Rational most = bracket.upper().subtract(rate);
      LinearProgram program = near.program(bracket.lower().subtract(rate), most);
      boolean isFar = rate.doubleValue() > FARTHEST_WARM_START * lastRate.doubleValue();
      Basis start = basis == null || isFar ? null : near.extend(basis);
      Solution solution = bracket.explore(rate, program, start);
      if (solution.status() == Status.OPTIMAL
          && solution.evidence().orElseThrow() instanceof Evidence.Optimum optimum) {
        basis = solution.basis().orElse(null);
        // An LP that finds no limit shows only that the rate can about double.
        Rational change =
            optimum.objective().equals(most)
                ? Rates.min(most, rate)
                : near.correctedChange(optimum);
        Rational next = Rates.max(bracket.lower(), Rates.min(rate.add(change), bracket.upper()));
        double size = Math.abs(change.doubleValue());
        if (hasSettled(size, lastChange)) {
          return Optional.of(
              new Estimate(next, basis == null ? null : near.restrict(basis, optimum)));
        }
        known = new Point(rate.add(optimum.objective()), near.fluxes(optimum));
        lastRate = rate;
        lastChange = size;
        rate = Rates.shorten(next, bracket.width().scalb(-6));
      } else if (rate.compareTo(lastRate) > 0) {
        rate = Rates.between(lastRate, rate, 8);
        lastChange = 0;
      } else {
        break;
      }
    }
    return Optional.empty();
  }

  /** Under quadratic convergence the next change would be change³ / lastChange². */
  private boolean hasSettled(double change, double lastChange) {
    double shrinkage = change < lastChange ? change / lastChange : 1;
    return change * shrinkage * shrinkage <= bracket.width().doubleValue() / 8;
  }

  /** Tests both sides of a rate that comes without a basis. */
  void confirm(Rational guess) {
    confirm(new Estimate(guess, null));
  }

  /**
   * Tests two rates that straddle the estimate. Each lies 7/16 of the width from it, and is
   * shortened by under 1/16, so they are within the width.
   */
  private void confirm(Estimate estimate) {
    Rational reach = bracket.width().multiply(Rational.of(7)).scalb(-4);
    Basis start = estimate.basis();
    for (Rational side : List.of(reach.negate(), reach)) {
      Rational beside = Rates.shorten(estimate.rate().add(side), bracket.width().scalb(-4));
      Rational rate = Rates.min(beside, bracket.highestCeiling());
      if (bracket.isOpen()
          && rate.compareTo(bracket.lower()) > 0
          && (bracket.infeasible().isEmpty() || rate.compareTo(bracket.upper()) < 0)) {
        Solution solution = bracket.test(rate, start);
        start = start == null ? solution.basis().orElse(null) : start;
      }
    }
  }

  static List<Rational> feasiblePoint(Solution solution) {
    Evidence evidence = solution.evidence().orElseThrow();
    return evidence instanceof Evidence.Optimum optimum
        ? optimum.primal()
        : ((Evidence.Unboundedness) evidence).primal();
  }
}
