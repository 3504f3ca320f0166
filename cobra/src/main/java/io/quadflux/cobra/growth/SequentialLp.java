package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.Expression;
import io.quadflux.model.Basis;
import io.quadflux.model.Evidence;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.Arrays;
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
  private static final int MOST_STEPS = 10;

  /** After this many attempts, bisection finishes alone. */
  private static final int MOST_ATTEMPTS = 3;

  private static final int BISECTIONS_BETWEEN_ATTEMPTS = 3;

  /** A rate, with a basis of the model there. */
  private record Estimate(Rational rate, @Nullable Basis basis) {}

  private final Bracket bracket;
  private final Bisection bisection;

  /** Prepares to close a bracket. */
  public SequentialLp(Bracket bracket) {
    this.bracket = bracket;
    this.bisection = new Bisection(bracket);
  }

  /** Searches from a lowest rate up. */
  public void search(Rational min) {
    // Fluxes near the lower end are mostly maintenance, and say little about faster growth.
    bracket.test(Rates.between(min, bracket.ceiling(), 1), null);
    bisection.findGrowth(min);
    for (int attempt = 0; bracket.isOpen(); attempt++) {
      if (attempt < MOST_ATTEMPTS) {
        converge().ifPresent(this::confirm);
      }
      for (int k = 0; k < BISECTIONS_BETWEEN_ATTEMPTS && bracket.isOpen(); k++) {
        bisection.step();
      }
    }
  }

  private Optional<Estimate> converge() {
    Rational rate = bracket.lower();
    Rational[] fluxes = feasiblePoint(bracket.best().orElseThrow());
    Basis basis = bracket.bestBasis();
    double lastChange = 0;
    for (int step = 0; step < MOST_STEPS && bracket.isOpen(); step++) {
      Linearization near = new Linearization(bracket::programAt, rate, fluxes);
      Rational least = bracket.lower().subtract(rate);
      Rational most = bracket.upper().subtract(rate);
      Solution solution =
          bracket.explore(
              rate, near.program(least, most), basis == null ? null : near.extend(basis));
      if (solution.status() != Status.OPTIMAL
          || !(solution.evidence().orElseThrow() instanceof Evidence.Optimum optimum)) {
        break;
      }
      basis = solution.basis().orElse(null);
      Rational next = rate.add(optimum.objective());
      double change = Math.abs(optimum.objective().doubleValue());
      if (hasSettled(change, lastChange)) {
        return Optional.of(
            new Estimate(next, basis == null ? null : near.restrict(basis, optimum)));
      }
      rate = Rates.shorten(next, bracket.width().scalb(-6));
      fluxes = near.fluxes(optimum);
      lastChange = change;
    }
    return Optional.empty();
  }

  /** Under quadratic convergence the next change would be change³ / lastChange². */
  private boolean hasSettled(double change, double lastChange) {
    double shrinkage = change < lastChange ? change / lastChange : 1;
    return change * shrinkage * shrinkage <= bracket.width().doubleValue() / 8;
  }

  /** Tests two rates that straddle the estimate, and lie a little less than the width apart. */
  private void confirm(Estimate estimate) {
    Rational reach = bracket.width().multiply(Rational.of(7)).scalb(-4);
    for (Rational side : List.of(reach.negate(), reach)) {
      Rational rate = Rates.shorten(estimate.rate().add(side), bracket.width().scalb(-4));
      if (bracket.isOpen()
          && rate.compareTo(bracket.lower()) > 0
          && (bracket.infeasible().isEmpty() || rate.compareTo(bracket.upper()) < 0)) {
        bracket.test(rate, estimate.basis());
      }
    }
  }

  private static Rational[] feasiblePoint(Solution solution) {
    Evidence evidence = solution.evidence().orElseThrow();
    List<Rational> point =
        evidence instanceof Evidence.Optimum optimum
            ? optimum.primal()
            : ((Evidence.Unboundedness) evidence).primal();
    Rational[] fluxes = new Rational[point.size()];
    Arrays.setAll(fluxes, j -> point.get(j).round(Expression.DIGITS));
    return fluxes;
  }
}
