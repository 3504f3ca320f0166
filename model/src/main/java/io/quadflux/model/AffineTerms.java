package io.quadflux.model;

import io.quadflux.arith.Rational;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.graph.Operator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An {@linkplain Expression#isAffine affine} expression multiplied out, exactly. */
final class AffineTerms {
  private final Map<Integer, Rational> byColumn = new HashMap<>();
  private Rational constant = Rational.ZERO;
  private final Graph graph;

  /** The factor with which each node enters the expression. */
  private final Rational[] weights;

  private AffineTerms(Expression expression) {
    graph = Flattening.of(expression);
    weights = new Rational[graph.size()];
    Arrays.fill(weights, Rational.ZERO);
    weights[graph.root(0)] = Rational.ONE;
    for (int node = graph.root(0); node >= 0; node--) {
      distribute(node, weights[node]);
    }
  }

  /**
   * Returns a program with the affine expressions added, and puts null in their place.
   *
   * @param roots an expression or null for each row, and then for the objective
   */
  static LinearProgram absorb(LinearProgram program, @Nullable Expression[] roots) {
    LinearProgram.Builder builder = null;
    for (int i = 0; i < roots.length; i++) {
      Expression root = roots[i];
      if (root == null || !root.isAffine()) {
        continue;
      }
      roots[i] = null;
      if (root.operator != Operator.NUMBER || !root.number.isZero()) {
        builder = builder == null ? program.toBuilder() : builder;
        new AffineTerms(root).addTo(builder, program, i);
      }
    }
    return builder == null ? program : builder.build();
  }

  static void requireColumn(LinearProgram program, int j) {
    if (j >= program.columnCount()) {
      throw new IllegalArgumentException("there is no column " + j + " in " + program);
    }
  }

  private void addTo(LinearProgram.Builder builder, LinearProgram program, int i) {
    byColumn.keySet().forEach(j -> requireColumn(program, j));
    if (i == program.rowCount()) {
      byColumn.forEach((j, cost) -> builder.cost(program.columnName(j), program.cost(j).add(cost)));
      builder.objectiveConstant(program.objectiveConstant().add(constant));
    } else {
      byColumn.forEach((j, value) -> builder.entry(i, j, value));
      builder.rowBounds(
          program.rowName(i), shifted(program.rowLower(i)), shifted(program.rowUpper(i)));
    }
  }

  private @Nullable Rational shifted(@Nullable Rational bound) {
    return bound == null ? null : bound.subtract(constant);
  }

  private void distribute(int node, Rational weight) {
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    switch (graph.operator(node)) {
      case NUMBER -> constant = constant.add(weight.multiply(graph.number(node)));
      case VARIABLE -> byColumn.put(graph.column(node), weight);
      case NEGATE -> add(a, weight.negate());
      case ADD, SUBTRACT -> {
        add(a, weight);
        add(b, graph.operator(node) == Operator.ADD ? weight : weight.negate());
      }
      case MULTIPLY -> {
        boolean factorIsFirst = graph.operator(a) == Operator.NUMBER;
        add(factorIsFirst ? b : a, weight.multiply(graph.number(factorIsFirst ? a : b)));
      }
      case DIVIDE -> add(a, weight.divide(graph.number(b)));
      default -> throw new IllegalStateException(graph.operator(node) + " is not affine");
    }
  }

  private void add(int node, Rational weight) {
    weights[node] = weights[node].add(weight);
  }
}
