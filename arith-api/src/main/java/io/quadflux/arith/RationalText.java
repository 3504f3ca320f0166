package io.quadflux.arith;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads and spells {@link Rational}s. */
final class RationalText {
  /** Up to this length BigInteger's own quadratic conversion beats splitting in halves. */
  private static final int SPLIT_DIGITS = 600;

  /** Decimals from 1e-6 to below 1e21 are spelled without an exponent, as JSON writers do. */
  private static final int LOWEST_PLAIN = -6;

  private static final int HIGHEST_PLAIN = 20;
  private static final int QUOTED_LENGTH = 40;

  /** Below this, one more digit still fits a long. */
  private static final long ROOM_FOR_DIGIT = Long.MAX_VALUE / 10;

  private RationalText() {}

  /**
   * Reads the usual number of a model file in one pass: digits that fit a long, and an exponent of
   * two digits or none, as C prints it. Returns null for any other text.
   */
  static @Nullable Rational parsePlain(char[] text, int from, int to) {
    int end = to;
    int exponent = 0;
    if (to - from > 4 && (text[to - 4] == 'e' || text[to - 4] == 'E')) {
      exponent = plainExponent(text[to - 3], text[to - 2], text[to - 1]);
      end = exponent == 0 ? to : to - 4;
    }
    int start = from < end && text[from] == '-' ? from + 1 : from;
    int point = -1;
    long digits = 0;
    for (int at = start; at < end; at++) {
      char digit = (char) (text[at] - '0');
      if (digit <= 9 && digits < ROOM_FOR_DIGIT) {
        digits = 10 * digits + digit;
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        return null;
      }
    }
    int places = point < 0 ? 0 : end - point - 1;
    return digits == 0
        ? null
        : Rational.decimal(start > from ? -digits : digits, exponent - places);
  }

  /** Returns the value of a sign and two digits, or 0 if they are not that. */
  private static int plainExponent(char sign, char tens, char ones) {
    boolean digits = tens >= '0' && tens <= '9' && ones >= '0' && ones <= '9';
    int size = digits ? 10 * (tens - '0') + (ones - '0') : 0;
    if (sign == '-') {
      return -size;
    }
    return sign == '+' ? size : 0;
  }

  static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return parseDecimal(text, 0, text.length());
    }
    Rational top = parseDecimal(text, 0, slash);
    Rational bottom = parseDenominator(text, slash);
    return text.length() > SPLIT_DIGITS ? top.divideUnreduced(bottom) : top.divide(bottom);
  }

  static Rational parseDenominator(String text, int slash) {
    Rational bottom = parseDecimal(text, slash + 1, text.length());
    if (bottom.isZero()) {
      throw problem(text, "divides by zero");
    }
    return bottom;
  }

  static Rational parseDecimal(String text, int from, int to) {
    int start = skipSign(text, from, to);
    int point = skipDigits(text, start, to);
    int fraction = point < to && text.charAt(point) == '.' ? point + 1 : point;
    int end = skipDigits(text, fraction, to);
    int count = (point - start) + (end - fraction);
    if (count == 0) {
      throw problem(text, "is not a number");
    }
    int exponent = (end == to ? 0 : parseExponent(text, end, to)) - (end - fraction);
    boolean negative = text.charAt(from) == '-';
    if (count <= Integers.LONG_DIGITS) {
      long digits = appendDigits(appendDigits(0, text, start, point), text, fraction, end);
      return Rational.decimal(negative ? -digits : digits, exponent);
    }
    String all = text.substring(start, point).concat(text.substring(fraction, end));
    int kept = lengthWithoutTrailingZeros(all);
    BigInteger digits = parseInteger(all, 0, kept);
    return Rational.decimal(negative ? digits.negate() : digits, exponent + count - kept);
  }

  private static int parseExponent(String text, int from, int to) {
    int start = skipSign(text, from + 1, to);
    if ("eEdD".indexOf(text.charAt(from)) < 0 || start == to || skipDigits(text, start, to) < to) {
      throw problem(text, "is not a number");
    }
    int size = 0;
    for (int k = start; k < to; k++) {
      size = 10 * size + (text.charAt(k) - '0');
      if (size > Rational.MAX_PARSED_EXPONENT) {
        throw problem(text, "has an exponent beyond " + Rational.MAX_PARSED_EXPONENT);
      }
    }
    return text.charAt(from + 1) == '-' ? -size : size;
  }

  private static BigInteger parseInteger(String digits, int from, int to) {
    if (to - from <= SPLIT_DIGITS) {
      return new BigInteger(digits.substring(from, to));
    }
    int middle = (from + to) >>> 1;
    return Integers.timesTenTo(parseInteger(digits, from, middle), to - middle)
        .add(parseInteger(digits, middle, to));
  }

  private static long appendDigits(long leading, String text, int from, int to) {
    long value = leading;
    for (int k = from; k < to; k++) {
      value = 10 * value + (text.charAt(k) - '0');
    }
    return value;
  }

  private static int skipSign(String text, int from, int to) {
    return from < to && (text.charAt(from) == '-' || text.charAt(from) == '+') ? from + 1 : from;
  }

  private static int skipDigits(String text, int from, int to) {
    int k = from;
    while (k < to && text.charAt(k) >= '0' && text.charAt(k) <= '9') {
      k++;
    }
    return k;
  }

  private static int lengthWithoutTrailingZeros(String digits) {
    int length = digits.length();
    while (length > 1 && digits.charAt(length - 1) == '0') {
      length--;
    }
    return length;
  }

  private static NumberFormatException problem(String text, String cause) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return new NumberFormatException("'" + shown + "' " + cause);
  }

  static String format(Rational x) {
    if (x.isDecimal()) {
      String digits =
          x.wide == null ? Long.toString(Math.abs(x.mantissa)) : x.wide.mantissa.abs().toString();
      return formatDecimal(x.signum(), digits, x.exponent);
    }
    BigInteger top = x.wideMantissa();
    BigInteger bottom = x.wideDivisor();
    int twos = bottom.getLowestSetBit();
    int fives = Integers.factorsOfFive(bottom, Integer.MAX_VALUE);
    if (!bottom.shiftRight(twos).equals(Integers.fiveTo(fives))) {
      return top.toString().concat("/").concat(bottom.toString());
    }
    int places = Math.max(twos, fives);
    BigInteger digits =
        top.abs().shiftLeft(places - twos).multiply(Integers.fiveTo(places - fives));
    return formatDecimal(x.signum(), digits.toString(), -places);
  }

  private static String formatDecimal(int sign, String digits, int exponent) {
    int length = lengthWithoutTrailingZeros(digits);
    int leading = digits.length() - 1 + exponent;
    // An exponent that parse would refuse is cut to its limit, and zeros make up the rest.
    int stated =
        leading >= LOWEST_PLAIN && leading <= HIGHEST_PLAIN
            ? 0
            : Math.max(
                -Rational.MAX_PARSED_EXPONENT, Math.min(leading, Rational.MAX_PARSED_EXPONENT));
    int point = leading - stated + 1;
    StringBuilder text = new StringBuilder(sign < 0 ? "-" : "");
    if (point <= 0) {
      text.append("0.").append("0".repeat(-point)).append(digits, 0, length);
    } else if (point >= length) {
      text.append(digits, 0, length).append("0".repeat(point - length));
    } else {
      text.append(digits, 0, point).append('.').append(digits, point, length);
    }
    return (stated == 0 ? text : text.append('e').append(stated)).toString();
  }
}
