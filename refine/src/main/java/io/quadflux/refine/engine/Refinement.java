package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.program.BasisSnapshot;

/**
 * Iterative refinement of a linear system in the basis: exact residuals, and corrections from the
 * simplex's factors.
 *
 * <p>A correction is trusted down to a small fraction of its largest element, its <em>noise</em>.
 * An unknown that ends up under the noise becomes zero; if it is real, the next residual brings it
 * back. Refinement ends when each equation's residual is small beside that equation's own terms,
 * which no stray noise can achieve, and the noise is small too. Sizes are handled as binary
 * exponents.
 */
abstract class Refinement<S> {
  /** The exponent of zero; far from overflow, so that exponents can be added to it. */
  static final int NOTHING = -1_000_000_000;

  /** The noise is this power of the unit roundoff: it allows for a condition of the rest. */
  private static final double NOISE_POWER = 0.4;

  /** Rounds that do not halve the correction's size this many times in all end the refinement. */
  private static final int STALLS = 3;

  /** Noise at this multiple of the goal's exponent is chasing a zero that will never be exact. */
  private static final int OVERSHOOT = 8;

  /** Residuals within the field's precision and these bits of one are solved for as they are. */
  private static final long UNSHIFTED_BITS = 20;

  /**
   * The first correction leaves alone an unknown that is right to these bits beyond the goal, as
   * one from the last solve is. It then stays the same object, and so does all that is made from
   * it.
   */
  private static final int SETTLED_BITS = 46;

  final Variables lp;
  final Simplex<S> simplex;
  final BasisSnapshot basis;
  final Rational[] unknowns;
  private final Field<S> field;
  private int noise = NOTHING;
  private boolean converged;

  /** The last correction left out the changes under 2^this of their unknowns. */
  private int settled = NOTHING;

  Refinement(Variables lp, Simplex<S> simplex, BasisSnapshot basis, Rational[] unknowns) {
    this.lp = lp;
    this.simplex = simplex;
    this.basis = basis;
    this.unknowns = unknowns;
    field = simplex.field();
  }

  static int exponent(Rational value) {
    return value.isZero() ? NOTHING : value.binaryExponent();
  }

  /** The exact residual of each equation. */
  abstract Rational[] residuals();

  /** The exponent of the largest term of each equation. */
  abstract int[] termExponents();

  /** The change of the unknowns that cancels the given residuals. */
  abstract Vector<S> solve(Vector<S> residuals);

  /** The exponent of the unit in which the simplex measures an unknown. */
  abstract int unit(int unknown);

  boolean isBasic(int variable) {
    return basis.status(variable) == BasisStatus.BASIC;
  }

  /** The exponent up to which an unknown's value is uncertain. */
  int uncertainty(int unknown) {
    return Math.max(noise + unit(unknown), exponent(unknowns[unknown]) + settled + 2);
  }

  /** Whether the last refinement reached its goal. */
  final boolean hasConverged() {
    return converged;
  }

  /** Refines to a relative and absolute accuracy of 2^goal, if it can. */
  final void refine(int goal) {
    converged = iterate(goal, false);
  }

  /**
   * The same for recalled unknowns. If none has moved, tiny residuals show that they still hold.
   */
  final void refine(int goal, Recollection<?> last) {
    boolean refinedBefore = last.noise() <= goal;
    noise = refinedBefore ? last.noise() : noise;
    converged = iterate(goal, refinedBefore);
    last.setNoise(converged ? noise : Recollection.UNREFINED);
  }

  private boolean iterate(int goal, boolean refinedBefore) {
    int stalls = 0;
    for (int round = 0; stalls < STALLS; round++) {
      Rational[] residuals = residuals();
      int largest = NOTHING;
      for (Rational residual : residuals) {
        largest = Math.max(largest, exponent(residual));
      }
      if (largest == NOTHING) {
        noise = NOTHING;
        settled = NOTHING;
        return true;
      }
      if (round > 0 && noise <= goal && isSmallBesideTerms(residuals, goal)) {
        return true;
      }
      if (round == 0 && refinedBefore && isSmallBesideTerms(residuals, goal - SETTLED_BITS / 2)) {
        settled = goal - SETTLED_BITS;
        return true;
      }
      int before = noise;
      correct(residuals, largest, round == 0 ? goal - SETTLED_BITS : NOTHING);
      stalls += (round > 0 && noise >= before) || noise < OVERSHOOT * goal ? 1 : 0;
    }
    return false;
  }

  private boolean isSmallBesideTerms(Rational[] residuals, int goal) {
    int[] terms = termExponents();
    for (int i = 0; i < residuals.length; i++) {
      if (!residuals[i].isZero() && exponent(residuals[i]) > terms[i] + goal) {
        return false;
      }
    }
    return true;
  }

  private void correct(Rational[] residuals, int largest, int negligible) {
    settled = negligible;
    // Residuals far from one are shifted by a power of ten, which keeps decimals short.
    int shift =
        Math.abs(largest) < field.precision() + UNSHIFTED_BITS
            ? 0
            : (int) (largest * Math.log10(2));
    Rational magnify = Rational.decimal(1, -shift);
    Rational reduce = Rational.decimal(1, shift);
    Vector<S> rightSide = field.vector(residuals.length);
    for (int i = 0; i < residuals.length; i++) {
      if (!residuals[i].isZero()) {
        rightSide.setRational(i, shift == 0 ? residuals[i] : residuals[i].multiply(magnify));
      }
    }
    Vector<S> solved = solve(rightSide);
    Rational[] changes = Variables.zeros(solved.length());
    int size = NOTHING;
    for (int k = 0; k < changes.length; k++) {
      double approximation = Math.abs(solved.approximations()[k]);
      if (approximation == 0) {
        continue;
      }
      boolean plain = approximation > Double.MIN_NORMAL && approximation < Double.MAX_VALUE;
      int change = Math.getExponent(approximation) + reduce.binaryExponent();
      if (!plain || change > exponent(unknowns[k]) + negligible) {
        changes[k] = Decimals.of(solved, k);
        changes[k] = shift == 0 ? changes[k] : changes[k].multiply(reduce);
        change = exponent(changes[k]);
      }
      size = Math.max(size, change - unit(k));
    }
    noise = field.isExact() ? NOTHING : size - (int) (NOISE_POWER * field.precision());
    for (int k = 0; k < changes.length; k++) {
      if (!changes[k].isZero()) {
        Rational sum = unknowns[k].add(changes[k]);
        unknowns[k] = exponent(sum) <= noise + unit(k) ? Rational.ZERO : sum;
      }
    }
  }
}
