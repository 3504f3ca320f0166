package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.model.Evidence;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Farkas vector or the ray of a simplex's verdict, refined until its noise is gone. */
final class Certificates {
  /** Refinement has room for units up to so many bits from one. */
  private static final int FAR = 64;

  private Certificates() {}

  /** After "infeasible". */
  static <S> Evidence.Infeasibility farkas(Variables lp, Simplex<S> simplex, Accuracy accuracy) {
    Rational[] costs = farkasCosts(lp, simplex);
    Rational unit = unit(simplex.scaling().objectiveExponent());
    Arrays.setAll(costs, j -> costs[j].multiply(unit));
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
      long side = (long) Math.signum(sides.approximations()[j]);
      costs[j] = Rational.of(side).scalb(-simplex.scaling().exponent(j));
    }
    return costs;
  }

  /** After "unbounded", given the solution at the basis. */
  static <S> Evidence.Unboundedness ray(
      Variables lp, Simplex<S> simplex, Iterate iterate, Accuracy accuracy) {
    BasisSnapshot basis = simplex.basis();
    Rational[] ray = Variables.zeros(lp.count());
    ray[simplex.rayVariable()] =
        unit(simplex.scaling().exponent(simplex.rayVariable()))
            .multiply(Rational.of(simplex.rayDirection()));
    new PrimalRefinement<>(lp, simplex, basis, ray).refine(accuracy.goal());
    new PrimalRefinement<>(lp, simplex, basis, iterate.values()).refine(accuracy.goal());
    int digits = accuracy.digits(simplex.field());
    return new Evidence.Unboundedness(
        iterate.primal(basis, digits), rounded(ray, lp.columnCount(), digits));
  }

  /** A certificate has no scale, but refinement expects one not far from the simplex's units. */
  private static Rational unit(int exponent) {
    return Rational.decimal(1, Math.abs(exponent) < FAR ? 0 : (int) (exponent * Math.log10(2)));
  }

  private static List<Rational> rounded(Rational[] values, int count, int digits) {
    List<Rational> result = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      result.add(Iterate.rounded(values[k], digits));
    }
    return result;
  }
}
