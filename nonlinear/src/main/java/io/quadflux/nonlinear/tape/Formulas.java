package io.quadflux.nonlinear.tape;

import static io.quadflux.nonlinear.tape.Code.MINUS_ONE;
import static io.quadflux.nonlinear.tape.Code.ONE;
import static io.quadflux.nonlinear.tape.Code.ZERO;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.graph.Operator;
import io.quadflux.nonlinear.tape.Code.Call;
import java.util.HashMap;
import java.util.Map;

/**
 * The calculus of each operator: code for a node's value f, and for its first and second
 * derivatives by its operands a and b. All results are registers.
 */
final class Formulas {
  /** A whole power up to this is multiplied out, which is quicker and needs no logarithm. */
  private static final int LARGEST_MULTIPLIED_POWER = 64;

  private static final int NOT_WHOLE = Integer.MIN_VALUE;
  private static final Rational HALF = Rational.of(1, 2);

  private final Graph graph;
  private final Code code;
  private final int[] values;

  /** Three for each node; {@link Code#ZERO} for an operand that it does not vary with. */
  private final int[] slopes;

  private final Map<Integer, Integer> integers = new HashMap<>();

  /** Writes the code of every value, given the register of the first column. */
  Formulas(Graph graph, Code code, int firstColumn) {
    this.graph = graph;
    this.code = code;
    values = new int[graph.size()];
    slopes = new int[3 * graph.size()];
    for (int node = 0; node < values.length; node++) {
      values[node] = writeValue(node, firstColumn);
    }
  }

  /** Writes the code of every first derivative. */
  void writeSlopes() {
    for (int node = 0; node < values.length; node++) {
      for (int k = graph.operator(node).arity() - 1; k >= 0; k--) {
        slopes[3 * node + k] = graph.variesWith(node, k) ? writeSlope(node, k) : ZERO;
      }
    }
  }

  int value(int node) {
    return values[node];
  }

  int slope(int node, int k) {
    return slopes[3 * node + k];
  }

  private int operand(int node, int k) {
    return k < graph.operator(node).arity() ? values[graph.operand(node, k)] : ZERO;
  }

  private int writeValue(int node, int firstColumn) {
    int a = operand(node, 0);
    int b = operand(node, 1);
    return switch (graph.operator(node)) {
      case NUMBER -> code.literal(graph.number(node));
      case VARIABLE -> firstColumn + graph.column(node);
      case NEGATE -> code.negated(a);
      case ABS -> code.product(a, code.call(Call.SIGN, a));
      case FLOOR -> code.call(Call.FLOOR, a);
      case FUNCTION -> code.apply(graph.function(node), a);
      case ADD -> code.sum(a, b);
      case SUBTRACT -> code.difference(a, b);
      case MULTIPLY -> code.product(a, b);
      case DIVIDE -> code.call(Call.DIVIDE, a, b);
      case POWER -> power(node, 0);
      case ATAN2 -> code.call(Call.ATAN2, a, b);
      case MIN -> code.select(isLess(b, a), b, a);
      case MAX -> code.select(isLess(a, b), b, a);
      case LESS -> isLess(a, b);
      case EQUAL -> code.select(code.difference(a, b), ZERO, ONE);
      case IF -> code.select(a, b, operand(node, 2));
    };
  }

  private int isLess(int a, int b) {
    return code.call(Call.POSITIVE, code.difference(b, a));
  }

  private int writeSlope(int node, int k) {
    int a = operand(node, 0);
    int b = operand(node, 1);
    int f = values[node];
    return switch (graph.operator(node)) {
      case NUMBER, VARIABLE, FLOOR, LESS, EQUAL -> ZERO;
      case NEGATE -> MINUS_ONE;
      case ABS -> code.call(Call.SIGN, a);
      case FUNCTION -> functionSlope(graph.function(node), a, f);
      case ADD -> ONE;
      case SUBTRACT -> k == 0 ? ONE : MINUS_ONE;
      case MULTIPLY -> k == 0 ? b : a;
      case DIVIDE -> code.call(Call.DIVIDE, k == 0 ? ONE : code.negated(f), b);
      case POWER -> k == 0 ? code.product(b, power(node, 1)) : code.product(f, log(a));
      case ATAN2 ->
          code.call(Call.DIVIDE, k == 0 ? b : code.negated(a), code.plusProduct(square(a), b, b));
      case MIN -> indicator(isLess(b, a), k == 1);
      case MAX -> indicator(isLess(a, b), k == 1);
      case IF -> indicator(a, k == 1);
    };
  }

  private int indicator(int condition, boolean wanted) {
    return wanted ? code.select(condition, ONE, ZERO) : code.select(condition, ZERO, ONE);
  }

  private int functionSlope(Elementary function, int a, int f) {
    return switch (function) {
      case SQRT -> code.reciprocal(code.sum(f, f));
      case EXP -> f;
      case LOG -> code.reciprocal(a);
      case LOG10 -> code.reciprocal(code.product(a, log(integer(10))));
      case SIN -> code.apply(Elementary.COS, a);
      case COS -> code.negated(code.apply(Elementary.SIN, a));
      case TAN -> code.plusProduct(ONE, f, f);
      case ASIN -> inverseRoot(oneLessSquare(a));
      case ACOS -> code.negated(inverseRoot(oneLessSquare(a)));
      case ATAN -> code.reciprocal(code.plusProduct(ONE, a, a));
      case SINH -> code.apply(Elementary.COSH, a);
      case COSH -> code.apply(Elementary.SINH, a);
      case TANH -> tanhSlope(a);
      case ASINH -> inverseRoot(code.plusProduct(ONE, a, a));
      case ACOSH -> inverseRoot(code.negated(oneLessSquare(a)));
      case ATANH -> code.reciprocal(oneLessSquare(a));
    };
  }

