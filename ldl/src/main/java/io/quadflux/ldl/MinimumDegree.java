package io.quadflux.ldl;

import static io.quadflux.ldl.DegreeLists.NONE;

import java.util.Arrays;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, 1996), with the pivot chosen by the fill
 * that its degree suggests (Rothberg and Eisenstat, 1998).
 *
 * <p>An eliminated node becomes an <em>element</em>: the clique of its remaining neighbours, which
 * takes in the elements next to it. Nodes with the same neighbours merge into one, whose
 * <em>weight</em> is their number. A node that is merged, eliminated or put off has weight 0.
 *
 * <p>Nodes come in <em>stages</em>, and none is eliminated before all of an earlier stage are.
 */
final class MinimumDegree {
  /** A node with more than this many times √n neighbours goes last: it would slow every step. */
  private static final int DENSE = 10;

  private static final int[] EMPTY = {};

  private final int[] stages;

  /** A node's adjacent elements, followed by its adjacent nodes; an element's nodes. */
  private final int[][] lists;

  private final int[] elementCounts;
  private final int[] lengths;
  private final int[] weights;

  /** For a node, the bound on its degree; for an element, the weight of its nodes, or NONE. */
  private final int[] degrees;

  /** For an element, its weight outside the pivot's clique, valid where it has the current mark. */
  private final int[] outside;

  private final int[] marks;
  private final int[] comparisons;
  private final int[] nextMember;
  private final int[] lastMember;
  private final int[] clique;
  private final long[] signatures;
  private final DegreeLists candidates;
  private final int[] order;
  private int mark;
  private int comparison;
  private int cliqueSize;
  private int ordered;
  private int stage;
  private int leftInStage;

  private MinimumDegree(Graph graph, int[] stages) {
    int n = graph.size();
    this.stages = stages;
    lists = new int[n][];
    elementCounts = new int[n];
    lengths = new int[n];
    weights = new int[n];
    degrees = new int[n];
    outside = new int[n];
    marks = new int[n];
    comparisons = new int[n];
    nextMember = new int[n];
    lastMember = new int[n];
    clique = new int[n];
    signatures = new long[n];
    candidates = new DegreeLists(n);
    order = new int[n];
    int last = n;
    for (int i = 0; i < n; i++) {
      lists[i] = graph.neighbours(i).clone();
      lengths[i] = lists[i].length;
      degrees[i] = lengths[i];
      nextMember[i] = NONE;
      lastMember[i] = i;
      if (lengths[i] > DENSE * Math.sqrt(n)) {
        order[--last] = i;
      } else {
        weights[i] = 1;
      }
    }
  }

  /** The nodes in the order of their elimination, given the stage of each, from 0 up. */
  static int[] order(Graph graph, int[] stages) {
    MinimumDegree method = new MinimumDegree(graph, stages);
    for (int last = Arrays.stream(stages).max().orElse(0); method.stage <= last; method.stage++) {
      method.runStage();
    }
    return method.order;
  }

