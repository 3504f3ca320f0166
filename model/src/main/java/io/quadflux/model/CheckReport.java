package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The exact errors that {@link ExactCheck} found in some {@link Evidence}. */
public final class CheckReport {
  private record Errors(Map<String, Rational> byName, WorstError largest) {}

  private final Status status;
  private final @Nullable String crossedBounds;

  /** A tolerance that the evidence is known to meet, without the errors themselves. */
  private final @Nullable Rational met;

  private final Supplier<Errors> errors;
  private volatile @Nullable Errors known;

  CheckReport(Status status, @Nullable String crossedBounds, WorstError... found) {
    Map<String, Rational> byName = new LinkedHashMap<>();
    WorstError largest = found[0];
    for (WorstError error : found) {
      byName.put(error.name, error.size());
      largest = error.size().compareTo(largest.size()) > 0 ? error : largest;
    }
    Errors all = new Errors(byName, largest);
    this.status = status;
    this.crossedBounds = crossedBounds;
    met = null;
    errors = () -> all;
  }

  /** For an optimum that is known to meet a tolerance; its errors are computed on request. */
  CheckReport(Rational met, Supplier<CheckReport> exact) {
    this.met = met;
    status = Status.OPTIMAL;
    crossedBounds = null;
    errors = () -> exact.get().known();
  }

  private Errors known() {
    Errors found = known;
    if (found == null) {
      found = errors.get();
      known = found;
    }
    return found;
  }

  /** Returns the conclusion that was checked. */
  public Status status() {
    return status;
  }

  /** Returns whether no error exceeds the tolerance. At tolerance 0 that is a proof. */
  public boolean holds(Rational tolerance) {
    return (met != null && met.compareTo(tolerance) <= 0)
        || largestError().compareTo(tolerance) <= 0;
  }

  /**
   * Returns the errors by name: primal, dual and objective for an optimum, and gap where that is
   * larger; farkas and certificate for infeasibility; primal, ray and certificate for
   * unboundedness; domain alone where a nonlinear function has no value. An error can be a long
   * fraction, so round it to print it.
   */
  public Map<String, Rational> errors() {
    return Collections.unmodifiableMap(known().byName());
  }

  /** Returns the largest of the errors: the least tolerance at which the evidence holds. */
  public Rational largestError() {
    return known().largest().size();
  }

  /** Returns the name of the largest error. */
  public String largestErrorName() {
    return known().largest().name;
  }

  /** Returns where the largest error is, as "row NAME" or "column NAME", if it has a place. */
  public Optional<String> worst() {
    return Optional.ofNullable(known().largest().place());
  }

  /** Returns {@link LinearProgram#crossedBounds}, where that is the proof of infeasibility. */
  public Optional<String> crossedBounds() {
    return Optional.ofNullable(crossedBounds);
  }

  /** Returns the errors to two digits, such as "primal 3.1e-32, dual 0, objective 0". */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Rational> error : errors().entrySet()) {
      text.append(text.length() == 0 ? "" : ", ");
      text.append(error.getKey()).append(' ').append(error.getValue().round(2));
    }
    return text.toString();
  }
}
