package io.quadflux.arith.quad;

/**
 * The unevaluated sum of two doubles, where {@code high} is that sum rounded to a double.
 *
 * <p>The algorithms and their error bounds, in units of u² = 2^-106, are those of Joldes, Muller
 * and Popescu, "Tight and rigorous error bounds for basic building blocks of double-word
 * arithmetic" (2017). They hold while both parts stay normal: for magnitudes from about 1e-290 to
 * 1e300.
 *
 * @param high the leading part
 * @param low the rest
 */
public record DoubleDouble(double high, double low) {
  static final DoubleDouble ZERO = new DoubleDouble(0, 0);

  /** The sum, with a relative error of at most 3 u². */
  DoubleDouble plus(DoubleDouble other) {
    double sum = high + other.high;
    double lowSum = low + other.low;
    double middle = sumError(high, other.high, sum) + lowSum;
    double leading = sum + middle;
    return normalized(leading, (middle - (leading - sum)) + sumError(low, other.low, lowSum));
  }

  /** The product, with a relative error of at most 5 u². */
  DoubleDouble times(DoubleDouble other) {
    double product = high * other.high;
    double cross = Math.fma(low, other.high, Math.fma(high, other.low, low * other.low));
    return normalized(product, Math.fma(high, other.high, -product) + cross);
  }

  /** The quotient by long division to three digits, with a relative error of a few u². */
  DoubleDouble over(DoubleDouble divisor) {
    double first = high / divisor.high;
    DoubleDouble rest = plus(divisor.times(new DoubleDouble(-first, 0)));
    double second = rest.high / divisor.high;
    double third = rest.plus(divisor.times(new DoubleDouble(-second, 0))).high / divisor.high;
    return normalized(first, second).plus(new DoubleDouble(third, 0));
  }

  DoubleDouble negated() {
    return new DoubleDouble(-high, -low);
  }

  /** Exactly {@code a + b - sum}, where sum is a + b rounded (Knuth's two-sum). */
  static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** Exactly {@code large + small}, where small has no greater exponent (Dekker's two-sum). */
  static DoubleDouble normalized(double large, double small) {
    double sum = large + small;
    return new DoubleDouble(sum, small - (sum - large));
  }
}
