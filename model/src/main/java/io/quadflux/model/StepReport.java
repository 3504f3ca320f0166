package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one step of a strategy did.
 *
 * @param name the step's name, such as D or Q1
 * @param arithmetic the name of the arithmetic that it ran in
 * @param status what the step claimed, which nothing has checked
 * @param iterations its pivots, or the iterations of its other method
 * @param seconds its wall-clock time
 * @param objective the objective at its last point, if it has one
 * @param pinf its largest primal infeasibility, on the unscaled program
 * @param dinf its largest dual infeasibility, on the unscaled program
 * @param details seconds per part and counts of events, in the order given
 */
public record StepReport(
    String name,
    String arithmetic,
    Status status,
    long iterations,
    double seconds,
    @Nullable Rational objective,
    double pinf,
    double dinf,
    Map<String, Double> details) {
  /** Copies the details. */
  public StepReport {
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }
}
