package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import java.util.Arrays;

/** The function c·x + constant, and the direction in which it is optimised. */
final class Objective {
  final Sense sense;
  final Rational[] costs;
  final Rational constant;

  /** Takes over the array. */
  Objective(Sense sense, Rational[] costs, Rational constant) {
    this.sense = sense;
    this.costs = costs;
    this.constant = constant;
  }

  Rational valueAt(Rational[] x) {
    return DotProducts.addUnreduced(constant, TermSum.of(costs, x).value());
  }

  boolean sameAs(Objective other) {
    return sense == other.sense
        && constant.equals(other.constant)
        && Arrays.equals(costs, other.costs);
  }
}
