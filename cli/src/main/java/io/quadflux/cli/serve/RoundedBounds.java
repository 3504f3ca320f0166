package io.quadflux.cli.serve;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.refine.EditableSession;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Clients round an optimum to a double and make it a bound, which can leave the LP infeasible by
 * 1e-17. So where an LP is infeasible as it stands, each bound that is a rounded number is widened
 * to the last number that rounds to it. Such a bound is <em>long</em>, with more digits than people
 * type; or it is what we handed out as its column's value, as 10 for 10 − 1e-16.
 *
 * <p>Whether an LP is feasible does not depend on its objective, so the bounds stay wide until a
 * constraint changes. The outcome is that of starting from the given bounds each time.
 */
final class RoundedBounds {
  /** Measured data has fewer, and so has about one rounded number in a million. */
  private static final int TYPED_DIGITS = 10;

  /** A value this close to a short decimal, relatively, differs from it by noise alone. */
  private static final Rational NOISE = Rational.shortestDecimal(Products.NOISE);

  /** Of the way to the next double. Exactly halfway might round to that one. */
  private static final Rational ALMOST_HALF = Rational.decimal(499_999_999_999L, -12);

  private static final int EDGE_DIGITS = 34;

  private record Given(boolean row, int index, @Nullable Rational lower, @Nullable Rational upper) {
    void set(EditableSession session, @Nullable Rational from, @Nullable Rational to) {
      if (row) {
        session.setRowBounds(index, from, to);
      } else {
        session.setColumnBounds(index, from, to);
      }
    }
  }

  /** A column's value that rounded to a short double, and the side of it on which it lay. */
  private record HandedOut(String column, double value, int side) {}

  private final List<Given> changed = new ArrayList<>();
  private final Set<HandedOut> handedOut = new HashSet<>();

  /** How many rows and columns have wider bounds than they were given. */
  int count() {
    return changed.size();
  }

  /** Widens the rounded bounds. Returns false if there are none, or they are wide already. */
  boolean widen(EditableSession session) {
    if (!changed.isEmpty()) {
      return false;
    }
    LinearProgram lp = session.program();
    for (int j = 0; j < lp.columnCount(); j++) {
      widen(session, lp, new Given(false, j, lp.columnLower(j), lp.columnUpper(j)));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      widen(session, lp, new Given(true, i, lp.rowLower(i), lp.rowUpper(i)));
    }
    return !changed.isEmpty();
  }

  void restore(EditableSession session) {
    for (Given given : changed) {
      given.set(session, given.lower, given.upper);
    }
    changed.clear();
  }

  /** Notes those values of a primal vector that do not look rounded as doubles, and are. */
  void handOut(LinearProgram lp, List<Rational> primal) {
    for (int j = 0; j < primal.size(); j++) {
      int side = hiddenSide(primal.get(j));
      if (side != 0) {
        handedOut.add(new HandedOut(lp.columnName(j), primal.get(j).doubleValue(), side));
      }
    }
  }

  /**
   * An optimum as a double that is feasible as a bound on the objective. That is the nearest one,
   * unless this is too short to be widened and lies beyond the optimum, as 1 does for 1 − 1e-18.
   */
  static double attainable(Rational optimum, Sense sense) {
    int worse = sense == Sense.MAXIMIZE ? -1 : 1;
    double nearest = optimum.doubleValue();
    return hiddenSide(optimum) == worse ? next(nearest, worse) : nearest;
  }

  private void widen(EditableSession session, LinearProgram lp, Given given) {
    String column = given.row || handedOut.isEmpty() ? "" : lp.columnName(given.index);
    Rational lower = edge(column, given.lower, -1);
    Rational upper = edge(column, given.upper, 1);
    if (lower != null || upper != null) {
      changed.add(given);
      given.set(session, lower == null ? given.lower : lower, upper == null ? given.upper : upper);
    }
  }

  /** Where a bound moves to on one side, or null if it stays. */
  private @Nullable Rational edge(String column, @Nullable Rational bound, int side) {
    if (bound == null || bound.isZero()) {
      return null;
    }
    double value = bound.doubleValue();
    boolean rounded = !isShort(bound) || handedOut.contains(new HandedOut(column, value, side));
    if (!rounded || !Double.isFinite(value) || !bound.equals(Rational.shortestDecimal(value))) {
      return null;
    }
    Rational step = Rational.exactly(next(value, side) - value).multiply(ALMOST_HALF);
    Rational edge = Rational.exactly(value).add(step).round(EDGE_DIGITS);
    return edge.compareTo(bound) * side > 0 ? edge : null;
  }

  /** If a value rounds to a short double and is not that, the side of it on which it is; else 0. */
  private static int hiddenSide(Rational value) {
    if (value.isZero() || !Double.isFinite(value.doubleValue()) || !isShort(value)) {
      return 0;
    }
    Rational gap = value.subtract(value.round(TYPED_DIGITS));
    return gap.abs().compareTo(NOISE.multiply(value.abs())) > 0 ? gap.signum() : 0;
  }

  /** Whether the nearest double is that of a number that might have been typed. */
  private static boolean isShort(Rational value) {
    return value.round(TYPED_DIGITS).doubleValue() == value.doubleValue();
  }

  private static double next(double value, int side) {
    return Math.nextAfter(value, side * Double.MAX_VALUE);
  }
}