  /** 4e / (1 + e)² with e = exp(−2|a|), which neither cancels as 1 − f² does nor overflows. */
  private int tanhSlope(int a) {
    int magnitude = code.product(a, code.call(Call.SIGN, a));
    int e = code.apply(Elementary.EXP, code.product(magnitude, integer(-2)));
    return code.call(Call.DIVIDE, code.product(e, integer(4)), square(code.sum(ONE, e)));
  }

  /**
   * Writes the second derivative of a node by operands k ≤ l, both of which it varies with. It is
   * {@link Code#ZERO} where it is so everywhere.
   */
  int writeCurvature(int node, int k, int l) {
    int byA = slope(node, 0);
    int byB = slope(node, 1);
    return switch (graph.operator(node)) {
      case FUNCTION -> functionCurvature(graph.function(node), operand(node, 0), values[node], byA);
      case MULTIPLY -> k == l ? ZERO : ONE;
      case DIVIDE -> l == 0 ? ZERO : quotientCurvature(k == 0 ? byA : code.sum(byB, byB), node);
      case POWER -> powerCurvature(node, k + l);
      case ATAN2 -> angleCurvature(operand(node, 0), operand(node, 1), k + l);
      default -> ZERO;
    };
  }

  private int quotientCurvature(int slope, int node) {
    return code.call(Call.DIVIDE, code.negated(slope), operand(node, 1));
  }

  private int angleCurvature(int a, int b, int timesByB) {
    int radiusSquared = code.plusProduct(square(a), b, b);
    int u = code.call(Call.DIVIDE, a, radiusSquared);
    int v = code.call(Call.DIVIDE, b, radiusSquared);
    return timesByB == 1
        ? code.difference(square(u), square(v))
        : code.product(code.product(u, v), integer(timesByB == 0 ? -2 : 2));
  }

  private int powerCurvature(int node, int timesByExponent) {
    int a = operand(node, 0);
    int b = operand(node, 1);
    if (timesByExponent == 0) {
      int whole = wholeExponent(node);
      int factor = whole == 1 ? ZERO : whole == 2 ? b : code.product(b, code.difference(b, ONE));
      return factor == ZERO ? ZERO : code.product(factor, power(node, 2));
    }
    return timesByExponent == 1
        ? code.product(power(node, 1), code.plusProduct(ONE, b, log(a)))
        : code.product(slope(node, 1), log(a));
  }

  /** From the value f and the first derivative d. */
  private int functionCurvature(Elementary function, int a, int f, int d) {
    return switch (function) {
      case SQRT -> code.call(Call.DIVIDE, d, code.product(a, integer(-2)));
      case EXP, SINH, COSH -> f;
      case LOG, LOG10 -> code.call(Call.DIVIDE, code.negated(d), a);
      case SIN, COS -> code.negated(f);
      case TAN -> code.product(code.sum(f, f), d);
      case TANH -> code.product(code.product(f, integer(-2)), d);
      case ASIN, ACOS -> code.product(code.product(a, d), square(d));
      case ASINH, ACOSH -> code.product(code.product(code.negated(a), d), square(d));
      case ATAN -> code.product(code.product(a, integer(-2)), square(d));
      case ATANH -> code.product(code.sum(a, a), square(d));
    };
  }

  /** a to the power b − less. */
  private int power(int node, int less) {
    int a = operand(node, 0);
    int whole = wholeExponent(node);
    if (whole != NOT_WHOLE) {
      return whole == 0 && less > 0 ? ZERO : multiplied(a, whole - less);
    }
    int exponent = graph.operand(node, 1);
    if (graph.operator(exponent) == Operator.NUMBER && graph.number(exponent).equals(HALF)) {
      return less == 0
          ? code.apply(Elementary.SQRT, a)
          : code.call(Call.DIVIDE, values[node], multiplied(a, less));
    }
    return code.call(Call.POWER, a, code.difference(operand(node, 1), integer(less)));
  }

  private int wholeExponent(int node) {
    int exponent = graph.operand(node, 1);
    if (graph.operator(exponent) != Operator.NUMBER) {
      return NOT_WHOLE;
    }
    Rational number = graph.number(exponent);
    double rounded = Math.rint(number.doubleValue());
    boolean fits = Math.abs(rounded) <= LARGEST_MULTIPLIED_POWER;
    return fits && number.equals(Rational.of((long) rounded)) ? (int) rounded : NOT_WHOLE;
  }

  private int multiplied(int a, int count) {
    int base = count < 0 ? code.reciprocal(a) : a;
    int power = ONE;
    for (int bit = Integer.highestOneBit(Math.abs(count)); bit > 0; bit >>= 1) {
      power = square(power);
      power = (Math.abs(count) & bit) == 0 ? power : code.product(power, base);
    }
    return power;
  }

  private int integer(int value) {
    return value == 0 ? ZERO : integers.computeIfAbsent(value, v -> code.literal(Rational.of(v)));
  }

  private int square(int a) {
    return code.product(a, a);
  }

  private int oneLessSquare(int a) {
    return code.product(code.difference(ONE, a), code.sum(ONE, a));
  }

  private int inverseRoot(int a) {
    return code.reciprocal(code.apply(Elementary.SQRT, a));
  }

  private int log(int a) {
    return code.apply(Elementary.LOG, a);
  }
}
