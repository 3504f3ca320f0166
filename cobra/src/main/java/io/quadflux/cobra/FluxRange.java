package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.model.Status;
import java.util.Optional;

/** The smallest and largest flux of a reaction. */
public record FluxRange(String reaction, End min, End max) {
  /**
   * One end of a range.
   *
   * @param status {@code OPTIMAL} with a value, {@code UNBOUNDED} for an infinite end, and
   *     otherwise how its LP ended
   */
  public record End(Status status, Optional<Rational> value) {
    /** Checks that exactly an optimal end has a value. */
    public End {
      if (value.isPresent() != (status == Status.OPTIMAL)) {
        throw new IllegalArgumentException("an end has a value if and only if it is optimal");
      }
    }

    /** Returns whether the end has a value or is infinite. */
    public boolean isKnown() {
      return status == Status.OPTIMAL || status == Status.UNBOUNDED;
    }
  }

  /** Returns {@code OPTIMAL} if both ends are known, finite or not, and otherwise what failed. */
  public Status status() {
    if (!min.isKnown()) {
      return min.status();
    }
    return max.isKnown() ? Status.OPTIMAL : max.status();
  }

  /** Returns the smallest flux as a number or {@code -inf}, if it is known. */
  public Optional<String> minText() {
    return text(min, "-inf");
  }

  /** Returns the largest flux as a number or {@code inf}, if it is known. */
  public Optional<String> maxText() {
    return text(max, "inf");
  }

  private static Optional<String> text(End end, String infinity) {
    return end.status() == Status.UNBOUNDED
        ? Optional.of(infinity)
        : end.value().map(Rational::toString);
  }
}
