package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import java.util.LinkedHashSet;
import java.util.Set;

/** The binary search of O'Brien et al. (2013), equation 7 in Ma et al. (2017). */
public final class Bisection {
  /** The middle, and after a failed solve there, points to either side. */
  private static final int[] SIXTEENTHS = {8, 6, 10};

  /** The bracket is probed for growth at its halves, quarters, eighths and sixteenths. */
  private static final int PROBED_PARTS = 16;

  private final Bracket bracket;

  /** Prepares to close a bracket. */
  public Bisection(Bracket bracket) {
    this.bracket = bracket;
  }

  /** Searches from a lowest rate up. */
  public void search(Rational min) {
    findGrowth(min);
    while (bracket.isOpen()) {
      step();
    }
  }

  /** Tests the upper end if that is still to do, and the middle otherwise. */
  void step() {
    int failures = bracket.failuresInARow();
    Rational rate =
        bracket.infeasible().isEmpty() && failures == 0
            ? bracket.upper()
            : Rates.between(bracket.lower(), bracket.upper(), SIXTEENTHS[failures]);
    bracket.test(rate, bracket.bestBasis());
  }

  /**
   * Looks for any feasible rate. A cell can be unable to grow slowly, for instance where it must
   * use a nutrient at a fixed rate, so an infeasible lower end settles nothing. Rates are tried on
   * a logarithmic and on a linear scale, ever finer.
   */
  void findGrowth(Rational min) {
    Rational max = bracket.ceiling();
    Set<Rational> rates = new LinkedHashSet<>(Set.of(min));
    for (int parts = 2; parts <= PROBED_PARTS; parts *= 2) {
      for (int k = 1; k < parts; k += 2) {
        rates.add(Rates.geometricallyBetween(min, max, (double) k / parts));
        rates.add(Rates.between(min, max, 16 * k / parts));
      }
    }
    rates.add(max);
    Basis start = null;
    for (Rational rate : rates) {
      if (bracket.feasible().isEmpty() && !bracket.hasGivenUp() && !bracket.rulesOut(rate)) {
        start = bracket.test(rate, start).basis().orElse(null);
      }
    }
  }
}
