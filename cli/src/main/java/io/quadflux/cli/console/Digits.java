package io.quadflux.cli.console;

import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. */
public final class Digits {
  /** Past this exponent a number is easier to read in scientific form. */
  private static final int LARGEST_PLAIN_EXPONENT = 14;

  private static final int SMALLEST_PLAIN_EXPONENT = -4;

  private Digits() {}

  /** So many significant digits, zeros included, so that a column lines up: {@code -2.580e+03}. */
  public static String aligned(Rational value, int digits) {
    BigDecimal rounded = round(value, digits);
    String mantissa = mantissa(rounded).setScale(digits - 1).toPlainString();
    int exponent = exponent(rounded);
    int size = Math.abs(exponent);
    return mantissa + (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
  }

  /** At most so many significant digits: {@code -2580}, {@code 1e-20}. */
  public static String brief(Rational value, int digits) {
    return brief(round(value, digits));
  }

  public static String brief(double value, int digits) {
    return Double.isFinite(value)
        ? brief(new BigDecimal(value, new MathContext(digits)).stripTrailingZeros())
        : Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
  }

  private static String brief(BigDecimal value) {
    int exponent = exponent(value);
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT
        ? value.toPlainString()
        : mantissa(value).toPlainString() + "e" + exponent;
  }

  /** To the millisecond. */
  public static String seconds(double value) {
    return new BigDecimal(value).setScale(3, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static BigDecimal round(Rational value, int digits) {
    return new BigDecimal(value.round(digits).toString()).stripTrailingZeros();
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static BigDecimal mantissa(BigDecimal value) {
    return value.scaleByPowerOfTen(-exponent(value));
  }
}
