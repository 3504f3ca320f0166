package io.quadflux.arith;

import static io.quadflux.arith.Euclid.gcd;
import static io.quadflux.arith.Integers.OVERFLOW;
import static io.quadflux.arith.Integers.cancel;
import static io.quadflux.arith.Integers.plus;
import static io.quadflux.arith.Integers.times;
import static io.quadflux.arith.Integers.timesTenTo;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The operations on nonzero {@link Rational}s, each by the cheapest way that its operands allow.
 * Fractions cancel before they multiply, as in Knuth, TAOCP 4.5.1.
 */
final class RationalArithmetic {
  private RationalArithmetic() {}

  static Rational sum(Rational a, Rational b) {
    if (a.isDecimal() && b.isDecimal()) {
      return a.exponent >= b.exponent ? decimalSum(a, b) : decimalSum(b, a);
    }
    Rational quick = a.wide == null && b.wide == null ? shortSum(a, b) : null;
    if (quick != null) {
      return quick;
    }
    if (a.isUnreduced() || b.isUnreduced()) {
      if (a.wideDivisor().equals(b.wideDivisor())) {
        return Rational.unreduced(a.wideMantissa().add(b.wideMantissa()), a.wideDivisor());
      }
      if (a.wide == null || b.wide == null || a.isDecimal() || b.isDecimal()) {
        return Rational.unreduced(
            top(a).multiply(bottom(b)).add(top(b).multiply(bottom(a))),
            bottom(a).multiply(bottom(b)));
      }
    }
    return wideSum(lowestTerms(a), lowestTerms(b));
  }

  private static Rational decimalSum(Rational high, Rational low) {
    int gap = Math.subtractExact(high.exponent, low.exponent);
    if (high.wide == null && low.wide == null) {
      long sum = plus(timesTenTo(high.mantissa, gap), low.mantissa);
      if (sum != OVERFLOW) {
        return Rational.decimal(sum, low.exponent);
      }
    }
    return Rational.decimal(
        timesTenTo(high.wideMantissa(), gap).add(low.wideMantissa()), low.exponent);
  }

  private static @Nullable Rational shortSum(Rational a, Rational b) {
    long q = shortBottom(a);
    long s = shortBottom(b);
    if (q == OVERFLOW || s == OVERFLOW) {
      return null;
    }
    long common = gcd(q, s);
    long top = plus(times(shortTop(a), s / common), times(shortTop(b), q / common));
    long bottom = times(q, s / common);
    return top == OVERFLOW || bottom == OVERFLOW ? null : Rational.of(top, bottom);
  }

  private static Rational wideSum(WideRatio a, WideRatio b) {
    BigInteger common = gcd(a.divisor, b.divisor);
    BigInteger restOfA = cancel(a.divisor, common);
    BigInteger restOfB = cancel(b.divisor, common);
    BigInteger top = a.mantissa.multiply(restOfB).add(b.mantissa.multiply(restOfA));
    BigInteger shared = gcd(top, common);
    return Rational.inLowestTerms(cancel(top, shared), restOfA.multiply(cancel(b.divisor, shared)));
  }

  static Rational product(Rational a, Rational b) {
    if (a.isDecimal() && b.isDecimal()) {
      return decimalProduct(a, b);
    }
    Rational quick = a.wide == null && b.wide == null ? shortProduct(a, b) : null;
    if (quick != null) {
      return quick;
    }
    if ((a.isUnreduced() && b.wide == null) || (b.isUnreduced() && a.wide == null)) {
      return Rational.unreduced(top(a).multiply(top(b)), bottom(a).multiply(bottom(b)));
    }
    WideRatio left = lowestTerms(a);
    WideRatio right = lowestTerms(b);
    BigInteger down = gcd(left.mantissa, right.divisor);
    BigInteger up = gcd(right.mantissa, left.divisor);
    return Rational.inLowestTerms(
        cancel(left.mantissa, down).multiply(cancel(right.mantissa, up)),
        cancel(left.divisor, up).multiply(cancel(right.divisor, down)));
  }

  private static Rational decimalProduct(Rational a, Rational b) {
    int exponent = Math.addExact(a.exponent, b.exponent);
    long product = a.wide == null && b.wide == null ? times(a.mantissa, b.mantissa) : OVERFLOW;
    if (product != OVERFLOW) {
      return Rational.decimal(product, exponent);
    }
    BigInteger digits = a.wideMantissa().multiply(b.wideMantissa());
    // Trailing zeros would double with each squaring; shed them once they outweigh a long.
    int twos = digits.getLowestSetBit();
    int zeros = twos > Integers.LONG_DIGITS ? Integers.factorsOfFive(digits, twos) : 0;
    return Rational.decimal(
        cancel(digits.shiftRight(zeros), Integers.fiveTo(zeros)), Math.addExact(exponent, zeros));
  }

