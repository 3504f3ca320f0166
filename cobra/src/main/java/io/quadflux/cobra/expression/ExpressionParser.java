package io.quadflux.cobra.expression;

import io.quadflux.cobra.expression.Expression.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one formula into postfix order, by recursive descent. */
final class ExpressionParser {
  /** Real models nest three deep. The limit keeps a damaged file from exhausting the stack. */
  static final int MAX_DEPTH = 100;

  /** Real formulas have under 200 characters. */
  static final int MAX_LENGTH = 20_000;

  private static final int QUOTED_LENGTH = 60;
  private static final char END = '\0';

  private final String text;
  private final List<Operation> program = new ArrayList<>();
  private final List<BigDecimal> numbers = new ArrayList<>();
  private @Nullable String symbol;
  private int position;
  private int depth;

  ExpressionParser(String text) {
    this.text = text;
  }

  Expression parse() {
    if (text.length() > MAX_LENGTH) {
      throw problem("is longer than " + MAX_LENGTH + " characters");
    }
    sum();
    if (position < text.length()) {
      throw unexpected();
    }
    return new Expression(text, symbol, program, numbers);
  }

  private void sum() {
    product();
    for (char sign = peek(); sign == '+' || sign == '-'; sign = peek()) {
      position++;
      product();
      program.add(sign == '+' ? Operation.ADD : Operation.SUBTRACT);
    }
  }

  private void product() {
    signed();
    for (char sign = peek(); sign == '*' || sign == '/'; sign = peek()) {
      position++;
      signed();
      program.add(sign == '*' ? Operation.MULTIPLY : Operation.DIVIDE);
    }
  }

  /** Every cycle of the grammar passes through here, so this is where depth is counted. */
  private void signed() {
    if (++depth > MAX_DEPTH) {
      throw problem("is nested more than " + MAX_DEPTH + " deep");
    }
    char sign = peek();
    if (sign == '+' || sign == '-') {
      position++;
      signed();
      if (sign == '-') {
        program.add(Operation.NEGATE);
      }
    } else {
      power();
    }
    depth--;
  }

  private void power() {
    atom();
    if (peek() == '*' && charAt(position + 1) == '*') {
      position += 2;
      signed();
      program.add(Operation.POWER);
    }
  }

  private void atom() {
    char first = peek();
    if (first == '(') {
      position++;
      sum();
      if (peek() != ')') {
        throw unexpected();
      }
      position++;
    } else if (isInMantissa(first)) {
      number();
    } else if (Character.isLetter(first)) {
      name();
    } else {
      throw unexpected();
    }
  }

  private void number() {
    int start = position;
    skipMantissa();
    if (charAt(position) == 'e' || charAt(position) == 'E') {
      char sign = charAt(++position);
      position += sign == '+' || sign == '-' ? 1 : 0;
      skipMantissa();
    }
    String digits = text.substring(start, position);
    try {
      numbers.add(new BigDecimal(digits));
    } catch (NumberFormatException e) {
      throw problem("has the bad number " + quote(digits));
    }
    program.add(Operation.NUMBER);
  }

  private void name() {
    int start = position;
    while (Character.isLetterOrDigit(charAt(position)) || charAt(position) == '_') {
      position++;
    }
    String name = text.substring(start, position);
    if (peek() == '(') {
      throw problem("calls " + quote(name) + ", but only + - * / ** are supported");
    }
    if (symbol != null && !symbol.equals(name)) {
      throw problem("has two symbols, " + quote(symbol) + " and " + quote(name));
    }
    symbol = name;
    program.add(Operation.SYMBOL);
  }

  private void skipMantissa() {
    while (isInMantissa(charAt(position))) {
      position++;
    }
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
