package io.quadflux.model;

import io.quadflux.arith.Elementary;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.graph.Operator;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Turns expressions into one graph, with stacks of its own in place of recursion. */
final class Flattening {
  private static final Elementary[] FUNCTIONS = Elementary.values();

  private final Graph.Builder graph = new Graph.Builder();
  private final IdentityHashMap<Expression, Integer> known = new IdentityHashMap<>();

  /** The expressions that are under way, and for each how many of its operands are done. */
  private Expression[] path = new Expression[16];

  private int[] done = new int[16];
  private int depth;

  /** The nodes of those operands. */
  private int[] results = new int[16];

  private int resultCount;

  private Flattening() {}

  /** The graph whose roots are the expressions; a null is an absent root. */
  static Graph of(@Nullable Expression... expressions) {
    Flattening flattening = new Flattening();
    int[] roots = new int[expressions.length];
    for (int k = 0; k < roots.length; k++) {
      Expression expression = expressions[k];
      roots[k] = expression == null ? Graph.NONE : flattening.nodeOf(expression);
    }
    return flattening.graph.build(roots);
  }

  private int nodeOf(Expression root) {
    enter(root);
    while (depth > 0) {
      advance();
    }
    return results[--resultCount];
  }

  private void enter(Expression expression) {
    if (expression.operator == Operator.NUMBER) {
      push(graph.number(expression.number));
    } else if (expression.operator == Operator.VARIABLE) {
      push(graph.variable(expression.index));
    } else {
      Integer node = known.get(expression);
      if (node != null) {
        push(node);
        return;
      }
      if (depth == path.length) {
        path = Arrays.copyOf(path, 2 * depth);
        done = Arrays.copyOf(done, 2 * depth);
      }
      path[depth] = expression;
      done[depth++] = 0;
    }
  }

  private void advance() {
    Expression expression = path[depth - 1];
    int arity = expression.operands.length;
    if (done[depth - 1] < arity) {
      enter(expression.operands[done[depth - 1]++]);
      return;
    }
    depth--;
    resultCount -= arity;
    int first = results[resultCount];
    int second = arity > 1 ? results[resultCount + 1] : Graph.NONE;
    int third = arity > 2 ? results[resultCount + 2] : Graph.NONE;
    int node =
        expression.operator == Operator.FUNCTION
            ? graph.function(FUNCTIONS[expression.index], first)
            : graph.node(expression.operator, first, second, third);
    known.put(expression, node);
    push(node);
  }

  private void push(int node) {
    if (resultCount == results.length) {
      results = Arrays.copyOf(results, 2 * resultCount);
    }
    results[resultCount++] = node;
  }
}