  private void runStage() {
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0 && stages[i] == stage) {
        candidates.add(i, degrees[i]);
        leftInStage += weights[i];
      }
    }
    while (leftInStage > 0) {
      eliminate(candidates.takeLeast());
    }
  }

  private void eliminate(int pivot) {
    mark++;
    emit(pivot);
    gatherClique(pivot);
    measureElements();
    int kept = 0;
    for (int c = 0; c < cliqueSize; c++) {
      if (update(clique[c], pivot, kept)) {
        clique[kept++] = clique[c];
      }
    }
    cliqueSize = kept;
    mergeTwins();
    formElement(pivot);
  }

  private void emit(int node) {
    leftInStage -= weights[node];
    weights[node] = 0;
    for (int member = node; member != NONE; member = nextMember[member]) {
      order[ordered++] = member;
    }
  }

  private void gatherClique(int pivot) {
    cliqueSize = 0;
    int[] list = lists[pivot];
    for (int k = 0; k < elementCounts[pivot]; k++) {
      for (int node : lists[list[k]]) {
        include(node);
      }
      absorb(list[k]);
    }
    for (int k = elementCounts[pivot]; k < lengths[pivot]; k++) {
      include(list[k]);
    }
  }

  private void include(int node) {
    if (weights[node] > 0 && marks[node] != mark) {
      marks[node] = mark;
      clique[cliqueSize++] = node;
      if (stages[node] == stage) {
        candidates.remove(node);
      }
    }
  }

  private void absorb(int element) {
    lists[element] = EMPTY;
    degrees[element] = NONE;
  }

  private void measureElements() {
    for (int c = 0; c < cliqueSize; c++) {
      int node = clique[c];
      for (int k = 0; k < elementCounts[node]; k++) {
        int element = lists[node][k];
        if (marks[element] != mark) {
          marks[element] = mark;
          outside[element] = degrees[element];
        }
        outside[element] -= weights[node];
      }
    }
  }

  /**
   * Drops from a node's list what the new element covers, and bounds its degree outside that.
   *
   * @return false if nothing is left, so that the node has been eliminated with the pivot
   */
  private boolean update(int node, int pivot, int place) {
    int[] list = lists[node];
    long degree = 0;
    int hash = 0;
    int kept = 0;
    for (int k = 0; k < elementCounts[node]; k++) {
      if (outside[list[k]] > 0) {
        degree += outside[list[k]];
        hash += list[k];
        list[kept++] = list[k];
      } else {
        absorb(list[k]);
      }
    }
    int elements = kept;
    for (int k = elementCounts[node]; k < lengths[node]; k++) {
      if (weights[list[k]] > 0 && marks[list[k]] != mark) {
        degree += weights[list[k]];
        hash += list[k];
        list[kept++] = list[k];
      }
    }
    if (kept == 0 && stages[node] == stage) {
      emit(node);
      return false;
    }
    // The pivot, or an element that it took in, has left a place.
    list[kept] = list[elements];
    list[elements] = pivot;
    elementCounts[node] = elements + 1;
    lengths[node] = kept + 1;
    degrees[node] = (int) Math.min(degrees[node], degree);
    signatures[place] = (long) hash << Integer.SIZE | node;
    return true;
  }

  private void mergeTwins() {
    Arrays.sort(signatures, 0, cliqueSize);
    for (int a = 0; a + 1 < cliqueSize; a++) {
      int node = (int) signatures[a];
      long hash = signatures[a] >> Integer.SIZE;
      if (weights[node] == 0 || signatures[a + 1] >> Integer.SIZE != hash) {
        continue;
      }
      comparison++;
      for (int k = 0; k < lengths[node]; k++) {
        comparisons[lists[node][k]] = comparison;
      }
      for (int b = a + 1; b < cliqueSize && signatures[b] >> Integer.SIZE == hash; b++) {
        int twin = (int) signatures[b];
        if (weights[twin] > 0 && isTwin(node, twin)) {
          weights[node] += weights[twin];
          weights[twin] = 0;
          nextMember[lastMember[node]] = twin;
          lastMember[node] = lastMember[twin];
        }
      }
    }
  }

  private boolean isTwin(int node, int other) {
    boolean same = lengths[other] == lengths[node] && stages[other] == stages[node];
    for (int k = 0; same && k < lengths[other]; k++) {
      same = comparisons[lists[other][k]] == comparison;
    }
    return same;
  }

  private void formElement(int pivot) {
    int kept = 0;
    int weight = 0;
    for (int c = 0; c < cliqueSize; c++) {
      weight += weights[clique[c]];
      clique[kept] = clique[c];
      kept += weights[clique[c]] > 0 ? 1 : 0;
    }
    lists[pivot] = Arrays.copyOf(clique, kept);
    degrees[pivot] = weight;
    for (int node : lists[pivot]) {
      degrees[node] = Math.min(degrees[node] + weight, order.length - ordered) - weights[node];
      if (stages[node] == stage) {
        candidates.add(node, score(node, weight - weights[node]));
      }
    }
  }

  /** About the root of the fill that a node would cause, given a clique among its neighbours. */
  private int score(int node, double joined) {
    double degree = degrees[node];
    double fill = Math.max(0, degree * degree - joined * joined);
    return (int) Math.sqrt(fill / Math.sqrt(weights[node]));
  }
}
