package io.quadflux.refine.exact;

import java.math.BigInteger;

/**
 * The balanced base-p digits x₀, x₁, … of the solution of M x = b, one vector at a time.
 *
 * <p>With M = Σ Mₜ pᵗ and b = Σ bₖ pᵏ, digit k satisfies, as in long multiplication,
 *
 * <pre>carryₖ + bₖ − Σₜ Mₜ xₖ₋ₜ = p carryₖ₊₁.</pre>
 *
 * Modulo p this gives xₖ from the factors of M₀. Modulo 2^64 it gives the next carry, which {@link
 * ModularMatrix} has chosen p small enough to be a long. So a step uses no long number at all.
 */
final class PadicExpansion {
  private final ModularMatrix matrix;
  private final PrimeField field;
  private final long[][] right;
  private final int rightLength;
  private final long[] carries;
  private final long[] residues;

  /** Entry t is the digit found t steps ago, counting the current step as 0. */
  private final long[][] recent;

  private int count;
  private int lastNonzero;

  PadicExpansion(ModularMatrix matrix, BigInteger[] b) {
    this.matrix = matrix;
    field = matrix.field();
    right = new long[b.length][];
    int longest = 0;
    for (int i = 0; i < b.length; i++) {
      right[i] = matrix.radix().digits(b[i]);
      longest = Math.max(longest, right[i].length);
    }
    rightLength = longest;
    carries = new long[b.length];
    residues = new long[b.length];
    recent = new long[matrix.depth()][b.length];
  }

  /** Returns the next digit of each unknown, in an array that later calls overwrite. */
  long[] next() {
    long[] digit = recent[recent.length - 1];
    System.arraycopy(recent, 0, recent, 1, recent.length - 1);
    recent[0] = digit;
    for (int i = 0; i < carries.length; i++) {
      carries[i] += count < right[i].length ? right[i][count] : 0;
      residues[i] = Math.floorMod(carries[i], field.prime());
    }
    matrix.subtractUpperDigits(recent, carries, residues);
    boolean nonzero = matrix.solve(residues, digit);
    for (int i = 0; i < carries.length; i++) {
      carries[i] = field.exactQuotient(carries[i] - matrix.lowestDigitsTimes(i, digit));
    }
    count++;
    lastNonzero = nonzero ? count : lastNonzero;
    return digit;
  }

  /** Whether the digits so far are the whole of an integer solution. */
  boolean hasEnded() {
    if (count < rightLength || count < lastNonzero + recent.length - 1) {
      return false;
    }
    for (long carry : carries) {
      if (carry != 0) {
        return false;
      }
    }
    return true;
  }
}