  private static @Nullable Rational shortProduct(Rational a, Rational b) {
    long p = shortTop(a);
    long q = shortBottom(a);
    long r = shortTop(b);
    long s = shortBottom(b);
    if (p == OVERFLOW || q == OVERFLOW || r == OVERFLOW || s == OVERFLOW) {
      return null;
    }
    long down = gcd(Math.abs(p), s);
    long up = gcd(Math.abs(r), q);
    long top = times(p / down, r / up);
    long bottom = times(q / up, s / down);
    if (top == OVERFLOW || bottom == OVERFLOW) {
      return null;
    }
    boolean bothInLowestTerms = a.exponent >= 0 && b.exponent >= 0;
    return bothInLowestTerms ? Rational.inLowestTerms(top, bottom) : Rational.of(top, bottom);
  }

  static Rational reciprocal(Rational x) {
    if (x.isZero() || x.isUnreduced()) {
      return Rational.unreduced(x.wideDivisor(), x.wideMantissa());
    }
    if (x.wide == null && x.divisor == 1 && Math.abs(x.mantissa) == 1) {
      return Rational.decimal(x.mantissa, Math.negateExact(x.exponent));
    }
    if (x.wide == null && shortTop(x) != OVERFLOW && shortBottom(x) != OVERFLOW) {
      return Rational.of(x.signum() * shortBottom(x), Math.abs(shortTop(x)));
    }
    WideRatio ratio = lowestTerms(x);
    return Rational.inLowestTerms(
        x.signum() < 0 ? ratio.divisor.negate() : ratio.divisor, ratio.mantissa.abs());
  }

  static Rational unreducedQuotient(Rational a, Rational b) {
    int gap = Math.subtractExact(a.exponent, b.exponent);
    BigInteger top = timesTenTo(a.wideMantissa(), Math.max(gap, 0));
    BigInteger bottom = timesTenTo(b.wideMantissa(), Math.max(-gap, 0));
    return a.wideDivisor().equals(b.wideDivisor())
        ? Rational.unreduced(top, bottom)
        : Rational.unreduced(top.multiply(b.wideDivisor()), bottom.multiply(a.wideDivisor()));
  }

  static Rational scalb(Rational x, int power) {
    BigInteger top = x.wideMantissa();
    BigInteger bottom = x.wideDivisor();
    int twos = power < 0 ? Math.min(-power, top.getLowestSetBit()) : 0;
    if (x.isDecimal()) {
      // 2^-k = 5^k × 10^-k
      int places = Math.max(-power - twos, 0);
      return Rational.decimal(
          top.shiftLeft(power + places).multiply(Integers.fiveTo(places)),
          Math.subtractExact(x.exponent, places));
    }
    int onTop = power < 0 ? -twos : power - Math.min(power, bottom.getLowestSetBit());
    return x.isUnreduced()
        ? Rational.unreduced(top.shiftLeft(onTop), bottom.shiftLeft(onTop - power))
        : Rational.inLowestTerms(top.shiftLeft(onTop), bottom.shiftLeft(onTop - power));
  }

  /** Compares two numbers of one sign and about one size. */
  static int compareClose(Rational a, Rational b) {
    if (a.isDecimal() && b.isDecimal()) {
      return a.subtract(b).signum();
    }
    if (a.wideDivisor().equals(b.wideDivisor())) {
      return a.wideMantissa().compareTo(b.wideMantissa());
    }
    // Rounding keeps order, and costs less than a long multiplication.
    int rounded = Double.compare(a.doubleValue(), b.doubleValue());
    return rounded != 0
        ? rounded
        : top(a).multiply(bottom(b)).compareTo(top(b).multiply(bottom(a)));
  }

  static WideRatio lowestTerms(Rational x) {
    if (x.exponent >= 0) {
      return x.wide != null && x.exponent == 0
          ? x.wide.reduced()
          : new WideRatio(top(x), bottom(x), true);
    }
    BigInteger digits = x.wideMantissa();
    int places = -x.exponent;
    int twos = Math.min(places, digits.getLowestSetBit());
    int fives = Integers.factorsOfFive(digits, places);
    return new WideRatio(
        cancel(digits.shiftRight(twos), Integers.fiveTo(fives)),
        Integers.fiveTo(places - fives).shiftLeft(places - twos),
        true);
  }

  /** With {@link #bottom}, x as a ratio of integers that may share a factor. */
  static BigInteger top(Rational x) {
    return timesTenTo(x.wideMantissa(), Math.max(x.exponent, 0));
  }

  static BigInteger bottom(Rational x) {
    return timesTenTo(x.wideDivisor(), Math.max(-x.exponent, 0));
  }

  private static long shortTop(Rational x) {
    return timesTenTo(x.mantissa, Math.max(x.exponent, 0));
  }

  private static long shortBottom(Rational x) {
    return timesTenTo(x.divisor, Math.max(-x.exponent, 0));
  }
}
