package io.quadflux.model;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import io.quadflux.model.graph.DecimalPoint;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.graph.Operator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula in the columns of a problem, with exact numbers.
 *
 * <pre>{@code
 * Expression valley = y.minus(x.pow(2)).pow(2).times(100).plus(x.minus(1).pow(2));
 * }</pre>
 *
 * <p>A double means its shortest decimal. An expression may be used in any number of others, and is
 * still evaluated once; so are two that are spelled alike. There is no limit to their depth.
 */
public final class Expression {
  /** The digits that {@link #valueAt} may lose by cancellation, and still round right. */
  private static final int GUARD_DIGITS = 20;

  /** Each factor lengthens the coefficients, so that one with more does not count as affine. */
  private static final int MOST_FACTORS = 16;

  private static final Expression[] NO_OPERANDS = {};

  final Operator operator;
  final Expression[] operands;

  /** The column of a variable, or the ordinal of a function. */
  final int index;

  final Rational number;

  /** In an affine expression, the most factors that any term has. */
  private final int factors;

  private volatile @Nullable Graph graph;

  private Expression(Operator operator, int index, Rational number, Expression... operands) {
    this.operator = operator;
    this.operands = operands;
    this.index = index;
    this.number = number;
    factors = Math.min(countFactors(operator, operands), MOST_FACTORS + 1);
  }

  private static int countFactors(Operator operator, Expression[] operands) {
    int most = 0;
    for (Expression operand : operands) {
      most = Math.max(most, operand.factors);
    }
    int tooMany = MOST_FACTORS + 1;
    return switch (operator) {
      case NUMBER, VARIABLE, NEGATE, ADD, SUBTRACT -> most;
      case MULTIPLY -> operands[0].isNumber() || operands[1].isNumber() ? most + 1 : tooMany;
      case DIVIDE -> operands[1].number.isZero() ? tooMany : most + 1;
      default -> tooMany;
    };
  }

  private boolean isNumber() {
    return operator == Operator.NUMBER;
  }

  /** Whether this is plainly a constant plus multiples of variables. */
  boolean isAffine() {
    return factors <= MOST_FACTORS;
  }

  /** Returns a constant. */
  public static Expression of(Rational number) {
    return new Expression(Operator.NUMBER, 0, Objects.requireNonNull(number), NO_OPERANDS);
  }

  /** Returns a constant; one that is not finite is an {@link IllegalArgumentException}. */
  public static Expression of(double number) {
    return of(Rational.shortestDecimal(number));
  }

  /** Returns the value of the column with that index. */
  public static Expression variable(int column) {
    if (column < 0) {
      throw new IllegalArgumentException("there is no column " + column);
    }
    return new Expression(Operator.VARIABLE, column, Rational.ZERO, NO_OPERANDS);
  }

  /** Returns the sum of any number of terms. */
  public static Expression sum(List<Expression> terms) {
    return terms.stream().reduce(Expression::plus).orElse(of(Rational.ZERO));
  }

  private Expression combine(Operator by, Expression other) {
    return new Expression(by, 0, Rational.ZERO, this, other);
  }

  /** Returns this + other. */
  public Expression plus(Expression other) {
    return combine(Operator.ADD, other);
  }

  /** Returns this + number. */
  public Expression plus(double number) {
    return plus(of(number));
  }

  /** Returns this − other. */
  public Expression minus(Expression other) {
    return combine(Operator.SUBTRACT, other);
  }

  /** Returns this − number. */
  public Expression minus(double number) {
    return minus(of(number));
  }

  /** Returns this × other. */
  public Expression times(Expression other) {
    return combine(Operator.MULTIPLY, other);
  }

  /** Returns this × number. */
  public Expression times(double number) {
    return times(of(number));
  }

  /** Returns this / other. */
  public Expression over(Expression other) {
    return combine(Operator.DIVIDE, other);
  }

  /** Returns this / number. */
  public Expression over(double number) {
    return over(of(number));
  }

  /** Returns this to a power, which must be whole where this is negative. */
  public Expression pow(Expression other) {
    return combine(Operator.POWER, other);
  }

  /** Returns this to a fixed power. */
  public Expression pow(double number) {
    return pow(of(number));
  }

  /** Returns the angle of the point (other, this), above −π and up to π. */
  public Expression atan2(Expression other) {
    return combine(Operator.ATAN2, other);
  }

  /** Returns the lesser of the two, with its derivatives; where they are equal, this. */
  public Expression min(Expression other) {
    return combine(Operator.MIN, other);
  }

  /** Returns the greater of the two, with its derivatives; where they are equal, this. */
  public Expression max(Expression other) {
    return combine(Operator.MAX, other);
  }

  /** Returns 1 where this is less than the other, and else 0. */
  public Expression isLessThan(Expression other) {
    return combine(Operator.LESS, other);
  }

  /** Returns 1 where the two are equal, and else 0. */
  public Expression isEqualTo(Expression other) {
    return combine(Operator.EQUAL, other);
  }

  /** Returns −this. */
  public Expression negate() {
    return new Expression(Operator.NEGATE, 0, Rational.ZERO, this);
  }

  /** Returns |this|, whose derivative at zero counts as zero. */
  public Expression abs() {
    return new Expression(Operator.ABS, 0, Rational.ZERO, this);
  }

  /** Returns the greatest integer that is at most this. */
  public Expression floor() {
    return new Expression(Operator.FLOOR, 0, Rational.ZERO, this);
  }

  /** Returns the square root. */
  public Expression sqrt() {
    return apply(Elementary.SQRT);
  }

  /** Returns the exponential. */
  public Expression exp() {
    return apply(Elementary.EXP);
  }

  /** Returns the natural logarithm. */
  public Expression log() {
    return apply(Elementary.LOG);
  }

  /** Returns the sine. */
  public Expression sin() {
    return apply(Elementary.SIN);
  }

  /** Returns the cosine. */
  public Expression cos() {
    return apply(Elementary.COS);
  }

  /** Returns any elementary function of this. */
  @SuppressWarnings("EnumOrdinal") // An ordinal stands for its constant in memory only.
  public Expression apply(Elementary function) {
    return new Expression(Operator.FUNCTION, function.ordinal(), Rational.ZERO, this);
  }

  /**
   * Returns one expression where this is not zero, and the other where it is. The one that is not
   * chosen needs no value.
   */
  public Expression choose(Expression ifSo, Expression otherwise) {
    return new Expression(Operator.IF, 0, Rational.ZERO, this, ifSo, otherwise);
  }

  /**
   * Returns the value at a point, rounded to so many digits. The four operations and whole powers
   * are exact until then, while no term has over 400 digits.
   *
   * @param x a value for each column
   * @throws ArithmeticException with the reason, if there is no real value at the point
   */
  public Rational valueAt(List<Rational> x, int digits) {
    Graph known = graph;
    if (known == null) {
      known = Flattening.of(this);
      graph = known;
    }
    return DecimalPoint.valueOf(known, x, digits + GUARD_DIGITS).round(digits);
  }
}
