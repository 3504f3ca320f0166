package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An order of elimination for a pattern, and what a factorization in that order will cost. */
public final class Analysis {
  /** Other orders are tried where a factorization takes more operations than this for each node. */
  private static final double COSTLY = 2000;

  /**
   * A leading node goes first unless it has more neighbours than these and the root of the rest.
   */
  private static final int LONG_COLUMN = 100;

  /** Another order must save this factor of the work, to make up for the refinements it needs. */
  private static final double PREFERENCE = 1.3;

  /** The bytes that each column takes beside its numbers. */
  private static final int COLUMN = 160;

  /** An entry of a sparse column has three indices. */
  private static final int INDICES = 3 * Integer.BYTES;

  /** Java's arrays end a little before 2^31 elements. */
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** The bytes of a boxed number beyond those of its digits. */
  private static final int BOX = 80;

  /** Arithmetics of up to so many bits keep their numbers in flat arrays. */
  private static final int FLAT_BITS = 128;

  final Supernodes supernodes;
  private @Nullable Layout layout;

  /** The graph, for as long as other orders have not been tried on it. */
  private final @Nullable Graph open;

  private Analysis(Supernodes supernodes, @Nullable Graph open) {
    this.supernodes = supernodes;
    this.open = open;
  }

  /** Analyses one triangle of a symmetric matrix, by minimum degree or else nested dissection. */
  public static Analysis of(SparseLines<?> triangle) {
    return new Analysis(freeOrder(Graph.of(triangle)), null);
  }

  /**
   * Eliminates some leading nodes first, but for dense ones, as the normal equations do. Where
   * their block is diagonal, that loses far fewer digits than other orders.
   */
  public static Analysis leadingFirst(SparseLines<?> triangle, int leading) {
    Graph graph = Graph.of(triangle);
    int[] stages = new int[graph.size()];
    double dense = Math.max(LONG_COLUMN, Math.sqrt(graph.size() - leading));
    for (int node = 0; node < stages.length; node++) {
      stages[node] = node < leading && graph.neighbours(node).length <= dense ? 0 : 1;
    }
    return new Analysis(order(graph, stages), graph);
  }

  /** This analysis, or one whose order costs much less. */
  public Analysis improved() {
    if (open == null) {
      return this;
    }
    Supernodes free = work() < COSTLY * open.size() ? supernodes : freeOrder(open);
    return new Analysis(PREFERENCE * free.work() < work() ? free : supernodes, null);
  }

  private static Supernodes order(Graph graph, int[] stages) {
    return new Supernodes(graph, MinimumDegree.order(graph, stages));
  }

  private static Supernodes freeOrder(Graph graph) {
    Supernodes known = order(graph, new int[graph.size()]);

    if (known.work() > COSTLY * graph.size()) {
      int[] stages = Dissection.stages(graph);
      if (Arrays.stream(stages).anyMatch(stage -> stage > 0)) {
        Supernodes dissected = order(graph, stages);
        return dissected.work() < known.work() ? dissected : known;
      }
    }
    return known;
  }

  /** The entries of L under its diagonal. */
  public long entryCount() {
    return supernodes.entryCount();
  }

  /** The multiply-subtracts of a factorization. */
  public double work() {
    return supernodes.work();
  }

  /** Those among them that no dense kernel does, and that take several times as long. */
  public double sparseWork() {
    return supernodes.workUnder(Layout.WIDE);
  }

  /** About the bytes that a factorization in an arithmetic needs; the largest long if too many. */
  public long bytes(Field<?> field) {
    int bits = field.isExact() ? 2 * FLAT_BITS : field.precision();
    long each = Double.BYTES * (long) Math.ceil(bits / 53.0) + (bits > FLAT_BITS ? BOX : 0);
    long sparse = supernodes.entriesUnder(Layout.WIDE);
    if (sparse + supernodes.order.length > LONGEST_ARRAY) {
      return Long.MAX_VALUE;
    }
    return entryCount() * each + sparse * INDICES + (long) COLUMN * supernodes.order.length;
  }

  /** About the time of an operation in an arithmetic, over that in double. */
  static double cost(Field<?> field) {
    return field.isExact() ? FLAT_BITS : Math.pow(field.precision() / 53.0, 3);
  }

  Layout layout() {
    if (layout == null) {
      layout = new Layout(supernodes);
    }
    return layout;
  }
}
