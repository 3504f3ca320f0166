package io.quadflux.interior.newton;

import io.quadflux.model.BasisStatus;
import io.quadflux.model.Status;
import java.util.Arrays;

/**
 * How a method has left its point. Errors are relative, in the method's units.
 *
 * @param claim what it takes the point for, unchecked
 * @param statuses the bound that each variable rests on, or BASIC for one between its bounds
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed over once, and never compared.
public record Ending(
    Status claim, BasisStatus[] statuses, double primalError, double dualError, double gap) {
  /** The largest of the errors. */
  public double error() {
    return Math.max(gap, Math.max(primalError, dualError));
  }

  /** This ending with another claim. */
  public Ending claiming(Status other) {
    return new Ending(other, statuses, primalError, dualError, gap);
  }

  /** For a point at which nothing could be computed. */
  public static Ending undefined(int variableCount) {
    BasisStatus[] statuses = new BasisStatus[variableCount];
    Arrays.fill(statuses, BasisStatus.BASIC);
    double unknown = Double.POSITIVE_INFINITY;
    return new Ending(Status.NUMERICAL_FAILURE, statuses, unknown, unknown, unknown);
  }
}
