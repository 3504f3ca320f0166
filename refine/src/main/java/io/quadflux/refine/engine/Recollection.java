package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import org.jspecify.annotations.Nullable;

/**
 * One vector of an engine's last refined solution. Where the engine computes the same element
 * again, the refined number stands in for it, and is not converted, multiplied or rounded anew.
 */
final class Recollection<S> {
  /** Two computations of one element are taken to differ in at most so many of their last bits. */
  private static final int UNCERTAIN_BITS = 14;

  static final int UNREFINED = Integer.MAX_VALUE;

  private @Nullable Vector<S> computed;
  private Rational[] refined = new Rational[0];
  private int noise = UNREFINED;

  /** The elements as decimals. The array is remembered, for refinement to improve in place. */
  Rational[] recall(Vector<S> vector) {
    Vector<S> before = computed;
    double closeness = Math.scalb(vector.field().epsilon(), UNCERTAIN_BITS);
    double[] approximations = vector.approximations();
    Rational[] exact = new Rational[vector.length()];
    int moved = 0;
    for (int k = 0; k < exact.length; k++) {
      boolean same =
          before != null
              && approximations[k] != 0
              && Math.abs(vector.difference(k, before, k))
                  < closeness * Math.abs(approximations[k]);
      exact[k] = same ? refined[k] : Decimals.of(vector, k);
      moved += same || (before != null && exact[k].isZero() && refined[k].isZero()) ? 0 : 1;
    }
    computed = vector;
    noise = before != null && moved == 0 ? noise : UNREFINED;
    refined = exact;
    return exact;
  }

  /** The noise that refinement has left in the array as it stands, or {@link #UNREFINED}. */
  int noise() {
    return noise;
  }

  void setNoise(int exponent) {
    noise = exponent;
  }

  /** To be called before the remembered array is changed by anything but refinement. */
  void forget() {
    computed = null;
    noise = UNREFINED;
  }
}
