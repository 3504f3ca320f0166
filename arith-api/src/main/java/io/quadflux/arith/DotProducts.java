package io.quadflux.arith;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Exact products of many sparse vectors a with one dense vector x. For one thread.
 *
 * <p>A term of two decimals is an integer times a power of ten. Such terms are added in order of
 * falling exponent by Horner's rule, in one {@link Accumulator}. Fractions in x are first put over
 * one denominator, where a short one exists, as it does for a solution of a linear system. No
 * result is reduced to lowest terms; see {@link Rational#unreduced}.
 */
public final class DotProducts {
  private static final int NONE = -1;
  private static final int[] NO_LIMBS = {};

  /** A denominator this many times shorter than the longest is cheaper left on its own. */
  private static final int LENGTH_RATIO = 8;

  private final Rational[] vector;

  // x[j] = decimals[j] × 10^exponents[j], or numerators[j] / denominator, or else zero or a stray.
  private final int[][] decimals;
  private final int[][] numerators;
  private final int[] exponents;
  private final BigInteger denominator;
  private final boolean hasStrays;

  private final Accumulator accumulator = new Accumulator();

  // The terms of one sum, as a linked list for each exponent.
  private int[] terms = new int[0];
  private int[] nextTerm = new int[0];
  private int[] firstTerm = new int[0];

  /** Prepares for products with x. */
  public DotProducts(Rational[] x) {
    vector = x.clone();
    decimals = new int[x.length][];
    numerators = new int[x.length][];
    Arrays.fill(decimals, NO_LIMBS);
    Arrays.fill(numerators, NO_LIMBS);
    exponents = new int[x.length];
    Map<BigInteger, BigInteger> cofactors = new HashMap<>();
    denominator = commonDenominator(vector, cofactors);
    boolean strays = false;
    for (int j = 0; j < x.length; j++) {
      strays |= !prepare(j, cofactors);
    }
    hasStrays = strays;
  }

  /** Returns Σ a[k] × x[index[k]] over from ≤ k &lt; to. */
  public Rational sum(Rational[] a, int[] index, int from, int to) {
    return total(a, index, from, to, false);
  }

  /** Returns Σ |a[k] × x[index[k]]| over from ≤ k &lt; to. */
  public Rational sumOfMagnitudes(Rational[] a, int[] index, int from, int to) {
    return total(a, index, from, to, true);
  }

  /** Returns a + b over the least common multiple of their denominators, and cancels nothing. */
  public static Rational addUnreduced(Rational a, Rational b) {
    if (a.isZero() || b.isZero() || (a.isDecimal() && b.isDecimal())) {
      return a.add(b);
    }
    BigInteger left = RationalArithmetic.bottom(a);
    BigInteger right = RationalArithmetic.bottom(b);
    BigInteger common = Euclid.gcd(left, right);
    BigInteger restOfRight = Integers.cancel(right, common);
    return Rational.unreduced(
        RationalArithmetic.top(a)
            .multiply(restOfRight)
            .add(RationalArithmetic.top(b).multiply(Integers.cancel(left, common))),
        left.multiply(restOfRight));
  }

  /** Finds a short multiple of most denominators, and what each of those must be multiplied by. */
  private static BigInteger commonDenominator(Rational[] x, Map<BigInteger, BigInteger> cofactors) {
    Map<BigInteger, Boolean> joins = new LinkedHashMap<>();
    BigInteger common = BigInteger.ONE;
    for (Rational value : x) {
      if (!value.isDecimal()) {
        joins.put(value.wideDivisor(), false);
        common = common.max(value.wideDivisor());
      }
    }
    int longest = common.bitLength();
    for (Map.Entry<BigInteger, Boolean> entry : joins.entrySet()) {
      BigInteger divisor = entry.getKey();
      if (divisor.bitLength() + Long.SIZE >= longest / LENGTH_RATIO) {
        BigInteger extra = Integers.cancel(divisor, Euclid.gcd(common, divisor));
        if (common.bitLength() + extra.bitLength() <= 2 * longest + Long.SIZE) {
          common = common.multiply(extra);
          entry.setValue(true);
        }
      }
    }
    for (Map.Entry<BigInteger, Boolean> entry : joins.entrySet()) {
      if (entry.getValue()) {
        cofactors.put(entry.getKey(), common.divide(entry.getKey()));
      }
    }
    return common;
  }

  /** Splits x[j] into limbs, or returns false for a stray. */
  private boolean prepare(int j, Map<BigInteger, BigInteger> cofactors) {
    Rational value = vector[j];
    if (value.isDecimal()) {
      decimals[j] = value.isZero() ? NO_LIMBS : Accumulator.limbsOf(value.wideMantissa());
      exponents[j] = value.exponent;
      return true;
    }
    BigInteger cofactor = cofactors.get(value.wideDivisor());
    if (cofactor != null) {
      numerators[j] = Accumulator.limbsOf(value.wideMantissa().multiply(cofactor));
    }
    return cofactor != null;
  }

  private Rational total(Rational[] a, int[] index, int from, int to, boolean magnitudes) {
    for (int k = from; k < to; k++) {
      if (!a[k].isDecimal()) {
        return totalOfFractions(
            Arrays.copyOfRange(a, from, to), Arrays.copyOfRange(index, from, to), magnitudes);
      }
    }
    Rational sum = hornerSum(decimals, a, index, from, to, magnitudes);
    if (!denominator.equals(BigInteger.ONE)) {
      Rational top = hornerSum(numerators, a, index, from, to, magnitudes);
      sum = addUnreduced(sum, top.divideUnreduced(Rational.decimal(denominator, 0)));
    }
    for (int k = from; hasStrays && k < to; k++) {
      Rational value = vector[index[k]];
      if (!value.isDecimal() && numerators[index[k]].length == 0) {
        Rational term = value.multiply(a[k]);
        sum = addUnreduced(sum, magnitudes ? term.abs() : term);
      }
    }
    return sum;
  }

  /** Clears the denominators of a, in place, and divides the sum by them. */
  private Rational totalOfFractions(Rational[] a, int[] index, boolean magnitudes) {
    BigInteger common = BigInteger.ONE;
    for (Rational value : a) {
      common = Euclid.lcm(common, value.wideDivisor());
    }
    for (int k = 0; k < a.length; k++) {
      BigInteger cofactor = common.divide(a[k].wideDivisor());
      a[k] = Rational.decimal(a[k].wideMantissa().multiply(cofactor), a[k].exponent);
    }
    return total(a, index, 0, a.length, magnitudes).divideUnreduced(Rational.decimal(common, 0));
  }

  private Rational hornerSum(
      int[][] x, Rational[] a, int[] index, int from, int to, boolean magnitudes) {
    if (terms.length < to - from) {
      terms = new int[2 * (to - from)];
      nextTerm = new int[terms.length];
    }
    int count = 0;
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    for (int k = from; k < to; k++) {
      if (x[index[k]].length > 0 && !a[k].isZero()) {
        int exponent = a[k].exponent + exponents[index[k]];
        lowest = Math.min(lowest, exponent);
        highest = Math.max(highest, exponent);
        terms[count++] = k;
      }
    }
    if (count == 0) {
      return Rational.ZERO;
    }
    linkByExponent(a, index, count, lowest, highest);
    int reached = highest;
    for (int exponent = highest; exponent >= lowest; exponent--) {
      for (int t = firstTerm[exponent - lowest]; t != NONE; t = nextTerm[t]) {
        accumulator.shiftDigits(reached - exponent);
        reached = exponent;
        int j = index[terms[t]];
        addTerm(x[j], a[terms[t]], magnitudes && a[terms[t]].signum() != vector[j].signum());
      }
    }
    return accumulator.takeDecimal(lowest);
  }

  private void linkByExponent(Rational[] a, int[] index, int count, int lowest, int highest) {
    if (firstTerm.length <= highest - lowest) {
      firstTerm = new int[2 * (highest - lowest + 1)];
    }
    Arrays.fill(firstTerm, 0, highest - lowest + 1, NONE);
    for (int t = 0; t < count; t++) {
      int list = a[terms[t]].exponent + exponents[index[terms[t]]] - lowest;
      nextTerm[t] = firstTerm[list];
      firstTerm[list] = t;
    }
  }

  private void addTerm(int[] limbs, Rational coefficient, boolean negate) {
    if (coefficient.wide == null) {
      accumulator.addProduct(limbs, negate ? -coefficient.mantissa : coefficient.mantissa);
    } else {
      BigInteger mantissa = coefficient.wide.mantissa;
      accumulator.addProduct(limbs, Accumulator.limbsOf(negate ? mantissa.negate() : mantissa));
    }
  }
}
