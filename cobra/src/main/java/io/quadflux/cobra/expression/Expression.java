package io.quadflux.cobra.expression;

import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A formula in at most one symbol, the growth rate: numbers, {@code + - * / **} and parentheses,
 * with Python's precedence. It is held in postfix order, so that a long sum costs no recursion.
 */
public final class Expression {
  /** Significant digits of a value: six more than IEEE binary128 holds. */
  public static final int DIGITS = 40;

  /** One step of a postfix program. */
  enum Operation {
    NUMBER,
    SYMBOL,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER
  }

  private final String text;
  private final @Nullable String symbol;
  private final Operation[] program;
  private final BigDecimal[] numbers;

  Expression(
      String text, @Nullable String symbol, List<Operation> program, List<BigDecimal> numbers) {
    this.text = text;
    this.symbol = symbol;
    this.program = program.toArray(new Operation[0]);
    this.numbers = numbers.toArray(new BigDecimal[0]);
  }

  /**
   * Reads a formula.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is no formula
   */
  public static Expression parse(String text) {
    return new ExpressionParser(text).parse();
  }

  /** Returns the name that the formula gives the growth rate, if it depends on it. */
  public Optional<String> symbol() {
    return Optional.ofNullable(symbol);
  }

  /**
   * Returns the value at a growth rate, rounded once to {@link #DIGITS} digits.
   *
   * @throws IllegalArgumentException if the formula has no real value there
   */
  public Rational at(Rational rate) {
    Quotient variable = Quotient.of(rate);
    Quotient[] stack = new Quotient[program.length];
    int top = -1;
    int nextNumber = 0;
    try {
      for (Operation operation : program) {
        switch (operation) {
          case NUMBER -> stack[++top] = Quotient.of(numbers[nextNumber++]);
          case SYMBOL -> stack[++top] = variable;
          case NEGATE -> stack[top] = stack[top].negate();
          default -> {
            top--;
            stack[top] = apply(operation, stack[top], stack[top + 1]);
          }
        }
      }
      return stack[0].round(DIGITS);
    } catch (ArithmeticException e) {
      String where = symbol == null ? "" : " at a growth rate of " + rate;
      throw new IllegalArgumentException(
          ExpressionParser.quote(text) + " has no value" + where + ": " + e.getMessage(), e);
    }
  }

  private static Quotient apply(Operation operation, Quotient left, Quotient right) {
    return switch (operation) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.add(right.negate());
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> left.multiply(right.reciprocal());
      case POWER -> left.pow(right);
      default -> throw new IllegalStateException(operation + " takes no two operands");
    };
  }

  /** Returns the formula as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
