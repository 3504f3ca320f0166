package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * How far the terms of each multiplier come from the costs, and not from rounding.
 *
 * <p>Duals are passed on from the costs through the equations z = c − Aᵀy. A term that is a
 * fraction f of its equation passes on f of its <em>influence</em>, and a cost has influence 1. A
 * dual that is noise is reached only through a term that is lost among its neighbours. Influences
 * are binary exponents, found by Dijkstra's method with the bits lost as lengths.
 */
final class CostInfluence {
  /** The loss of what no cost reaches: more bits than a tolerance can ask for. */
  private static final int UNREACHED = 1 << 16;

  /** Exponents are this uncertain, so terms within so many bits count as equals. */
  private static final int SLACK = 4;

  private final int columnCount;
  private final Rational[] duals;
  private final int[] largestTerms;

  /** For the columns, then the rows. */
  private final int[] losses;

  /** A loss in the high half of each key, and its place in the low half. */
  private final PriorityQueue<Long> queue = new PriorityQueue<>();

  CostInfluence(LinearProgram program, Quantities reducedCosts, Quantities rowDuals) {
    columnCount = program.columnCount();
    duals = rowDuals.values();
    largestTerms = new int[columnCount];
    losses = new int[columnCount + duals.length];
    Arrays.setAll(largestTerms, reducedCosts::largestTerm);
    Arrays.fill(losses, UNREACHED);
    for (int j = 0; j < columnCount; j++) {
      if (!program.cost(j).isZero()) {
        reach(j, loss(j, program.cost(j).binaryExponent()));
      }
    }
    while (!queue.isEmpty()) {
      long key = queue.remove();
      if (losses[(int) key] == key >> Integer.SIZE) {
        spread((int) key, (int) key < columnCount ? program.matrix : program.matrix.transpose());
      }
    }
  }

  int ofColumn(int j) {
    return -losses[j];
  }

  int ofRow(int i) {
    return -losses[columnCount + i];
  }

  private void spread(int place, SparseMatrix lines) {
    boolean fromColumn = place < columnCount;
    int line = fromColumn ? place : place - columnCount;
    for (int k = lines.start[line]; k < lines.start[line + 1]; k++) {
      int i = fromColumn ? lines.index[k] : line;
      int j = fromColumn ? line : lines.index[k];
      if (!duals[i].isZero()) {
        int term = lines.value[k].binaryExponent() + duals[i].binaryExponent();
        reach(fromColumn ? columnCount + i : j, losses[place] + loss(j, term));
      }
    }
  }

  private int loss(int column, int term) {
    return Math.max(0, largestTerms[column] - term - SLACK);
  }

  private void reach(int place, int loss) {
    if (loss < losses[place]) {
      losses[place] = loss;
      queue.add((long) loss << Integer.SIZE | place);
    }
  }
}
