package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What makes a model unbounded: fluxes that can change together without limit, while the objective
 * improves. Another ray may tell another true story.
 *
 * @param parts the reactions that change, largest first
 */
public record Ray(List<Part> parts) {
  /**
   * One reaction, or column, along the ray.
   *
   * @param rate its change for each unit by which the objective improves
   * @param supply for an exchange, which has one metabolite, how much of that it brings in at this
   *     rate, negative if it takes it out; otherwise zero
   */
  public record Part(String id, Rational rate, Rational supply) {}

  /** Copies the list. */
  public Ray {
    parts = List.copyOf(parts);
  }

  /** Returns the ray of an LP or QP, if its solution says that it is unbounded. */
  public static Optional<Ray> of(Solution solution) {
    if (solution.status() == Status.UNBOUNDED
        && !(solution.problem() instanceof NonlinearProgram)
        && solution.evidence().orElseThrow() instanceof Evidence.Unboundedness proof) {
      return Optional.of(along(solution.program(), proof.ray()));
    }
    return Optional.empty();
  }

  private static Ray along(LinearProgram lp, List<Rational> direction) {
    Rational gain = Rational.ZERO;
    for (int j = 0; j < lp.columnCount(); j++) {
      gain = gain.add(lp.cost(j).multiply(direction.get(j)));
    }
    List<Part> parts = new ArrayList<>();
    for (int j = 0; j < lp.columnCount(); j++) {
      if (!direction.get(j).isZero()) {
        Rational rate = direction.get(j).divide(gain.abs());
        boolean isExchange = lp.columnStart(j + 1) - lp.columnStart(j) == 1;
        Rational entry = isExchange ? lp.entryValue(lp.columnStart(j)) : Rational.ZERO;
        parts.add(new Part(lp.columnName(j), rate, rate.multiply(entry)));
      }
    }
    parts.sort(Comparator.<Part, Rational>comparing(part -> part.rate().abs()).reversed());
    return new Ray(parts);
  }
}
