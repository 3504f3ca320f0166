package io.quadflux.refine.points;

import io.quadflux.arith.Rational;
import io.quadflux.model.BasisStatus;
import java.util.Arrays;
import java.util.List;

/**
 * What a step hands on in place of a basis: unscaled, exact, and for the minimised objective.
 *
 * @param values of the columns and then the logicals
 * @param statuses the bound that each variable rests on; BASIC for all others, superbasic ones too
 * @param error the relative error that its method has measured
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
public record Point(Rational[] values, Rational[] duals, BasisStatus[] statuses, double error) {
  /** A mere start, of which only the columns count. */
  public static Point of(List<Rational> columns, int rowCount) {
    Rational[] values = new Rational[columns.size() + rowCount];
    Rational[] duals = new Rational[rowCount];
    BasisStatus[] statuses = new BasisStatus[values.length];
    Arrays.setAll(values, j -> j < columns.size() ? columns.get(j) : Rational.ZERO);
    Arrays.fill(duals, Rational.ZERO);
    Arrays.fill(statuses, BasisStatus.BASIC);
    return new Point(values, duals, statuses, Double.POSITIVE_INFINITY);
  }

  /** The values of the columns. */
  Rational[] columns() {
    return Arrays.copyOf(values, values.length - duals.length);
  }
}
