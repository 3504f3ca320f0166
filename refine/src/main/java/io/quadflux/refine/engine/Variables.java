package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An exact LP seen as the simplex sees it: minimised, with the columns and then the logicals. */
final class Variables {
  private final LinearProgram lp;
  private final ExactMemory memory;
  private final int columnCount;

  Variables(LinearProgram lp, ExactMemory memory) {
    this.lp = lp;
    this.memory = memory;
    columnCount = lp.columnCount();
  }

  static Rational[] zeros(int count) {
    Rational[] zeros = new Rational[count];
    Arrays.fill(zeros, Rational.ZERO);
    return zeros;
  }

  LinearProgram lp() {
    return lp;
  }

  ExactMemory memory() {
    return memory;
  }

  int count() {
    return columnCount + lp.rowCount();
  }

  int columnCount() {
    return columnCount;
  }

  int rowCount() {
    return lp.rowCount();
  }

  @Nullable Rational lower(int j) {
    return j < columnCount ? lp.columnLower(j) : lp.rowLower(j - columnCount);
  }

  @Nullable Rational upper(int j) {
    return j < columnCount ? lp.columnUpper(j) : lp.rowUpper(j - columnCount);
  }

  Rational cost(int j) {
    return j < columnCount ? NumericProgram.minimised(lp, lp.cost(j)) : Rational.ZERO;
  }

  Rational[] costs() {
    Rational[] costs = new Rational[count()];
    Arrays.setAll(costs, this::cost);
    return costs;
  }

  /** Where a nonbasic variable of the given status rests. */
  Rational restingValue(int j, BasisStatus status) {
    Rational bound =
        status == BasisStatus.AT_LOWER
            ? lower(j)
            : status == BasisStatus.AT_UPPER ? upper(j) : null;
    return bound == null ? Rational.ZERO : bound;
  }

  /** How far a value lies outside a variable's bounds. */
  Rational boundViolation(int j, Rational value) {
    Rational lower = lower(j);
    if (lower != null && value.compareTo(lower) < 0) {
      return lower.subtract(value);
    }
    Rational upper = upper(j);
    return upper != null && value.compareTo(upper) > 0 ? value.subtract(upper) : Rational.ZERO;
  }

  /** Whether a nonbasic variable could move against its reduced cost. */
  boolean hasWrongSign(int j, BasisStatus status, Rational reducedCost) {
    if (reducedCost.isZero()
        || status == (reducedCost.signum() > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER)) {
      return false;
    }
    Rational lower = lower(j);
    return lower == null || !lower.equals(upper(j));
  }

  /** The activity of each row at the first n of the values; not to be changed. */
  Rational[] activities(Rational[] values) {
    return memory.activities().times(Arrays.copyOf(values, columnCount));
  }

  /** c − [A −I]ᵀ y. */
  Rational[] reducedCosts(Rational[] costs, Rational[] duals) {
    Rational[] product = memory.prices().times(duals);
    Rational[] reduced = new Rational[count()];
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] =
          j < columnCount ? costs[j].subtract(product[j]) : costs[j].add(duals[j - columnCount]);
    }
    return reduced;
  }

  /** Whether another LP of this size gives a variable the same minimised cost. */
  boolean hasSameCost(int j, Variables other) {
    return j >= columnCount
        || (lp.sense() == other.lp.sense()
            ? lp.cost(j).equals(other.lp.cost(j))
            : cost(j).equals(other.cost(j)));
  }
}
