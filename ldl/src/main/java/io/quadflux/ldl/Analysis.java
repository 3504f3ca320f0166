package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import java.util.Arrays;

/** An order of elimination for a pattern, and what a factorization in that order will cost. */
public final class Analysis {
  /** Dissection is tried where a factorization takes more operations than this for each node. */
  private static final double WORTH_DISSECTING = 2000;

  /** Java's arrays end a little before 2^31 elements. */
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** The bytes of a boxed number beyond those of its digits. */
  private static final int BOX = 80;

  /** Arithmetics of up to so many bits keep their numbers in flat arrays. */
  private static final int FLAT_BITS = 128;

  final Supernodes supernodes;

  private Analysis(Supernodes supernodes) {
    this.supernodes = supernodes;
  }

  /** Analyses one triangle of a symmetric matrix, by minimum degree or else nested dissection. */
  public static Analysis of(SparseLines<?> triangle) {
    Graph graph = Graph.of(triangle);
    Supernodes best = new Supernodes(graph, MinimumDegree.order(graph, new int[graph.size()]));
    if (best.work() > WORTH_DISSECTING * graph.size()) {
      int[] stages = Dissection.stages(graph);
      if (Arrays.stream(stages).anyMatch(stage -> stage > 0)) {
        Supernodes dissected = new Supernodes(graph, MinimumDegree.order(graph, stages));
        best = dissected.work() < best.work() ? dissected : best;
      }
    }
    return new Analysis(best);
  }

  /** The entries of L under its diagonal. */
  public long entryCount() {
    return supernodes.entryCount();
  }

  /** The multiply-subtracts of a factorization. */
  public double work() {
    return supernodes.work();
  }

  /** About the bytes that a factorization in an arithmetic needs; the largest long if too many. */
  public long bytes(Field<?> field) {
    if (Math.max(entryCount(), supernodes.largestStack()) > LONGEST_ARRAY) {
      return Long.MAX_VALUE;
    }
    long numbers =
        entryCount() + supernodes.largestStack() + Supernodes.triangle(supernodes.largestFront());
    int bits = field.isExact() ? 2 * FLAT_BITS : field.precision();
    long each = Double.BYTES * (long) Math.ceil(bits / 53.0) + (bits > FLAT_BITS ? BOX : 0);
    return numbers * each + entryCount() * Integer.BYTES;
  }
}
