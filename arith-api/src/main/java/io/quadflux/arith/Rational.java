package io.quadflux.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number: immutable, ordered, and equal by value however it was made.
 *
 * <p>A number is held either as a <em>decimal</em>, mantissa × 10^exponent, or as a
 * <em>fraction</em>, mantissa / divisor, and in longs where those suffice. Sums, products, {@link
 * #scalb} and {@link #round} of decimals are decimals and take no greatest common divisor, so the
 * numbers of a model file and of a floating-point solution stay cheap.
 */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = new Rational(0, 0, 1, null);

  /** The number 1. */
  public static final Rational ONE = new Rational(1, 0, 1, null);

  /** The largest exponent that {@link #parse} accepts, twice the reach of IEEE binary128. */
  public static final int MAX_PARSED_EXPONENT = 10_000;

  /** Below the exponent of every nonzero number, yet safe to add and subtract. */
  private static final int EXPONENT_OF_ZERO = -(1 << 29);

  // The value is mantissa × 10^exponent / divisor, with exponent 0 or divisor 1. A long mantissa is
  // never Long.MIN_VALUE; it ends in no zero in a decimal, and is in lowest terms in a fraction.
  // Where wide is present it stands in for mantissa and divisor.
  final long mantissa;
  final int exponent;
  final long divisor;
  final @Nullable WideRatio wide;

  // Each cached double is published by the volatile flag that follows it.
  private double nearest;
  private volatile boolean nearestKnown;
  private double remainder;
  private volatile boolean remainderKnown;

  private Rational(long mantissa, int exponent, long divisor, @Nullable WideRatio wide) {
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.divisor = divisor;
    this.wide = wide;
  }

  /** Returns an integer. */
  public static Rational of(long value) {
    return decimal(value, 0);
  }

  /** Returns numerator / denominator; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long common = Euclid.gcd(Math.abs(numerator), denominator);
    return inLowestTerms(numerator / common, denominator / common);
  }

  /** Returns numerator / denominator; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return unreduced(numerator, denominator).reduced();
  }

  /** Returns the exact value of a decimal. */
  public static Rational of(BigDecimal value) {
    return decimal(value.unscaledValue(), Math.negateExact(value.scale()));
  }

  /**
   * Returns numerator / denominator without cancelling their common factor, which takes time
   * quadratic in their length. Comparing, rounding, {@link #toUnreducedString}, and arithmetic with
   * a short number or with one over the same denominator never cancel it; all else does, once.
   */
  public static Rational unreduced(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.signum() < 0) {
      return unreduced(numerator.negate(), denominator.negate());
    }
    if (numerator.signum() == 0 || denominator.equals(BigInteger.ONE)) {
      return decimal(numerator, 0);
    }
    if (Integers.isShort(numerator) && Integers.isShort(denominator)) {
      return of(numerator.longValue(), denominator.longValue());
    }
    return new Rational(0, 0, 0, new WideRatio(numerator, denominator, false));
  }

  /** Returns unscaled × 10^exponent10. */
  public static Rational decimal(long unscaled, int exponent10) {
    if (unscaled == 0) {
      return ZERO;
    }
    if (unscaled == Long.MIN_VALUE) {
      return decimal(BigInteger.valueOf(unscaled), exponent10);
    }
    long digits = unscaled;
    int zeros = 0;
    while (digits % 10 == 0) {
      digits /= 10;
      zeros++;
    }
    return new Rational(digits, Math.addExact(exponent10, zeros), 1, null);
  }

  /** Returns unscaled × 10^exponent10. */
  public static Rational decimal(BigInteger unscaled, int exponent10) {
    return Integers.isShort(unscaled)
        ? decimal(unscaled.longValue(), exponent10)
        : new Rational(0, exponent10, 0, new WideRatio(unscaled, BigInteger.ONE, true));
  }

  /**
   * Returns the shortest decimal that rounds to a double, so that 0.1 means one tenth.
   *
   * @throws IllegalArgumentException if the value is infinite or NaN
   */
  public static Rational shortestDecimal(double value) {
    return DoubleConversion.shortestDecimal(value);
  }

  /**
   * Returns the binary value of a double, to its last bit.
   *
   * @throws IllegalArgumentException if the value is infinite or NaN
   */
  public static Rational exactly(double value) {
    return DoubleConversion.exactly(value);
  }

  /**
   * Reads a decimal such as {@code -1.5e-3} or {@code 1D-3}, or a fraction such as {@code 1/3}.
   *
   * @throws NumberFormatException if the text is neither, divides by zero, or has an exponent
   *     beyond {@link #MAX_PARSED_EXPONENT}; the message is fit to show to a user
   */
  public static Rational parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** As {@link #parse(String)}, for the characters from one index up to another. */
  public static Rational parse(char[] text, int from, int to) {
    Rational plain = RationalText.parsePlain(text, from, to);
    return plain != null ? plain : RationalText.parse(new String(text, from, to - from));
  }

  static Rational inLowestTerms(long numerator, long denominator) {
    return denominator == 1 ? of(numerator) : new Rational(numerator, 0, denominator, null);
  }

  static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0 || denominator.equals(BigInteger.ONE)) {
      return decimal(numerator, 0);
    }
    return Integers.isShort(numerator) && Integers.isShort(denominator)
        ? inLowestTerms(numerator.longValue(), denominator.longValue())
        : new Rational(0, 0, 0, new WideRatio(numerator, denominator, true));
  }

  /** Returns this + other. */
  public Rational add(Rational other) {
    if (isZero()) {
      return other;
    }
    return other.isZero() ? this : RationalArithmetic.sum(this, other);
  }

  /** Returns this − other. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns this × other. */
  public Rational multiply(Rational other) {
    return isZero() || other.isZero() ? ZERO : RationalArithmetic.product(this, other);
  }

  /** Returns this / other; a zero divisor is an {@link ArithmeticException}. */
  public Rational divide(Rational other) {
    return multiply(RationalArithmetic.reciprocal(other));
  }

  /** Returns this / other as {@link #unreduced} would: for a quotient that is only compared. */
  public Rational divideUnreduced(Rational other) {
    return RationalArithmetic.unreducedQuotient(this, other);
  }

  /** Returns −this. */
  public Rational negate() {
    return isZero()
        ? this
        : new Rational(-mantissa, exponent, divisor, wide == null ? null : wide.negate());
  }

  /** Returns |this|. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns −1, 0 or 1 as this is negative, zero or positive. */
  public int signum() {
    return wide == null ? Long.signum(mantissa) : wide.mantissa.signum();
  }

  /** Returns whether this is 0. */
  public boolean isZero() {
    return mantissa == 0 && wide == null;
  }

  /** Returns this × 2^powerOfTwo. */
  public Rational scalb(int powerOfTwo) {
    return powerOfTwo == 0 || isZero() ? this : RationalArithmetic.scalb(this, powerOfTwo);
  }

  /** Returns the nearest decimal of so many significant digits, with ties to even. */
  public Rational round(int significantDigits) {
    if (significantDigits < 1) {
      throw new IllegalArgumentException("cannot round to " + significantDigits + " digits");
    }
    if (isDecimal() && Integers.digitsAtMost(wideMantissa()) <= significantDigits) {
      return this;
    }
    BigDecimal longer =
        isDecimal()
            ? new BigDecimal(wideMantissa(), -exponent)
            : Integers.stickyQuotient(wideMantissa(), wideDivisor(), significantDigits);
    return of(longer.round(new MathContext(significantDigits, RoundingMode.HALF_EVEN)));
  }

  /** Returns the numerator in lowest terms, which carries the sign. */
  public BigInteger numerator() {
    return RationalArithmetic.lowestTerms(this).mantissa;
  }

  /** Returns the denominator in lowest terms, which is positive. */
  public BigInteger denominator() {
    return RationalArithmetic.lowestTerms(this).divisor;
  }

  /** Returns the nearest double, with ties to even; infinite or zero beyond its range. */
  public double doubleValue() {
    if (!nearestKnown) {
      nearest = DoubleConversion.nearest(this);
      nearestKnown = true;
    }
    return nearest;
  }

  /** Returns the nearest double to this − {@link #doubleValue}, or 0 where that is infinite. */
  public double doubleRemainder() {
    if (!remainderKnown) {
      remainder = DoubleConversion.remainder(this, doubleValue());
      remainderKnown = true;
    }
    return remainder;
  }

  /** Returns log₂|this| to within 2, at any magnitude. Zero gives −2^29. */
  public int binaryExponent() {
    if (isZero()) {
      return EXPONENT_OF_ZERO;
    }
    if (wide != null) {
      return (int) Math.round(roughLog2());
    }
    double size = Math.abs((double) mantissa / (double) divisor);
    // The bits of a double, read as a fixed-point number, are its logarithm to within 0.09.
    double log2 = Double.doubleToRawLongBits(size) * 0x1p-52 - Double.MAX_EXPONENT;
    return (int) Math.floor(log2 + exponent * Integers.LOG2_OF_TEN);
  }

  @Override
  public int compareTo(Rational other) {
    int sign = signum();
    int otherSign = other.signum();
    if (sign != otherSign || sign == 0) {
      return Integer.compare(sign, otherSign);
    }
    if (wide == null && other.wide == null) {
      if (exponent == other.exponent && divisor == other.divisor) {
        return Long.compare(mantissa, other.mantissa);
      }
    }
    double gap = roughLog2() - other.roughLog2();
    if (Math.abs(gap) > 2) {
      return gap > 0 ? sign : -sign;
    }
    return RationalArithmetic.compareClose(this, other);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object || (object instanceof Rational other && compareTo(other) == 0);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(doubleValue());
  }

  /**
   * Returns the exact decimal where there is one, else {@code p/q} in lowest terms. Very large and
   * very small decimals take an exponent, as in {@code 1.5e-30}. {@link #parse} reads it back.
   */
  @Override
  public String toString() {
    return RationalText.format(reduced());
  }

  /** As {@link #toString}, but an {@link #unreduced} fraction keeps its common factor. */
  public String toUnreducedString() {
    return RationalText.format(this);
  }

  /** Whether this is held as a decimal; a fraction such as 1/4 is not. */
  boolean isDecimal() {
    return wide == null ? divisor == 1 : wide.divisor.equals(BigInteger.ONE);
  }

  boolean isUnreduced() {
    return wide != null && !wide.isReduced;
  }

  BigInteger wideMantissa() {
    return wide == null ? BigInteger.valueOf(mantissa) : wide.mantissa;
  }

  BigInteger wideDivisor() {
    return wide == null ? BigInteger.valueOf(divisor) : wide.divisor;
  }

  /** Returns log₂|this| to within 1, from the lengths of its parts. */
  double roughLog2() {
    int bits =
        wide == null
            ? Long.numberOfLeadingZeros(divisor) - Long.numberOfLeadingZeros(Math.abs(mantissa))
            : wide.mantissa.bitLength() - wide.divisor.bitLength();
    return bits + exponent * Integers.LOG2_OF_TEN;
  }

  private Rational reduced() {
    if (wide == null || wide.isReduced) {
      return this;
    }
    WideRatio lowest = wide.reduced();
    return inLowestTerms(lowest.mantissa, lowest.divisor);
  }
}
