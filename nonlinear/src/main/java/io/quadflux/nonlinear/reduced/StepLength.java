package io.quadflux.nonlinear.reduced;

import io.quadflux.arith.Vector;

/** A line search on F, by secants on its slope within a bracket that its values keep. */
final class StepLength {
  private static final double ARMIJO = 1e-4;

  /** A step is taken once the slope is under this fraction of the first, as in MINOS. */
  private static final double FLATTENING = 0.1;

  private static final int TRIALS = 40;

  /** A rise of F by so many units of roundoff is noise; the slope then decides alone. */
  private static final double NOISE = 1e3;

  private StepLength() {}

  /** Moves v along a direction by at most a length, and returns how far; F is evaluated there. */
  static <S> double search(
      AugmentedLagrangian<S> f, Vector<S> v, Vector<S> move, double first, double longest) {
    Vector<S> from = v.resized(v.length());
    Vector<S> level = f.value().resized(1);
    double noise = NOISE * v.field().epsilon() * (1 + Math.abs(level.approximations()[0]));
    double low = 0;
    double lowSlope = first;
    double high = Double.POSITIVE_INFINITY;
    double highSlope = Double.NaN;
    double length = Math.min(1, longest);
    for (int trial = 0; trial < TRIALS; trial++) {
      place(v, from, move, length);
      boolean defined = f.evaluate(v);
      double slope = defined ? slope(f.gradient(), move) : Double.NaN;
      boolean falls =
          defined && f.value().difference(0, level, 0) <= ARMIJO * length * first + noise;
      if (falls && (Math.abs(slope) <= -FLATTENING * first || (slope < 0 && length == longest))) {
        return length;
      }
      if (falls && slope < 0) {
        low = length;
        lowSlope = slope;
      } else {
        high = length;
        highSlope = slope;
      }
      double share =
          highSlope > 0 ? Math.max(0.05, Math.min(lowSlope / (lowSlope - highSlope), 0.95)) : 0.3;
      length =
          high == Double.POSITIVE_INFINITY
              ? Math.min(4 * length, longest)
              : low + share * (high - low);
    }
    place(v, from, move, low);
    return f.evaluate(v) ? low : 0;
  }

  /** v = from + length × move. */
  static <S> void place(Vector<S> v, Vector<S> from, Vector<S> move, double length) {
    Vector<S> factor = v.field().vector(1);
    factor.setDouble(0, -length);
    v.copyRange(0, from, 0, v.length());
    v.subtractDense(0, v.length(), move, factor, 0);
  }

  private static double slope(Vector<?> gradient, Vector<?> move) {
    double slope = 0;
    for (int j = 0; j < move.length(); j++) {
      slope += gradient.approximations()[j] * move.approximations()[j];
    }
    return slope;
  }
}
