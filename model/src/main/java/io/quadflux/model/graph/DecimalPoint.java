package io.quadflux.model.graph;

import static io.quadflux.model.graph.Quotient.MINUS_ONE;
import static io.quadflux.model.graph.Quotient.ONE;
import static io.quadflux.model.graph.Quotient.ZERO;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A graph at one point, in decimals. The four operations and whole powers are exact while their
 * results have under 400 digits; all else has a stated number of digits.
 *
 * <p>An expression lacks a value if any of its nodes does, outside the idle branch of an {@code
 * if}; and likewise a gradient. Asking for it is then an {@link ArithmeticException} that says why.
 */
public final class DecimalPoint {
  /** Terms such as exp(−10⁶) are common, and cost nothing while they are held as decimals. */
  private static final int WIDE_RANGE = 100_000_000;

  private final Graph graph;
  private final Decimals decimals;
  private final Quotient[] values;
  private final @Nullable String[] faults;

  /** Three for each node: its derivative by each operand that it varies with. */
  private final Quotient[] slopes;

  /** Whether a node depends on a variable through branches that are active here. */
  private final boolean[] varies;

  private final Quotient[] adjoints;
  private final Descent descent;

  private DecimalPoint(Graph graph, List<Rational> x, Decimals decimals, boolean withSlopes) {
    this.graph = graph;
    this.decimals = decimals;
    values = zeros(graph.size());
    faults = new String[graph.size()];
    slopes = zeros(withSlopes ? 3 * graph.size() : 0);
    adjoints = zeros(withSlopes ? graph.size() : 0);
    varies = new boolean[graph.size()];
    descent = new Descent(graph);
    for (int node = 0; node < values.length; node++) {
      visit(node, x, withSlopes);
    }
  }

