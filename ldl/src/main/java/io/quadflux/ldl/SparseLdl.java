package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.ldl.Layout.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * P K Pᵀ = L D Lᵀ for a sparse symmetric K, by left-looking supernodes (Ng and Peyton, 1993).
 *
 * <p>P comes from the pattern alone. For a quasi-definite K, whose diagonal blocks are positive and
 * negative definite, every P will do (Vanderbei, 1995). A pivot that fails its {@link PivotRule} is
 * replaced, so the factors are those of a nearby matrix, and solves may need refinement. The bits
 * of the result do not depend on the number of cores.
 *
 * @param <S> the field's boxed number
 */
public final class SparseLdl<S> implements Preconditioner<S> {
  /** Decides on each pivot. */
  public interface PivotRule {
    /**
     * The value to put in place of a node's pivot, or 0 to keep it. A pivot of 0 cannot be kept.
     */
    double replacement(int node, double pivot);
  }

  /**
   * What a factorization met.
   *
   * @param negative the number of negative pivots
   * @param replaced the number of pivots that were replaced, but for those of an empty column
   */
  public record Inertia(int negative, int replaced) {}

  /** A panel's updates are shared between cores from so many multiply-subtracts of doubles on. */
  private static final long SHARED = 400_000;

  private static final int MOST_SHARES = 8;

  private final Supernodes supernodes;
  private final Layout layout;
  private final Factors<S> factors;
  private final List<ColumnBuilder<S>> builders = new ArrayList<>();
  private final long sharedWork;
  private final int[] places;
  private final Vector<S> work;
  private int negative;
  private int replaced;

  /** Prepares for a triangle whose pattern has been analysed, and whose values may change. */
  public SparseLdl(SparseLines<S> triangle, Analysis analysis) {
    this(triangle, analysis, Runtime.getRuntime().availableProcessors());
  }

  SparseLdl(SparseLines<S> triangle, Analysis analysis, int cores) {
    Field<S> field = triangle.values().field();
    supernodes = analysis.supernodes;
    layout = analysis.layout();
    int tallest = supernodes.largestFront();
    factors = new Factors<>(field, layout, tallest);
    places = new int[triangle.count()];
    work = field.vector(triangle.count());
    sharedWork = (long) (SHARED / Analysis.cost(field));
    PermutedEntries entries = new PermutedEntries(triangle, supernodes.positions);

    int shares =
        analysis.work() < (double) sharedWork
            ? 1
            : Integer.highestOneBit(Math.min(MOST_SHARES, cores));
    for (int share = 0; share < shares; share++) {
      builders.add(new ColumnBuilder<>(triangle, entries, factors, tallest));
    }
  }

  @Override
  public @Nullable Inertia factorize(PivotRule rule, BooleanSupplier stopped) {
    negative = 0;
    replaced = 0;
    int next = 0;
    for (Panel panel : layout.panels) {
      if (layout.work[panel.first()] > sharedWork / Layout.PANEL && stopped.getAsBoolean()) {
        return null;
      }
      eliminate(next, panel.first(), rule);
      eliminate(panel, rule);
      next = panel.end();
    }
    eliminate(next, places.length, rule);
    return new Inertia(negative, replaced);
  }

  private void eliminate(int from, int to, PivotRule rule) {
    ColumnBuilder<S> builder = builders.get(0);
    for (int p = from; p < to; p++) {
      builder.buildSparse(p);
      pivot(factors.pool, layout.starts[p], layout.starts[p + 1], p, rule);
    }
  }

  private void eliminate(Panel panel, PivotRule rule) {
    for (int q = 0; q < panel.height(); q++) {
      places[panel.rows()[q]] = q;
    }
    int shares = builders.size();
    if (layout.work[panel.first()] < sharedWork) {
      builders.get(0).buildShare(panel, places, 0, 1);
    } else {
      IntStream.range(0, shares)
          .parallel()
          .forEach(share -> builders.get(share).buildShare(panel, places, share, shares));
    }
    for (int p = panel.first(); p < panel.end(); p++) {
      Vector<S> column = factors.columns.get(p);
      builders.get(0).apply(column, column.length() - 1, panel.first(), p - panel.first());
      pivot(column, 0, column.length(), p, rule);
    }
  }

  /** Takes the last element of a column as its pivot. */
  private void pivot(Vector<S> values, int from, int to, int position, PivotRule rule) {
    double[] approximations = values.approximations();
    double replacement = rule.replacement(supernodes.order[position], approximations[to - 1]);
    if (replacement != 0) {
      replaced += Arrays.stream(approximations, from, to).anyMatch(value -> value != 0) ? 1 : 0;
      values.setDouble(to - 1, replacement);
    }
    negative += approximations[to - 1] < 0 ? 1 : 0;
    factors.inversePivots.setDouble(position, 1);
    factors.inversePivots.divide(position, values, to - 1);
  }

  @Override
  public void solve(Vector<S> vector) {
    work.gather(0, vector, supernodes.order, work.length());
    factors.solve(work);
    vector.gather(0, work, supernodes.positions, work.length());
  }
}
