package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.model.Status;
import java.util.Optional;

/**
 * How a model fares without one gene or reaction.
 *
 * @param objective the optimum, which is there if and only if the status is {@code OPTIMAL}
 */
public record Knockout(String id, Status status, Optional<Rational> objective) {
  /** Checks that exactly an optimal knockout has an objective. */
  public Knockout {
    if (objective.isPresent() != (status == Status.OPTIMAL)) {
      throw new IllegalArgumentException(
          "a knockout has an objective if and only if it is optimal");
    }
  }
}
