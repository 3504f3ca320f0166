package io.quadflux.refine.exact;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.math.BigInteger;

/**
 * The integers modulo an odd prime p below 2^62, for the sparse LU.
 *
 * <p>The number x is held as x × 2^64 mod p, in [0, p), so that a product needs no division
 * (Montgomery, 1985). There is no order here: every nonzero number has sign and magnitude 1, which
 * makes each one an acceptable pivot and leaves the LU to choose by sparsity alone.
 */
final class PrimeField implements Field<Long> {
  private final long prime;

  /** The inverse of p modulo 2^64. */
  private final long wordInverse;

  /** 2^128 mod p. */
  private final long radixSquared;

  PrimeField(long prime) {
    this.prime = prime;
    long inverse = prime;
    for (int correctBits = 3; correctBits < Long.SIZE; correctBits *= 2) {
      inverse *= 2 - prime * inverse;
    }
    wordInverse = inverse;
    radixSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(modulus()).longValue();
  }

  /** Returns the field of the first prime above a bound. */
  static PrimeField above(long bound) {
    PrimeField field = new PrimeField((bound + 1) | 1);
    while (!field.passesMillerRabin()) {
      field = new PrimeField(field.prime + 2);
    }
    return field;
  }

  long prime() {
    return prime;
  }

  BigInteger modulus() {
    return BigInteger.valueOf(prime);
  }

  /** Returns the number that stands for an integer of magnitude below p. */
  long embed(long value) {
    return product(value, radixSquared);
  }

  /** Returns a b / 2^64 mod p, for factors of either sign and of magnitude below p. */
  long product(long a, long b) {
    return lifted(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * wordInverse, prime));
  }

  long difference(long a, long b) {
    return lifted(a - b);
  }

  /** Returns the residue between −p/2 and p/2. */
  long balanced(long residue) {
    return residue - (prime & ((prime / 2 - residue) >> 63));
  }

  /** Returns m / p for a multiple m of p, given m modulo 2^64, if the quotient is a long. */
  long exactQuotient(long multiple) {
    return multiple * wordInverse;
  }

  /** By Fermat's little theorem. */
  long inverse(long value) {
    return power(value, prime - 2);
  }

  private long lifted(long value) {
    return value + (prime & (value >> 63));
  }

  private long power(long base, long exponent) {
    long result = embed(1);
    long square = base;
    for (long rest = exponent; rest != 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : product(result, square);
      square = product(square, square);
    }
    return result;
  }

  /** The first twelve primes as bases decide every long (Sorenson and Webster, 2017). */
  private boolean passesMillerRabin() {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    long minusOne = embed(-1);
    for (long base : new long[] {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}) {
      long value = power(embed(base), (prime - 1) >> twos);
      boolean passes = value == embed(1);
      for (int k = 0; k < twos && !passes; k++) {
        passes = value == minusOne;
        value = product(value, value);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String name() {
    return "modulo " + prime;
  }

  @Override
  public int precision() {
    return EXACT;
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long of(Rational value) {
    long numerator = embed(value.numerator().mod(modulus()).longValue());
    long denominator = embed(value.denominator().mod(modulus()).longValue());
    return denominator == embed(1) ? numerator : divide(numerator, denominator);
  }

  @Override
  public Rational toRational(Long value) {
    return Rational.of(product(value, 1));
  }

  @Override
  public double toDouble(Long value) {
    return signum(value);
  }

  @Override
  public Long add(Long left, Long right) {
    return difference(left, prime - right);
  }

  @Override
  public Long multiply(Long left, Long right) {
    return product(left, right);
  }

  @Override
  public Long divide(Long dividend, Long divisor) {
    return product(dividend, inverse(divisor));
  }

  @Override
  public Long negate(Long value) {
    return difference(0, value);
  }

  @Override
  public int signum(Long value) {
    return Long.signum(value);
  }

  @Override
  public PrimeVector vector(int length) {
    return new PrimeVector(this, length);
  }
}
