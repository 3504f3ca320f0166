package io.quadflux.cli.serve;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.refine.EditableSession;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Clients round an optimum to a double and make it a bound, which can leave the LP infeasible by
 * 1e-17. So where an LP is infeasible as it stands, each <em>long</em> bound, a double of more
 * digits than people type, is widened to the last number that rounds to it.
 *
 * <p>Whether an LP is feasible does not depend on its objective, so the bounds stay wide until a
 * constraint changes. The outcome is that of starting from the given bounds each time.
 */
final class RoundedBounds {
  /** Measured data has fewer, and about one rounded number in a million. */
  private static final int TYPED_DIGITS = 10;

  /** An objective this close to a short decimal, relatively, differs from it by noise alone. */
  private static final Rational NOISE = Rational.decimal(1, -28);

  private record Given(boolean row, int index, @Nullable Rational lower, @Nullable Rational upper) {
    void set(EditableSession session, @Nullable Rational from, @Nullable Rational to) {
      if (row) {
        session.setRowBounds(index, from, to);
      } else {
        session.setColumnBounds(index, from, to);
      }
    }
  }

  private final List<Given> changed = new ArrayList<>();

  /** How many rows and columns have wider bounds than they were given. */
  int count() {
    return changed.size();
  }

  /** Widens the long bounds. Returns false if there are none, or they are wide already. */
  boolean widen(EditableSession session) {
    if (!changed.isEmpty()) {
      return false;
    }
    LinearProgram lp = session.program();
    for (int j = 0; j < lp.columnCount(); j++) {
      note(false, j, lp.columnLower(j), lp.columnUpper(j));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      note(true, i, lp.rowLower(i), lp.rowUpper(i));
    }
    for (Given given : changed) {
      given.set(session, edge(given.lower, -1), edge(given.upper, 1));
    }
    return !changed.isEmpty();
  }

  void restore(EditableSession session) {
    for (Given given : changed) {
      given.set(session, given.lower, given.upper);
    }
    changed.clear();
  }

  /**
   * An optimum as a double that is feasible as a bound on the objective. That is the nearest one,
   * unless this is too short to be widened and lies beyond the optimum, as 1 does for 1 − 1e-18.
   */
  static double attainable(Rational optimum, Sense sense) {
    double nearest = optimum.doubleValue();
    if (!Double.isFinite(nearest) || !isShort(optimum)) {
      return nearest;
    }
    Rational excess = Rational.shortestDecimal(nearest).subtract(optimum);
    int better = sense == Sense.MAXIMIZE ? 1 : -1;
    boolean beyond =
        excess.signum() == better && excess.abs().compareTo(NOISE.multiply(optimum.abs())) > 0;
    return beyond ? Math.nextAfter(nearest, -better * Double.MAX_VALUE) : nearest;
  }

  private void note(boolean row, int index, @Nullable Rational lower, @Nullable Rational upper) {
    if (isLong(lower) || isLong(upper)) {
      changed.add(new Given(row, index, lower, upper));
    }
  }

  /** Whether the nearest double is that of a number that might have been typed. */
  private static boolean isShort(Rational value) {
    return value.round(TYPED_DIGITS).doubleValue() == value.doubleValue();
  }

  private static boolean isLong(@Nullable Rational bound) {
    return bound != null
        && Math.abs(bound.doubleValue()) < Double.MAX_VALUE
        && !isShort(bound)
        && bound.equals(Rational.shortestDecimal(bound.doubleValue()));
  }

  /** For a long bound, the point halfway to the next double in a direction. */
  private static @Nullable Rational edge(@Nullable Rational bound, int direction) {
    if (bound == null || !isLong(bound)) {
      return bound;
    }
    double value = bound.doubleValue();
    double next = Math.nextAfter(value, direction * Double.MAX_VALUE);
    return Rational.exactly(value).add(Rational.exactly(next)).scalb(-1);
  }
}
