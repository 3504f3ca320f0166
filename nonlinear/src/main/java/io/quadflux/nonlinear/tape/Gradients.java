package io.quadflux.nonlinear.tape;

import io.quadflux.model.graph.Descent;
import io.quadflux.model.graph.Graph;
import io.quadflux.model.graph.Operator;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Writes code for the sparse gradients of chosen nodes, by the reverse mode. A sweep ends at each
 * node whose gradient is written already, and adds a multiple of that. So if nodes are chosen from
 * the bottom up, no part of the graph is swept again and again.
 *
 * <p>The gradient of a node is the entries from {@link #start} to {@link #end}, by rising column.
 */
final class Gradients {
  private static final int UNWRITTEN = -1;

  final Ints columns = new Ints();
  final Ints registers = new Ints();

  private final Graph graph;
  private final Code code;
  private final Formulas formulas;
  private final Descent descent;
  private final int[] starts;
  private final int[] ends;
  private final IntPredicate isWritten;

  // The workspace of a sweep, all Code.ZERO between two.
  private final int[] adjoints;
  private final int[] byColumn;
  private final Ints touched = new Ints();

  Gradients(Graph graph, Code code, Formulas formulas, int columnCount) {
    this.graph = graph;
    this.code = code;
    this.formulas = formulas;
    descent = new Descent(graph);
    starts = new int[graph.size()];
    ends = new int[graph.size()];
    Arrays.fill(starts, UNWRITTEN);
    isWritten = node -> starts[node] != UNWRITTEN;
    adjoints = new int[graph.size()];
    byColumn = new int[columnCount];
  }

  int start(int node) {
    return starts[node];
  }

  int end(int node) {
    return ends[node];
  }

  void write(int top) {
    if (isWritten.test(top)) {
      return;
    }
    int count = descent.from(top, isWritten);
    adjoints[top] = Code.ONE;
    for (int k = 0; k < count; k++) {
      sweep(descent.node(k));
    }
    Arrays.sort(touched.items(), 0, touched.size());
    starts[top] = columns.size();
    for (int k = 0; k < touched.size(); k++) {
      int j = touched.get(k);
      columns.add(j);
      registers.add(byColumn[j]);
      byColumn[j] = Code.ZERO;
    }
    ends[top] = columns.size();
    touched.clear();
  }

  private void sweep(int node) {
    int adjoint = adjoints[node];
    if (graph.operator(node) == Operator.VARIABLE) {
      add(graph.column(node), adjoint, Code.ONE);
    } else if (isWritten.test(node)) {
      for (int k = starts[node]; k < ends[node]; k++) {
        add(columns.get(k), adjoint, registers.get(k));
      }
    } else {
      passDown(node, adjoints);
    }
    adjoints[node] = Code.ZERO;
  }

  /** One step of the reverse mode: adds a node's adjoint, times its slopes, to its operands'. */
  void passDown(int node, int[] ofNodes) {
    for (int k = graph.operator(node).arity() - 1; k >= 0; k--) {
      int operand = graph.operand(node, k);
      ofNodes[operand] = code.plusProduct(ofNodes[operand], ofNodes[node], formulas.slope(node, k));
    }
  }

  private void add(int j, int adjoint, int slope) {
    int before = byColumn[j];
    byColumn[j] = code.plusProduct(before, adjoint, slope);
    if (before == Code.ZERO && byColumn[j] != Code.ZERO) {
      touched.add(j);
    }
  }
}