  private static Quotient[] zeros(int length) {
    Quotient[] zeros = new Quotient[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }

  /** The first expression's value, with no term beyond the range of a number in a file. */
  public static Rational valueOf(Graph graph, List<Rational> x, int digits) {
    Decimals decimals = new Decimals(digits, Rational.MAX_PARSED_EXPONENT);
    return new DecimalPoint(graph, x, decimals, false).require(graph.root(0)).toRational();
  }

  /** Evaluates a graph for its values and gradients. */
  public static DecimalPoint of(Graph graph, List<Rational> x, int digits) {
    return new DecimalPoint(graph, x, new Decimals(digits, WIDE_RANGE), true);
  }

  /** Whether all results so far are exact. */
  public boolean isExact() {
    return !decimals.hasRounded();
  }

  /** The value of a node. */
  public Rational value(int node) {
    return decimals.shortened(require(node));
  }

  /** Gives the derivative of a node by each of its columns to a consumer. */
  public void gradient(int top, ObjIntConsumer<Rational> consumer) {
    require(top);
    int count = descent.from(top, node -> false);
    adjoints[top] = ONE;
    for (int k = 0; k < count; k++) {
      int node = descent.node(k);
      Quotient adjoint = adjoints[node];
      adjoints[node] = ZERO;
      if (graph.operator(node) == Operator.VARIABLE) {
        consumer.accept(decimals.shortened(adjoint), graph.column(node));
      } else if (adjoint.signum() != 0) {
        passDown(node, adjoint);
      }
    }
  }

  private void passDown(int node, Quotient adjoint) {
    for (int k = graph.operator(node).arity() - 1; k >= 0; k--) {
      int operand = graph.operand(node, k);
      Quotient term = decimals.multiply(adjoint, slopes[3 * node + k]);
      adjoints[operand] = decimals.add(adjoints[operand], term);
    }
  }

  private Quotient require(int node) {
    if (faults[node] != null) {
      throw new ArithmeticException(faults[node]);
    }
    return values[node];
  }

  private void visit(int node, List<Rational> x, boolean withSlopes) {
    faults[node] = faultOfOperands(node);
    if (faults[node] != null) {
      return;
    }
    try {
      values[node] = valueOf(node, x);
    } catch (ArithmeticException fault) {
      faults[node] = fault.getMessage();
      return;
    }
    varies[node] = graph.operator(node) == Operator.VARIABLE;
    try {
      for (int k = 0; withSlopes && k < graph.operator(node).arity(); k++) {
        if (graph.variesWith(node, k) && varies[graph.operand(node, k)] && isActive(node, k)) {
          varies[node] = true;
          slopes[3 * node + k] = slope(node, k);
        }
      }
    } catch (ArithmeticException fault) {
      faults[node] = "its derivative is not finite";
    }
  }

  private @Nullable String faultOfOperands(int node) {
    for (int k = 0; k < graph.operator(node).arity(); k++) {
      String fault = faults[graph.operand(node, k)];
      if (fault != null && (graph.operator(node) != Operator.IF || k == 0 || k == chosen(node))) {
        return fault;
      }
    }
    return null;
  }

  private Quotient operand(int node, int k) {
    return values[graph.operand(node, k)];
  }

  private int order(int node) {
    return decimals.compare(operand(node, 0), operand(node, 1));
  }

  private boolean isActive(int node, int k) {
    return switch (graph.operator(node)) {
      case MIN, MAX, IF -> k == chosen(node);
      default -> true;
    };
  }

  /** Which operand a min, max or if passes on. */
  private int chosen(int node) {
    return switch (graph.operator(node)) {
      case MIN -> order(node) <= 0 ? 0 : 1;
      case MAX -> order(node) >= 0 ? 0 : 1;
      default -> operand(node, 0).signum() != 0 ? 1 : 2;
    };
  }

  private Quotient valueOf(int node, List<Rational> x) {
    Operator operator = graph.operator(node);
    Quotient a = operator.arity() > 0 ? operand(node, 0) : ZERO;
    Quotient b = operator.arity() > 1 ? operand(node, 1) : ZERO;
    return switch (operator) {
      case NUMBER -> decimals.admit(graph.quotient(node));
      case VARIABLE -> decimals.admit(Quotient.of(x.get(graph.column(node))));
      case NEGATE -> a.negate();
      case ABS -> a.signum() < 0 ? a.negate() : a;
      case FLOOR -> decimals.floor(a);
      case FUNCTION -> decimals.apply(graph.function(node), a);
      case ADD -> decimals.add(a, b);
      case SUBTRACT -> decimals.subtract(a, b);
      case MULTIPLY -> decimals.multiply(a, b);
      case DIVIDE -> decimals.divide(a, b);
      case POWER -> decimals.pow(a, b);
      case ATAN2 -> decimals.atan2(a, b);
      case LESS -> Quotient.of(order(node) < 0);
      case EQUAL -> Quotient.of(order(node) == 0);
      case MIN, MAX, IF -> operand(node, chosen(node));
    };
  }

  /** The derivative of a node by its k-th operand, which is active. */
  private Quotient slope(int node, int k) {
    Operator operator = graph.operator(node);
    Quotient a = operand(node, 0);
    Quotient b = operator.arity() > 1 ? operand(node, 1) : ZERO;
    Quotient f = values[node];
    return switch (operator) {
      case NUMBER, VARIABLE, FLOOR, LESS, EQUAL -> ZERO;
      case NEGATE -> MINUS_ONE;
      case ABS -> Quotient.of(BigDecimal.valueOf(a.signum()));
      case FUNCTION -> slope(graph.function(node), a, f);
      case ADD, MIN, MAX, IF -> ONE;
      case SUBTRACT -> k == 0 ? ONE : MINUS_ONE;
      case MULTIPLY -> k == 0 ? b : a;
      case DIVIDE -> decimals.divide(k == 0 ? ONE : f.negate(), b);
      case POWER -> k == 0 ? slopeByBase(a, b) : slopeByExponent(a, f);
      case ATAN2 -> decimals.divide(k == 0 ? b : a.negate(), decimals.add(square(a), square(b)));
    };
  }

  private Quotient slopeByBase(Quotient base, Quotient exponent) {
    if (exponent.signum() == 0) {
      return ZERO;
    }
    return decimals.multiply(exponent, decimals.pow(base, decimals.subtract(exponent, ONE)));
  }

  private Quotient slopeByExponent(Quotient base, Quotient power) {
    return power.signum() == 0
        ? ZERO
        : decimals.multiply(power, decimals.apply(Elementary.LOG, base));
  }

  private Quotient slope(Elementary function, Quotient a, Quotient f) {
    return switch (function) {
      case SQRT -> decimals.add(f, f).reciprocal();
      case EXP -> f;
      case LOG -> a.reciprocal();
      case LOG10 -> {
        Quotient logOfTen = decimals.apply(Elementary.LOG, Quotient.of(BigDecimal.TEN));
        yield decimals.multiply(a, logOfTen).reciprocal();
      }
      case SIN -> decimals.apply(Elementary.COS, a);
      case COS -> decimals.apply(Elementary.SIN, a).negate();
      case TAN -> decimals.add(ONE, square(f));
      case ASIN -> inverseRoot(decimals.subtract(ONE, square(a)));
      case ACOS -> inverseRoot(decimals.subtract(ONE, square(a))).negate();
      case ATAN -> decimals.add(ONE, square(a)).reciprocal();
      case SINH -> decimals.apply(Elementary.COSH, a);
      case COSH -> decimals.apply(Elementary.SINH, a);
      case TANH -> decimals.subtract(ONE, square(f));
      case ASINH -> inverseRoot(decimals.add(square(a), ONE));
      case ACOSH -> inverseRoot(decimals.subtract(square(a), ONE));
      case ATANH -> decimals.subtract(ONE, square(a)).reciprocal();
    };
  }

  private Quotient square(Quotient a) {
    return decimals.multiply(a, a);
  }

  private Quotient inverseRoot(Quotient a) {
    return decimals.apply(Elementary.SQRT, a).reciprocal();
  }
}
