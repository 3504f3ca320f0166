package io.quadflux.refine.engine;

import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;

/** The exact decimals that stand for an arithmetic's numbers. */
final class Decimals {
  private Decimals() {}

  static <S> Rational[] of(Vector<S> vector) {
    Rational[] decimals = new Rational[vector.length()];
    for (int i = 0; i < decimals.length; i++) {
      decimals[i] = of(vector, i);
    }
    return decimals;
  }

  /** An element as a decimal; what has overflowed becomes zero, and fails the check later. */
  static <S> Rational of(Vector<S> vector, int i) {
    double approximation = vector.approximations()[i];
    boolean usable = approximation != 0 && Double.isFinite(approximation);
    return usable ? vector.field().toDecimal(vector.get(i)) : Rational.ZERO;
  }
}
