package io.quadflux.ldl;

/**
 * Nested dissection by level structures (George and Liu, 1978). It gives each node a stage for
 * {@link MinimumDegree}: a separator comes after the parts that it divides. That pays on meshes.
 */
final class Dissection {
  /** Parts of up to so many nodes are left to minimum degree, as are those at this depth. */
  private static final int LEAF = 200;

  private static final int DEPTH = 10;

  /** A cut must leave at least this share of a part on each side... */
  private static final double BALANCE = 0.3;

  /** ...and take no more than this share itself. */
  private static final double THICKNESS = 0.1;

  private final Graph graph;
  private final int[] stages;
  private final int[] levels;
  private final int[] visits;
  private final int[] queue;
  private int visit;

  private Dissection(Graph graph) {
    this.graph = graph;
    stages = new int[graph.size()];
    levels = new int[graph.size()];
    visits = new int[graph.size()];
    queue = new int[graph.size()];
  }

  /** The stage of each node: 0 if it is in no separator. */
  static int[] stages(Graph graph) {
    Dissection dissection = new Dissection(graph);
    boolean cut = true;
    for (int stage = DEPTH; stage > 0 && cut; stage--) {
      cut = dissection.cutAllParts(stage);
    }
    return dissection.stages;
  }

  private boolean cutAllParts(int stage) {
    int before = visit;
    boolean cut = false;
    for (int node = 0; node < stages.length; node++) {
      if (stages[node] == 0 && visits[node] <= before) {
        int size = search(node);
        if (size > LEAF) {
          search(queue[size - 1]);
          search(queue[size - 1]);
          cut |= cutThinnestLevel(size, stage);
        }
      }
    }
    return cut;
  }

  /** Lists a node's part in the queue by distance from it, and returns the part's size. */
  private int search(int root) {
    int size = 0;
    queue[size++] = root;
    visits[root] = ++visit;
    levels[root] = 0;
    for (int k = 0; k < size; k++) {
      for (int next : graph.neighbours(queue[k])) {
        if (stages[next] == 0 && visits[next] != visit) {
          visits[next] = visit;
          levels[next] = levels[queue[k]] + 1;
          queue[size++] = next;
        }
      }
    }
    return size;
  }

  private boolean cutThinnestLevel(int size, int stage) {
    int bestFrom = 0;
    int bestTo = 0;
    double least = THICKNESS * size;
    for (int from = 0, to = 0; from < size; from = to) {
      while (to < size && levels[queue[to]] == levels[queue[from]]) {
        to++;
      }
      double cost = (to - from) * (size / 2.0) / Math.sqrt((double) from * (size - to));
      if (Math.min(from, size - to) >= BALANCE * size && cost < least) {
        least = cost;
        bestFrom = from;
        bestTo = to;
      }
    }
    for (int k = bestFrom; k < bestTo; k++) {
      for (int next : graph.neighbours(queue[k])) {
        if (stages[next] == 0 && levels[next] > levels[queue[k]]) {
          stages[queue[k]] = stage;
        }
      }
    }
    return bestTo > 0;
  }
}
