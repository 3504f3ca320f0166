package io.quadflux.cli.serve;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import java.util.ArrayList;
import java.util.List;

/**
 * COBRApy splits a flux into a forward and a reverse column, and subtracts them as doubles. If they
 * are 1000 and 1000 − 1e-15, the flux is lost. Two such columns are opposite in every entry and in
 * their costs, so both can be lowered by the same amount, and no activity nor the objective moves.
 */
final class Pairs {
  private Pairs() {}

  /** The point with each pair of opposite neighbours lowered until one is at its lower bound. */
  static List<Rational> net(Problem problem, List<Rational> x, Rational tolerance) {
    LinearProgram lp = problem.linearPart();
    List<Rational> netted = new ArrayList<>(x);
    for (int j = 0; j + 1 < x.size(); j++) {
      Rational first = netted.get(j);
      Rational second = netted.get(j + 1);
      if (first.isZero() || second.isZero() || !areOpposite(lp, j, j + 1)) {
        continue;
      }
      if (problem instanceof QuadraticProgram qp && !areOppositeInQ(qp, j, j + 1)) {
        continue;
      }
      Rational firstLower = lp.columnLower(j);
      Rational secondLower = lp.columnLower(j + 1);
      if (firstLower != null && secondLower != null) {
        Rational excess = first.subtract(firstLower).subtract(second.subtract(secondLower));
        excess = Products.withoutNoise(excess, Math.abs(first.doubleValue()), tolerance);
        netted.set(j, excess.signum() > 0 ? firstLower.add(excess) : firstLower);
        netted.set(j + 1, excess.signum() < 0 ? secondLower.subtract(excess) : secondLower);
      }
    }
    return netted;
  }

  private static boolean areOpposite(LinearProgram lp, int first, int second) {
    int from = lp.columnStart(first);
    int shift = lp.columnStart(second) - from;
    if (lp.columnStart(second + 1) - from != 2 * shift
        || !lp.cost(first).equals(lp.cost(second).negate())) {
      return false;
    }
    for (int k = from; k < from + shift; k++) {
      if (lp.entryRow(k) != lp.entryRow(k + shift)
          || !lp.entryValue(k).equals(lp.entryValue(k + shift).negate())) {
        return false;
      }
    }
    return true;
  }

  private static boolean areOppositeInQ(QuadraticProgram qp, int first, int second) {
    int from = qp.hessianStart(first);
    int shift = qp.hessianStart(second) - from;
    boolean opposite = qp.hessianStart(second + 1) - from == 2 * shift;
    for (int k = from; opposite && k < from + shift; k++) {
      opposite =
          qp.hessianRow(k) == qp.hessianRow(k + shift)
              && qp.hessianValue(k).equals(qp.hessianValue(k + shift).negate());
    }
    return opposite;
  }
}
