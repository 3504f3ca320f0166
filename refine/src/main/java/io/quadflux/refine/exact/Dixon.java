package io.quadflux.refine.exact;

import io.quadflux.arith.Euclid;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Solves an integer system M x = b by p-adic lifting (Dixon, Numer. Math. 40, 1982), in a time that
 * follows the true length of x and not Hadamard's bound on it.
 *
 * <p>A first lifting keeps only a <em>probe</em>, one random combination of the unknowns, until
 * rational reconstruction finds its denominator d. That is nearly always the common denominator of
 * x. A second lifting solves M z = d b. If z is an integer its digits end, which proves x = z / d.
 * So there is one long run of Euclid's algorithm for the system, and not one for each unknown.
 *
 * <p>If the digits do not end, the probe has missed a factor, most often 2 or 3. What remains is a
 * system with a short solution, which is solved in the same way. Chance decides only the time.
 */
final class Dixon {
  /** Reconstruction is tried whenever the number of digits has grown by one part in this many. */
  private static final int PATIENCE = 6;

  /** The probe adds the two halves of each digit apart, so that its sums fit in longs. */
  private static final int HALF_BITS = 31;

  private final ModularMatrix matrix;
  private final Radix radix;
  private final Runnable checkpoint;
  private final SplittableRandom random = new SplittableRandom(0);

  /** A common denominator, and the length of the numerators over it. */
  private record Estimate(BigInteger denominator, int numeratorBits) {}

  Dixon(ModularMatrix matrix, Runnable checkpoint) {
    this.matrix = matrix;
    this.checkpoint = checkpoint;
    radix = matrix.radix();
  }

  /** Returns the solution for a right-hand side. */
  Fractions solve(Fractions right) {
    BigInteger[] b = new BigInteger[right.length()];
    Arrays.setAll(b, right::numerator);
    Estimate estimate = probe(b);
    Arrays.setAll(b, i -> right.numerator(i).multiply(estimate.denominator()));
    BigInteger denominator = estimate.denominator().multiply(right.denominator());

    PadicExpansion lifting = new PadicExpansion(matrix, b);
    List<long[]> digits = new ArrayList<>();
    int enough = radix.digitsFor(estimate.numeratorBits()) + matrix.depth() + 1;
    while (!lifting.hasEnded() && digits.size() < enough) {
      checkpoint.run();
      digits.add(lifting.next().clone());
    }
    BigInteger[] z = assemble(digits);
    if (lifting.hasEnded()) {
      return new Fractions(z, denominator);
    }

    BigInteger modulus = radix.power(digits.size());
    Arrays.setAll(b, i -> b[i].subtract(matrix.rowTimes(i, z)).divide(modulus));
    Fractions rest = solve(new Fractions(b, BigInteger.ONE));
    Arrays.setAll(
        z, j -> z[j].multiply(rest.denominator()).add(rest.numerator(j).multiply(modulus)));
    return new Fractions(z, denominator.multiply(rest.denominator()));
  }

  private Estimate probe(BigInteger[] b) {
    long[] weights = new long[b.length];
    long heaviest = Math.max(1, (1L << HALF_BITS) / b.length);
    Arrays.setAll(weights, j -> 1 + random.nextLong(heaviest));
    PadicExpansion lifting = new PadicExpansion(matrix, b);
    long[] uppers = {};
    long[] lowers = {};
    while (true) {
      int known = uppers.length;
      int wanted = known + known / PATIENCE + 2;
      uppers = Arrays.copyOf(uppers, wanted);
      lowers = Arrays.copyOf(lowers, wanted);
      for (int k = known; k < wanted; k++) {
        checkpoint.run();
        long[] digit = lifting.next();
        for (int j = 0; j < digit.length; j++) {
          uppers[k] += weights[j] * (digit[j] >> HALF_BITS);
          lowers[k] += weights[j] * (digit[j] & ((1L << HALF_BITS) - 1));
        }
      }
      BigInteger residue =
          radix.value(uppers, wanted).shiftLeft(HALF_BITS).add(radix.value(lowers, wanted));
      BigInteger modulus = radix.power(wanted);
      Optional<BigInteger> denominator = Euclid.reconstructDenominator(residue, modulus);
      if (denominator.isPresent()) {
        BigInteger numerator = residue.multiply(denominator.get()).mod(modulus);
        return new Estimate(
            denominator.get(), numerator.min(modulus.subtract(numerator)).bitLength());
      }
    }
  }

  private BigInteger[] assemble(List<long[]> digits) {
    BigInteger[] z = new BigInteger[matrix.size()];
    long[] own = new long[digits.size()];
    for (int j = 0; j < z.length; j++) {
      checkpoint.run();
      for (int k = 0; k < own.length; k++) {
        own[k] = digits.get(k)[j];
      }
      z[j] = radix.value(own, own.length);
    }
    return z;
  }
}
