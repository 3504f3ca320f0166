package io.quadflux.cobra.network;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import java.util.List;

/** The multipliers of columns, given those of the rows. */
public final class Prices {
  private Prices() {}

  /**
   * Returns cost − (Aᵀy)[j], or zero where its terms cancel to within the solution's tolerance, so
   * that the rounding of y does not show as a tiny price.
   */
  public static Rational ofColumn(Solution solution, int j, Rational cost, List<Rational> y) {
    LinearProgram program = solution.program();
    Rational price = cost;
    Rational size = cost.abs();
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      Rational term = program.entryValue(k).multiply(y.get(program.entryRow(k)));
      price = price.subtract(term);
      size = size.add(term.abs());
    }
    return price.abs().compareTo(size.multiply(solution.tolerance())) <= 0 ? Rational.ZERO : price;
  }
}
