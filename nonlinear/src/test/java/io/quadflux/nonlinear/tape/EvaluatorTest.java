package io.quadflux.nonlinear.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.ApfloatProvider;
import io.quadflux.arith.quad.Binary128Field;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.Expression;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.graph.DecimalPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EvaluatorTest {
  private static final Expression X = Expression.variable(0);
  private static final Expression Y = Expression.variable(1);

  /** Central differences with this step, of values to 100 digits, are right to about 45. */
  private static final Rational STEP = Rational.decimal(1, -25);

  static List<Field<?>> fields() {
    return List.of(
        DoubleField.INSTANCE,
        DoubleDoubleField.INSTANCE,
        Binary128Field.INSTANCE,
        new ApfloatProvider().find("apfloat:45").orElseThrow());
  }

  /** The last expression is the objective. */
  private static NonlinearProgram program(int columnCount, Expression... functions) {
    NonlinearProgram.Builder builder = NonlinearProgram.builder("test");
    IntStream.range(0, columnCount).forEach(j -> builder.variable("x" + j, 0));
    for (int i = 0; i + 1 < functions.length; i++) {
      builder.atMost("r" + i, functions[i], 0);
    }
    return builder.maximize(functions[functions.length - 1]).build();
  }

  private static <S> Vector<S> vector(Field<S> field, double... values) {
    Vector<S> vector = field.vector(values.length);
    for (int k = 0; k < values.length; k++) {
      vector.setRational(k, Rational.shortestDecimal(values[k]));
    }
    return vector;
  }

  private static <S> Rational entry(SparseLines<S> lines, int line, int index) {
    int k = lines.find(line, index);
    return k < 0 ? Rational.ZERO : exact(lines.values(), k);
  }

  private static <S> Rational exact(Vector<S> vector, int k) {
    return vector.field().toRational(vector.get(k));
  }

  private static void assertNear(Rational expected, Rational found, double tolerance) {
    double error = Math.abs(expected.subtract(found).doubleValue());
    assertTrue(
        error <= tolerance * (1 + Math.abs(expected.doubleValue())),
        () -> expected.round(40) + " differs from " + found.round(40));
  }

  /** The value after so many steps along two columns. */
  private static Rational moved(Expression f, double[] x, int j, int alongJ, int k, int alongK) {
    List<Rational> point = new ArrayList<>();
    for (int column = 0; column < x.length; column++) {
      int steps = (column == j ? alongJ : 0) + (column == k ? alongK : 0);
      point.add(Rational.shortestDecimal(x[column]).add(STEP.multiply(Rational.of(steps))));
    }
    return f.valueAt(point, 100);
  }

  private static Rational difference(Expression f, double[] x, int j, int k, int alongK) {
    return moved(f, x, j, 1, k, alongK)
        .subtract(moved(f, x, j, -1, k, alongK))
        .divide(STEP.scalb(1));
  }

  @Property(seed = "1", tries = 30)
  void derivativesAgreeWithDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3;
    RandomExpressions source = new RandomExpressions(random, n);
    Expression[] functions = {source.next(4), source.next(3), source.next(3)};
    double[] x = random.ints(n, -1999, 2000).mapToDouble(k -> k / 997.0).toArray();
    double[] weights = {1.5, -2, 0.25};
    Expression sum =
        Expression.sum(
            IntStream.range(0, 3).mapToObj(i -> functions[i].times(weights[i])).toList());
    Rational[][] first = new Rational[functions.length][n + 1];
    Rational[][] second = new Rational[n][n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < functions.length; i++) {
        first[i][j] = difference(functions[i], x, j, j, 0);
        first[i][n] = moved(functions[i], x, j, 0, j, 0);
      }
      for (int k = j; k < n; k++) {
        Rational change = difference(sum, x, j, k, 1).subtract(difference(sum, x, j, k, -1));
        second[j][k] = change.divide(STEP.scalb(1));
      }
    }
    Evaluator<?> compiled = new Evaluator<>(program(n, functions), DoubleField.INSTANCE);
    for (Field<?> field : fields()) {
      compare(compiled.in(field), x, weights, first, second);
    }
    compareTheCheck(program(n, sum), sum, x);
  }

  private static <S> void compare(
      Evaluator<S> evaluator,
      double[] x,
      double[] weights,
      Rational[][] first,
      Rational[][] second) {
    Field<S> field = evaluator.values().field();
    double tolerance = Math.max(1e4 * field.epsilon(), 1e-40);
    assertTrue(evaluator.evaluate(vector(field, x)));
    assertTrue(evaluator.secondDerivatives(vector(field, weights)));
    assertTrue(evaluator.differentiate());
    int m = first.length - 1;
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i <= m; i++) {
        assertNear(first[i][x.length], exact(evaluator.values(), i), tolerance);
        Rational slope = i < m ? entry(evaluator.jacobian(), j, i) : exact(evaluator.gradient(), j);
        assertNear(first[i][j], slope, tolerance);
      }
      for (int k = 0; k < x.length; k++) {
        Rational expected = k < j ? Rational.ZERO : second[j][k];
        assertNear(expected, entry(evaluator.hessian(), j, k), 100 * tolerance);
      }
    }
  }

  private static void compareTheCheck(NonlinearProgram program, Expression f, double[] x) {
    List<Rational> point = Arrays.stream(x).mapToObj(Rational::shortestDecimal).toList();
    Rational[] gradient = {Rational.ZERO, Rational.ZERO, Rational.ZERO};
    DecimalPoint.of(program.graph(), point, 60)
        .gradient(program.graph().root(0), (slope, j) -> gradient[j] = slope);
    for (int j = 0; j < x.length; j++) {
      assertNear(difference(f, x, j, j, 0), gradient[j], 1e-40);
    }
  }

  @Test
  void addsTheLinearPartExactly() {
    LinearProgram linear =
        LinearProgram.builder("mixed")
            .column("x")
            .column("y")
            .column("z")
            .minimize(Map.of("x", 2))
            .objectiveConstant(7)
            .atMost("flat", Map.of("x", 1, "z", 3), 1)
            .atMost("bent", Map.of("x", 5), 1)
            .build();
    NonlinearProgram program =
        NonlinearProgram.builder(linear)
            .addToRow(1, X.over(Y).plus(Expression.variable(2).times(4)))
            .addToObjective(X.pow(3))
            .build();
    Field<Rational> field = RationalField.INSTANCE;
    Evaluator<Rational> evaluator = new Evaluator<>(program, field);
    assertTrue(evaluator.evaluate(vector(field, 2, 3, 1)) && evaluator.differentiate());
    assertEquals(Rational.of(44, 3), evaluator.values().get(1));
    assertEquals(Rational.of(19), evaluator.values().get(2));
    assertEquals(Rational.of(14), evaluator.gradient().get(0));
    assertEquals(Rational.of(16, 3), entry(evaluator.jacobian(), 0, 1));
    assertEquals(Rational.of(3), entry(evaluator.jacobian(), 2, 0));
  }

  @ParameterizedTest
  @MethodSource("fields")
  <S> void answersFalseOutsideADomainAndRecovers(Field<S> field) {
    Expression huge = X.times(1e200);
    for (Expression f :
        List.of(
            X.log().times(Y),
            X.pow(0.3),
            Y.over(X.plus(1)),
            X.times(-1e30).exp(),
            X.minus(1).times(huge).pow(2),
            X.sqrt().min(Y))) {
      Evaluator<S> evaluator = new Evaluator<>(program(2, f), field);
      assertFalse(evaluator.evaluate(vector(field, -1, 0)));
      assertFalse(evaluator.differentiate());
      assertTrue(evaluator.evaluate(vector(field, 1, 2)));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  <S> void zeroTimesAnInfiniteDerivativeIsZero(Field<S> field) {
    Evaluator<S> evaluator = new Evaluator<>(program(2, X.sqrt(), Y.pow(2)), field);
    assertTrue(evaluator.evaluate(vector(field, 0, 3)));
    assertFalse(evaluator.differentiate());
    assertFalse(evaluator.secondDerivatives(vector(field, 1, 1)));
    assertTrue(evaluator.secondDerivatives(vector(field, 0, 1)));
    assertEquals(Rational.of(2), entry(evaluator.hessian(), 1, 1));

    Evaluator<S> product = new Evaluator<>(program(2, X.sqrt().times(Y)), field);
    assertTrue(product.evaluate(vector(field, 0, 0)) && product.differentiate());
    assertEquals(Rational.ZERO, exact(product.gradient(), 0));
  }

  @Test
  void needsNoStackForDepth() {
    Expression f = X;
    for (int k = 0; k < 50_000; k++) {
      f = f.times(f).plus(Y);
    }
    Field<Double> field = DoubleField.INSTANCE;
    Evaluator<Double> evaluator = new Evaluator<>(program(2, f), field);
    // The limit is (1 − √(1 − 4y)) / 2.
    assertTrue(evaluator.evaluate(vector(field, 0, 0.1875)));
    assertTrue(evaluator.secondDerivatives(vector(field, 1)));
    assertEquals(0.25, evaluator.values().get(0), 1e-14);
    assertEquals(16, entry(evaluator.hessian(), 1, 1).doubleValue(), 1e-11);
  }

  @Test
  void findsOnlyTheElementsNonzerosAndDeclinesAHugeHessian() {
    int n = 10_000;
    List<Expression> x = IntStream.range(0, n).mapToObj(Expression::variable).toList();
    Expression chain =
        Expression.sum(
            IntStream.range(1, n).mapToObj(j -> x.get(j).minus(x.get(j - 1)).cos()).toList());
    Field<Double> field = DoubleField.INSTANCE;
    assertEquals(
        2 * n - 1, new Evaluator<>(program(n, chain.over(3)), field).hessian().entryCount());

    Evaluator<Double> dense = new Evaluator<>(program(n, Expression.sum(x).pow(2)), field);
    assertTrue(dense.evaluate(field.vector(n)) && dense.differentiate());
    assertFalse(dense.hasHessian() || dense.secondDerivatives(vector(field, 1)));
  }
}
