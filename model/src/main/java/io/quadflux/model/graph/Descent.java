package io.quadflux.model.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Lists the nodes through which the chain rule passes from a given one, each before its operands.
 */
public final class Descent {
  private final Graph graph;
  private final boolean[] listed;
  private final int[] nodes;
  private int count;

  /** Makes room for any descent in a graph. */
  public Descent(Graph graph) {
    this.graph = graph;
    listed = new boolean[graph.size()];
    nodes = new int[graph.size()];
  }

  /**
   * Descends from a node, and returns the length of the list.
   *
   * @param isEnd tells the nodes that are listed without their operands
   */
  public int from(int top, IntPredicate isEnd) {
    nodes[0] = top;
    count = 1;
    for (int next = 0; next < count; next++) {
      if (!isEnd.test(nodes[next])) {
        listOperands(nodes[next]);
      }
    }
    for (int k = 0; k < count; k++) {
      listed[nodes[k]] = false;
    }
    Arrays.sort(nodes, 0, count);
    return count;
  }

  private void listOperands(int node) {
    for (int k = graph.operator(node).arity() - 1; k >= 0; k--) {
      int operand = graph.operand(node, k);
      if (graph.variesWith(node, k) && !listed[operand]) {
        listed[operand] = true;
        nodes[count++] = operand;
      }
    }
  }

  /** The k-th node of the last list. */
  public int node(int k) {
    return nodes[count - 1 - k];
  }
}
