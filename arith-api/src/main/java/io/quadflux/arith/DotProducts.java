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
  /** Most sums have no more terms than these, and are sorted by insertion. */
  private static final int SHORT_SUM = 24;

  private static final int[] NO_LIMBS = {};

  /** A denominator this many times shorter than the longest is cheaper left on its own. */
  private static final int LENGTH_RATIO = 8;

  private final Rational[] vector;

  // x[j] = decimals[j] × 10^exponents[j], or numerators[j] / denominator, or else zero or a stray.
  private final int[][] decimals;
  private final int[][] numerators;
  private final int[] exponents;
  private final boolean[] nonzero;
  private final BigInteger denominator;
  private final boolean hasStrays;

  private final Accumulator accumulator = new Accumulator();

  /** The entries of one sum that meet a nonzero. */
  private int[] live = new int[0];

  /** Its terms, with an exponent in the high half of each and an entry in the low half. */
  private long[] terms = new long[0];

  /** Prepares for products with x. */
  public DotProducts(Rational[] x) {
    vector = x.clone();
    decimals = new int[x.length][];
    numerators = new int[x.length][];
    Arrays.fill(decimals, NO_LIMBS);
    Arrays.fill(numerators, NO_LIMBS);
    exponents = new int[x.length];
    nonzero = new boolean[x.length];
    Map<BigInteger, BigInteger> cofactors = new HashMap<>();
    denominator = commonDenominator(vector, cofactors);
    boolean strays = false;
    for (int j = 0; j < x.length; j++) {
      nonzero[j] = !x[j].isZero();
      strays |= nonzero[j] && !prepare(j, cofactors);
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
      decimals[j] = Accumulator.limbsOf(value.wideMantissa());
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
    int count = collectTerms(index, from, to);
    if (count == 0) {
      return Rational.ZERO;
    }
    for (int t = 0; t < count; t++) {
      if (!a[live[t]].isDecimal()) {
        return totalOfFractions(
            Arrays.copyOfRange(a, from, to), Arrays.copyOfRange(index, from, to), magnitudes);
      }
    }
    Rational sum = hornerSum(decimals, a, index, count, magnitudes);
    if (!denominator.equals(BigInteger.ONE)) {
      Rational top = hornerSum(numerators, a, index, count, magnitudes);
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

  private int collectTerms(int[] index, int from, int to) {
    if (live.length < to - from) {
      live = new int[2 * (to - from)];
      terms = new long[live.length];
    }
    int count = 0;
    for (int k = from; k < to; k++) {
      live[count] = k;
      count += nonzero[index[k]] ? 1 : 0;
    }
    return count;
  }

  private Rational hornerSum(
      int[][] x, Rational[] a, int[] index, int liveCount, boolean magnitudes) {
    int count = 0;
    for (int t = 0; t < liveCount; t++) {
      int k = live[t];
      if (x[index[k]].length > 0 && !a[k].isZero()) {
        terms[count++] = (long) (a[k].exponent + exponents[index[k]]) << Integer.SIZE | k;
      }
    }
    if (count == 0) {
      return Rational.ZERO;
    }
    sortTerms(count);
    int reached = (int) (terms[count - 1] >> Integer.SIZE);
    for (int t = count - 1; t >= 0; t--) {
      int exponent = (int) (terms[t] >> Integer.SIZE);
      int k = (int) terms[t];
      accumulator.shiftDigits(reached - exponent);
      reached = exponent;
      addTerm(x[index[k]], a[k], magnitudes && a[k].signum() != vector[index[k]].signum());
    }
    return accumulator.takeDecimal(reached);
  }

  private void sortTerms(int count) {
    if (count > SHORT_SUM) {
      Arrays.sort(terms, 0, count);
      return;
    }
    for (int t = 1; t < count; t++) {
      long term = terms[t];
      int place = t;
      for (; place > 0 && terms[place - 1] > term; place--) {
        terms[place] = terms[place - 1];
      }
      terms[place] = term;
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
