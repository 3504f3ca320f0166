package io.quadflux.experiments.results;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * What the exact check found in an entrant's vectors.
 *
 * @param error the largest error, to three digits; 0 is a proof
 * @param primal the primal values of an optimum
 * @param dual its dual values
 */
public record Finding(
    String tolerance, String error, @Nullable Magnitudes primal, @Nullable Magnitudes dual) {
  /** Sums up some evidence and its error. */
  public static Finding of(Evidence evidence, Rational error, Rational tolerance) {
    String rounded = error.round(3).toString();
    return evidence instanceof Evidence.Optimum optimum
        ? new Finding(
            tolerance.toString(),
            rounded,
            Magnitudes.of(optimum.primal().stream()),
            Magnitudes.of(optimum.dual().stream()))
        : new Finding(tolerance.toString(), rounded, null, null);
  }
}
