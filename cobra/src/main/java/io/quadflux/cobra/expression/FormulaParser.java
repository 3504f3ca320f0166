package io.quadflux.cobra.expression;

import io.quadflux.arith.Rational;
import io.quadflux.model.Expression;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one formula into an expression, by recursive descent. */
final class FormulaParser {
  /** Real models nest three deep. The limit keeps a damaged file from exhausting the stack. */
  static final int MAX_DEPTH = 100;

  /** Real formulas have under 200 characters. */
  static final int MAX_LENGTH = 20_000;

  private static final int QUOTED_LENGTH = 60;
  private static final char END = '\0';

  private final String text;
  private final Constants constants;
  private final Expression rate;
  private @Nullable String symbol;
  private int position;
  private int depth;

  FormulaParser(String text, Constants constants, Expression rate) {
    this.text = text;
    this.constants = constants;
    this.rate = rate;
  }

  Expression parse() {
    if (text.length() > MAX_LENGTH) {
      throw problem("is longer than " + MAX_LENGTH + " characters");
    }
    Expression whole = sum();
    if (position < text.length()) {
      throw unexpected();
    }
    return whole;
  }

  /** The name that stood for the rate in what was parsed. */
  @Nullable String symbol() {
    return symbol;
  }

  private Expression sum() {
    Expression sum = product();
    for (char sign = peek(); sign == '+' || sign == '-'; sign = peek()) {
      position++;
      sum = sign == '+' ? sum.plus(product()) : sum.minus(product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    for (char sign = peek(); sign == '*' || sign == '/'; sign = peek()) {
      position++;
      product = sign == '*' ? product.times(signed()) : product.over(signed());
    }
    return product;
  }

  /** Every cycle of the grammar passes through here, so this is where depth is counted. */
  private Expression signed() {
    if (++depth > MAX_DEPTH) {
      throw problem("is nested more than " + MAX_DEPTH + " deep");
    }
    char sign = peek();
    Expression value;
    if (sign == '+' || sign == '-') {
      position++;
      value = sign == '+' ? signed() : signed().negate();
    } else {
      value = power();
    }
    depth--;
    return value;
  }

  private Expression power() {
    Expression base = atom();
    if (peek() == '*' && charAt(position + 1) == '*') {
      position += 2;
      return base.pow(signed());
    }
    return base;
  }

  private Expression atom() {
    char first = peek();
    if (first == '(') {
      position++;
      Expression inner = sum();
      if (peek() != ')') {
        throw unexpected();
      }
      position++;
      return inner;
    }
    if (isInMantissa(first)) {
      return number();
    }
    if (Character.isLetter(first)) {
      return name();
    }
    throw unexpected();
  }

  private Expression number() {
    int start = position;
    skipMantissa();
    if (charAt(position) == 'e' || charAt(position) == 'E') {
      char sign = charAt(++position);
      position += sign == '+' || sign == '-' ? 1 : 0;
      skipMantissa();
    }
    try {
      return Expression.of(Rational.parse(text.substring(start, position)));
    } catch (NumberFormatException e) {
      throw problem("has a bad number: " + e.getMessage());
    }
  }

  private Expression name() {
    int start = position;
    Map.Entry<String, Rational> constant = constants.longestAt(text, start);
    if (constant != null) {
      position += constant.getKey().length();
      return Expression.of(constant.getValue());
    }
    while (isInWord(charAt(position))) {
      position++;
    }
    String name = text.substring(start, position);
    if (peek() == '(') {
      throw problem("calls " + quote(name) + ", but only + - * / ** are supported");
    }
    if (symbol != null && !symbol.equals(name)) {
      throw problem(
          "has two symbols, "
              + quote(symbol)
              + " and "
              + quote(name)
              + ", of which only the growth rate may lack a value");
    }
    symbol = name;
    return rate;
  }

  private void skipMantissa() {
    while (isInMantissa(charAt(position))) {
      position++;
    }
  }

  static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private static boolean isInMantissa(char c) {
    return (c >= '0' && c <= '9') || c == '.';
  }

  private char peek() {
    while (Character.isWhitespace(charAt(position))) {
      position++;
    }
    return charAt(position);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }

  private IllegalArgumentException unexpected() {
    return problem(
        position < text.length()
            ? "has an unexpected '" + text.charAt(position) + "' at character " + (position + 1)
            : "ends too early");
  }

  private IllegalArgumentException problem(String cause) {
    return new IllegalArgumentException("the expression " + quote(text) + " " + cause);
  }

  static String quote(String text) {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }
}
