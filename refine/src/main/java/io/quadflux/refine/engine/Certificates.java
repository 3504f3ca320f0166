package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.model.Evidence;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.ArrayList;
import java.util.List;

/** The Farkas vector or the ray of a simplex's verdict, refined until its noise is gone. */
final class Certificates {
  private Certificates() {}

  /** After "infeasible". */
  static <S> Evidence.Infeasibility farkas(Variables lp, Simplex<S> simplex, Accuracy accuracy) {
    Rational[] costs = farkasCosts(lp, simplex);
    Rational[] duals = Variables.zeros(lp.rowCount());
    new DualRefinement<>(lp, simplex, simplex.basis(), costs, duals).refine(accuracy.goal());
    return new Evidence.Infeasibility(
        rounded(duals, duals.length, accuracy.digits(simplex.field())));
  }

  /** After "infeasible", the costs whose duals are a Farkas vector. */
  static <S> Rational[] farkasCosts(Variables lp, Simplex<S> simplex) {
    Vector<S> sides = simplex.farkasCosts();
    Rational[] costs = Variables.zeros(lp.count());
    for (int j = 0; j < costs.length; j++) {
      if (sides.approximations()[j] != 0) {
        costs[j] = simplex.field().toRational(sides.get(j));
      }
    }
    return costs;
  }

  /** After "unbounded", given the solution at the basis. */
  static <S> Evidence.Unboundedness ray(
      Variables lp, Simplex<S> simplex, Iterate iterate, Accuracy accuracy) {
    BasisSnapshot basis = simplex.basis();
    Rational[] ray = Variables.zeros(lp.count());
    ray[simplex.rayVariable()] = Rational.of(simplex.rayDirection());
    new PrimalRefinement<>(lp, simplex, basis, ray).refine(accuracy.goal());
    new PrimalRefinement<>(lp, simplex, basis, iterate.values()).refine(accuracy.goal());
    int digits = accuracy.digits(simplex.field());
    return new Evidence.Unboundedness(
        iterate.primal(basis, digits), rounded(ray, lp.columnCount(), digits));
  }

  private static List<Rational> rounded(Rational[] values, int count, int digits) {
    List<Rational> result = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      result.add(Iterate.rounded(values[k], digits));
    }
    return result;
  }
}
