package io.quadflux.nonlinear.tape;

import io.quadflux.model.graph.Graph;

/**
 * The Hessian of the weighted rows as a sum of terms c (∇u ∇vᵀ + ∇v ∇uᵀ), or c ∇u ∇uᵀ.
 *
 * <p>By the chain rule a node f(a, b) with adjoint w adds w f_ab ∇a ∇bᵀ for each pair of operands.
 * Sums add nothing, so the terms are those of the separate elements. A node that varies with one
 * operand only has a multiple of that one's gradient, so u and v are the <em>bases</em> at which
 * such chains end, and all functions of one long form make a single term.
 */
final class Curvatures {
  /** For each term u, v, and the register of c. Where u and v are equal, it is c ∇u ∇uᵀ. */
  final Ints left = new Ints();

  final Ints right = new Ints();
  final Ints factors = new Ints();

  /** Whether a node is the u or v of any term. */
  final boolean[] isUsed;

  private final Graph graph;
  private final Code code;
  private final Formulas formulas;
  private final int[] bases;
  private final int[] multiples;
  private final int[] squares;

  Curvatures(Tape tape) {
    graph = tape.graph;
    code = tape.code;
    formulas = tape.formulas;
    bases = new int[graph.size()];
    multiples = new int[graph.size()];
    squares = new int[graph.size()];
    isUsed = new boolean[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      findBase(node);
    }
    int[] adjoints = new int[graph.size()];
    for (int i = 0; i < graph.rootCount(); i++) {
      int root = graph.root(i);
      if (root != Graph.NONE) {
        adjoints[root] = code.sum(adjoints[root], tape.firstWeight + i);
      }
    }
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (adjoints[node] != Code.ZERO) {
        tape.gradients.passDown(node, adjoints);
        addTerms(node, adjoints[node]);
      }
      add(node, node, squares[node]);
    }
  }

  private void findBase(int node) {
    int count = 0;
    int only = 0;
    for (int k = graph.operator(node).arity() - 1; k >= 0; k--) {
      if (graph.variesWith(node, k)) {
        count++;
        only = k;
      }
    }
    int operand = graph.operand(node, only);
    bases[node] = count == 1 ? bases[operand] : node;
    multiples[node] =
        count == 1 ? code.product(formulas.slope(node, only), multiples[operand]) : Code.ONE;
  }

  private void addTerms(int node, int adjoint) {
    for (int l = Math.min(graph.operator(node).arity(), 2) - 1; l >= 0; l--) {
      for (int k = 0; k <= l; k++) {
        if (graph.variesWith(node, k) && graph.variesWith(node, l)) {
          int weighted = code.product(adjoint, formulas.writeCurvature(node, k, l));
          addTerm(graph.operand(node, k), graph.operand(node, l), weighted, k != l);
        }
      }
    }
  }

  private void addTerm(int a, int b, int weighted, boolean isMixed) {
    int factor = code.product(code.product(weighted, multiples[a]), multiples[b]);
    int u = bases[a];
    if (u == bases[b]) {
      squares[u] = code.sum(squares[u], isMixed ? code.sum(factor, factor) : factor);
    } else {
      add(u, bases[b], factor);
    }
  }

  private void add(int u, int v, int factor) {
    if (factor != Code.ZERO) {
      left.add(u);
      right.add(v);
      factors.add(factor);
      isUsed[u] = true;
      isUsed[v] = true;
    }
  }
}
