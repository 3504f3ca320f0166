package io.quadflux.arith;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Numbers as unevaluated sums of two doubles, each right to 2^-100 of itself, and sums of their
 * products with a rigorous bound on the error. They decide most comparisons at a small fraction of
 * the cost of exact ones. A number too large or small for that is NaN, and decides nothing.
 */
public final class Estimates {
  /** No product of two such numbers overflows, or loses bits to underflow. */
  private static final double LARGEST = 1e120;

  private static final int MOST_POWER = 200;
  private static final Rational[] POWERS = new Rational[2 * MOST_POWER + 1];

  /** So many leading bits of a mantissa are read, in two halves that each fit a double. */
  private static final int BITS = 106;

  static {
    Arrays.setAll(POWERS, k -> Rational.decimal(1, k - MOST_POWER));
  }

  private final double[] high;
  private final double[] low;

  /** So many zeros. */
  public Estimates(int length) {
    high = new double[length];
    low = new double[length];
  }

  /** Sets an element. */
  public void set(int k, Rational value) {
    if (value.wide != null && value.isDecimal() && Math.abs(value.exponent) <= MOST_POWER) {
      setDecimal(k, value.wide.mantissa, POWERS[MOST_POWER + value.exponent]);
    } else {
      high[k] = value.doubleValue();
      low[k] = value.doubleRemainder();
    }
    double size = Math.abs(high[k]);
    if (!(size < LARGEST && (size > 1 / LARGEST || value.isZero()))) {
      high[k] = Double.NaN;
    }
  }

  private void setDecimal(int k, BigInteger mantissa, Rational power) {
    int shift = mantissa.bitLength() - BITS;
    long lower = mantissa.shiftRight(shift).longValue() & ((1L << (BITS / 2)) - 1);
    long upper = mantissa.shiftRight(shift + BITS / 2).longValue();
    double first = Math.scalb((double) upper, shift + BITS / 2);
    double second = Math.scalb((double) lower, shift);
    double product = first * power.doubleValue();
    double rest =
        Math.fma(first, power.doubleValue(), -product)
            + (first * power.doubleRemainder() + second * power.doubleValue());
    high[k] = product + rest;
    low[k] = rest - (high[k] - product);
  }

  /** A sum of terms, with how far it may be from the exact one. */
  public static final class Sum {
    private double high;
    private double low;
    private double size;
    private double largest;
    private int count;

    /** An empty sum. */
    public Sum() {}

    /** Starts again from zero. */
    public void clear() {
      high = 0;
      low = 0;
      size = 0;
      largest = 0;
      count = 0;
    }

    /** Adds {@code sign × a[j] × b[k]}, for a sign of 1 or −1. */
    public void addProduct(double sign, Estimates a, int j, Estimates b, int k) {
      double product = a.high[j] * b.high[k];
      if (product != 0) {
        double rest =
            Math.fma(a.high[j], b.high[k], -product)
                + (a.high[j] * b.low[k] + a.low[j] * b.high[k]);
        add(sign * product, sign * rest);
      }
    }

    /** Adds {@code sign × a[j]}. */
    public void add(double sign, Estimates a, int j) {
      add(sign * a.high[j], sign * a.low[j]);
    }

    private void add(double first, double second) {
      double sum = high + first;
      double part = sum - high;
      double rest = (high - (sum - part)) + (first - part) + (low + second);
      high = sum + rest;
      low = rest - (high - sum);
      size += Math.abs(first);
      largest = Math.abs(first) > largest ? Math.abs(first) : largest;
      count++;
    }

    /** The sum to double precision. */
    public double value() {
      return high;
    }

    /** The same for the sum less {@code a[j]}. */
    public double minus(Estimates a, int j) {
      return (high - a.high[j]) + (low - a.low[j]);
    }

    /** The most by which errors can have moved it, or a difference that is near zero. */
    public double doubt() {
      return (count + 8) * 0x1p-100 * size;
    }

    /** The largest magnitude of a term. */
    public double largestTerm() {
      return largest;
    }
  }
}
