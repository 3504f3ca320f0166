package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.scaling.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * The paper's equations 10 to 12: the LP shifted to an iterate (x₁, y₁) and magnified, with bounds
 * σ(l − x₁) and σ(u − x₁) and costs τ(c − Aᵀy₁), where σ and τ are separate powers of two
 * (Gleixner, Steffy and Wolter, 2016). The logicals carry the residual b − A x₁ in their bounds.
 */
final class ZoomedProgram<S> {

  /** The ceiling is twice the precision, but leaves products room in the range of a double. */
  private static final int HIGHEST_CEILING = 400;

  /** Within this exponent a number can be rounded first and magnified after, which is cheaper. */
  private static final int SAFE_EXPONENT = 600;

  /** Digits that a correction keeps beyond those of the field. */
  private static final int GUARD_DIGITS = 3;

  private final Simplex<S> simplex;
  private final Field<S> field;
  private final int primalExponent;
  private final int dualExponent;

  /** Numbers above 2^this are cut off at it: as good as infinite, and safe from overflow. */
  private final int ceiling;

  /** Gives an engine the zoomed bounds and costs. */
  ZoomedProgram(Engine<S> engine, Variables lp, Residuals residuals, Magnification magnification) {
    this.simplex = engine.simplex();
    this.field = simplex.field();
    primalExponent = magnification.primal();
    dualExponent = magnification.dual();
    ceiling = (int) Math.min(2L * field.precision(), HIGHEST_CEILING);
    engine.unload();
    Scaling scaling = simplex.scaling();
    for (int j = 0; j < lp.count(); j++) {
      int unit = scaling.exponent(j);
      Rational value = residuals.value(j);
      simplex.setBounds(j, bound(lp.lower(j), value, unit), bound(lp.upper(j), value, unit));
      int costUnit = scaling.objectiveExponent() - unit;
      simplex.setCost(j, magnified(residuals.reducedCost(j), dualExponent, costUnit));
    }
  }

  private @Nullable S bound(@Nullable Rational bound, Rational value, int unit) {
    return bound == null ? null : magnified(bound.subtract(value), primalExponent, unit);
  }

  private S magnified(Rational value, int exponent, int unit) {
    if (value.isZero()) {
      return field.zero();
    }
    int size = value.binaryExponent();
    if (size + exponent - unit > ceiling) {
      return field.scalb(field.ofDouble(value.signum()), ceiling + unit);
    }
    return Math.abs(size) < Math.min(2L * field.precision(), SAFE_EXPONENT)
        ? field.scalb(field.of(value), exponent)
        : field.of(value.scalb(exponent));
  }

  /** After a solve: x = x₁ + x₂ / σ and y = y₁ + y₂ / τ. */
  void correct(Iterate iterate, Residuals residuals) {
    Rational[] changes = Decimals.of(simplex.values());
    Rational step = reciprocal(primalExponent);
    for (int j = 0; j < changes.length; j++) {
      iterate.values()[j] = residuals.value(j).add(reduced(changes[j], step));
    }
    changes = Decimals.of(simplex.duals());
    step = reciprocal(dualExponent);
    for (int i = 0; i < changes.length; i++) {
      iterate.duals()[i] = iterate.duals()[i].add(reduced(changes[i], step));
    }
    iterate.conformTo(simplex.basis());
  }

  /** 2^-exponent to the digits of the field; all of its own would only lengthen the iterate. */
  private Rational reciprocal(int exponent) {
    return Iterate.rounded(Rational.ONE.scalb(-exponent), digits());
  }

  private Rational reduced(Rational change, Rational step) {
    return Iterate.rounded(change.multiply(step), digits());
  }

  private int digits() {
    return field.isExact() ? 0 : (int) (field.precision() * Math.log10(2)) + GUARD_DIGITS;
  }
}
