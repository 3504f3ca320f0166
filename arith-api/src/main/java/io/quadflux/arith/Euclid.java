package io.quadflux.arith;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Euclid's algorithm on long integers. {@link BigInteger#gcd} removes about two bits for each pass
 * over its operands; the methods here remove thirty.
 */
public final class Euclid {
  /**
   * How many bits shorter than the modulus a reconstructed fraction must be. A random residue gives
   * such a fraction about once in 2^40 steps of the algorithm.
   */
  private static final int MARGIN_BITS = 40;

  private Euclid() {}

  /** Returns the greatest common divisor of two longs that are not negative, by Stein's method. */
  public static long gcd(long first, long second) {
    if (first == 0 || second == 0) {
      return first | second;
    }
    long a = first >> Long.numberOfTrailingZeros(first);
    long b = second >> Long.numberOfTrailingZeros(second);
    while (a != b && a != 1 && b != 1) {
      long gap = Math.abs(a - b);
      a = Math.min(a, b);
      b = gap >> Long.numberOfTrailingZeros(gap);
    }
    return Math.min(a, b) << Long.numberOfTrailingZeros(first | second);
  }

  /** Returns the greatest common divisor, which is never negative. */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger larger = first.abs().max(second.abs());
    BigInteger smaller = first.abs().min(second.abs());
    while (smaller.bitLength() >= Long.SIZE) {
      if (larger.bitLength() - smaller.bitLength() < Integer.SIZE) {
        LehmerSequence sequence = LehmerSequence.of(larger, smaller);
        sequence.advanceToLongQuotient();
        larger = sequence.previous();
        smaller = sequence.current();
      }
      if (smaller.bitLength() >= Long.SIZE) {
        BigInteger remainder = larger.mod(smaller);
        larger = smaller;
        smaller = remainder;
      }
    }
    if (smaller.signum() == 0) {
      return larger;
    }
    if (smaller.equals(BigInteger.ONE)) {
      return smaller;
    }
    BigInteger rest = larger.bitLength() < Long.SIZE ? larger : larger.mod(smaller);
    return BigInteger.valueOf(gcd(rest.longValue(), smaller.longValue()));
  }

  /** Returns the least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger first, BigInteger second) {
    BigInteger common = gcd(first, second);
    return common.equals(second) ? first : first.multiply(second.divide(common));
  }

  /**
   * Rational reconstruction: returns the denominator d > 0 of the shortest fraction with residue ≡
   * n / d (mod modulus), if n and d together are at least 40 bits shorter than the modulus. It
   * needs no separate bounds on n and d, because such a fraction shows as a huge quotient in
   * Euclid's algorithm (Monagan, ISSAC 2004). The residue of a longer fraction can look like a
   * short one by chance, so callers verify the answer.
   */
  public static Optional<BigInteger> reconstructDenominator(
      BigInteger residue, BigInteger modulus) {
    BigInteger start = residue.mod(modulus);
    if (start.signum() == 0) {
      return Optional.of(BigInteger.ONE);
    }
    Optional<BigInteger> best = Optional.empty();
    int bitsToBeat = modulus.bitLength() - MARGIN_BITS + 1;
    LehmerSequence sequence = LehmerSequence.withCofactors(modulus, start);
    while (true) {
      sequence.advanceToLongQuotient();
      BigInteger numerator = sequence.current();
      if (numerator.signum() == 0) {
        return best;
      }
      BigInteger denominator = sequence.cofactor();
      if (numerator.bitLength() + denominator.bitLength() < bitsToBeat) {
        bitsToBeat = numerator.bitLength() + denominator.bitLength();
        best = Optional.of(denominator);
      }
      sequence.divide();
    }
  }
}
