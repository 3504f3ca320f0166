package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The exact errors that {@link ExactCheck} found in some {@link Evidence}. */
public final class CheckReport {
  private final Status status;
  private final Map<String, Rational> errors = new LinkedHashMap<>();
  private final Rational largestError;
  private final String largestErrorName;
  private final @Nullable String worst;
  private final @Nullable String crossedBounds;

  CheckReport(Status status, @Nullable String crossedBounds, WorstError... found) {
    WorstError largest = found[0];
    for (WorstError error : found) {
      errors.put(error.name, error.size());
      largest = error.size().compareTo(largest.size()) > 0 ? error : largest;
    }
    this.status = status;
    this.largestError = largest.size();
    this.largestErrorName = largest.name;
    this.worst = largest.place();
    this.crossedBounds = crossedBounds;
  }

  /** Returns the conclusion that was checked. */
  public Status status() {
    return status;
  }

  /** Returns whether no error exceeds the tolerance. At tolerance 0 that is a proof. */
  public boolean holds(Rational tolerance) {
    return largestError.compareTo(tolerance) <= 0;
  }

  /**
   * Returns the errors by name: primal, dual and objective for an optimum, and gap where that is
   * larger; farkas and certificate for infeasibility; primal, ray and certificate for
   * unboundedness. An error can be a long fraction, so round it to print it.
   */
  public Map<String, Rational> errors() {
    return Collections.unmodifiableMap(errors);
  }

  /** Returns the largest of the errors: the least tolerance at which the evidence holds. */
  public Rational largestError() {
    return largestError;
  }

  /** Returns the name of the largest error. */
  public String largestErrorName() {
    return largestErrorName;
  }

  /** Returns where the largest error is, as "row NAME" or "column NAME", if it has a place. */
  public Optional<String> worst() {
    return Optional.ofNullable(worst);
  }

  /** Returns {@link LinearProgram#crossedBounds}, where that is the proof of infeasibility. */
  public Optional<String> crossedBounds() {
    return Optional.ofNullable(crossedBounds);
  }

  /** Returns the errors to two digits, such as "primal 3.1e-32, dual 0, objective 0". */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Rational> error : errors.entrySet()) {
      text.append(text.length() == 0 ? "" : ", ");
      text.append(error.getKey()).append(' ').append(error.getValue().round(2));
    }
    return text.toString();
  }
}
