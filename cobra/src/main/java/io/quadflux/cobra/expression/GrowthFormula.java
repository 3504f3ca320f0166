package io.quadflux.cobra.expression;

import io.quadflux.arith.Rational;
import io.quadflux.model.Expression;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text of an {@link Expression} in at most one symbol, the growth rate: numbers, {@code + - * /
 * **} and parentheses, with Python's precedence.
 */
public final class GrowthFormula {
  /** Significant digits of a value: six more than IEEE binary128 holds. */
  public static final int DIGITS = 40;

  private static final Expression RATE = Expression.variable(0);

  private final String text;
  private final Constants constants;
  private final @Nullable String symbol;
  private final Expression expression;

  private GrowthFormula(String text, Constants constants) {
    FormulaParser parser = new FormulaParser(text, constants, RATE);
    this.text = text;
    this.constants = constants;
    expression = parser.parse();
    symbol = parser.symbol();
  }

  /**
   * Reads a formula.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is no formula
   */
  public static GrowthFormula parse(String text) {
    return parse(text, Constants.NONE);
  }

  /** Reads a formula in which some names stand for numbers. */
  public static GrowthFormula parse(String text, Constants constants) {
    return new GrowthFormula(text, constants);
  }

  /** Returns the name that the formula gives the growth rate, if it depends on it. */
  public Optional<String> symbol() {
    return Optional.ofNullable(symbol);
  }

  /** Returns the formula with an expression for the growth rate. */
  public Expression in(Expression rate) {
    return new FormulaParser(text, constants, rate).parse();
  }

  /**
   * Returns the value at a growth rate, rounded once to {@link #DIGITS} digits. Terms that cancel
   * leave a true zero, and no tiny matrix entry.
   *
   * @throws IllegalArgumentException if the formula has no real value there
   */
  public Rational at(Rational rate) {
    try {
      return expression.valueAt(List.of(rate), DIGITS);
    } catch (ArithmeticException e) {
      String where = symbol == null ? "" : " at a growth rate of " + rate;
      throw new IllegalArgumentException(
          FormulaParser.quote(text) + " has no value" + where + ": " + e.getMessage(), e);
    }
  }

  /** Returns the formula as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
