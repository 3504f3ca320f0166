package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * P K Pᵀ = L D Lᵀ for a sparse symmetric K, by the multifrontal method (Duff and Reid, 1983).
 *
 * <p>P comes from the pattern alone. For a quasi-definite K, whose diagonal blocks are positive and
 * negative definite, every P will do (Vanderbei, 1995). A pivot that fails its {@link PivotRule} is
 * replaced, so the factors are those of a nearby matrix, and solves may need refinement. The bits
 * of the result do not depend on the number of cores.
 *
 * @param <S> the field's boxed number
 */
public final class SparseLdl<S> {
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

  private final SparseLines<S> matrix;
  private final Supernodes supernodes;
  private final Front<S> front;
  private final Vector<S> stack;
  private final int[] stacked;
  private final int[] places;
  private final int[] childPlaces;

  /**
   * By position: the entries of the matrix that are first needed there, and their other position.
   */
  private final int[] entryStarts;

  private final int[] entries;
  private final int[] entryRows;

  /** L by columns, and the reciprocals of D. */
  private final int[] starts;

  private final int[] rows;
  private final Vector<S> values;
  private final Vector<S> inversePivots;
  private final Vector<S> work;
  private int depth;
  private int top;
  private int negative;
  private int replaced;

  /** Prepares for a triangle whose pattern has been analysed, and whose values may change. */
  public SparseLdl(SparseLines<S> triangle, Analysis analysis) {
    Field<S> field = triangle.values().field();
    int n = triangle.count();
    matrix = triangle;
    supernodes = analysis.supernodes;
    front = new Front<>(field, supernodes.largestFront());
    stack = field.vector(Math.toIntExact(supernodes.largestStack()));
    stacked = new int[supernodes.fronts.size()];
    places = new int[n];
    childPlaces = new int[supernodes.largestFront()];
    entryStarts = new int[n + 2];
    entries = new int[triangle.entryCount()];
    entryRows = new int[entries.length];
    starts = new int[n + 1];
    rows = new int[Math.toIntExact(supernodes.entryCount())];
    values = field.vector(rows.length);
    inversePivots = field.vector(n);
    work = field.vector(n);
    groupEntries();
    layOutColumns();
  }

  private void groupEntries() {
    int[] positions = supernodes.positions;
    for (int j = 0; j < positions.length; j++) {
      for (int k = matrix.start(j); k < matrix.end(j); k++) {
        entryStarts[Math.min(positions[j], positions[matrix.indices()[k]]) + 2]++;
      }
    }
    Arrays.setAll(entryStarts, p -> entryStarts[p] + (p == 0 ? 0 : entryStarts[p - 1]));
    for (int j = 0; j < positions.length; j++) {
      for (int k = matrix.start(j); k < matrix.end(j); k++) {
        int other = positions[matrix.indices()[k]];
        int place = entryStarts[Math.min(positions[j], other) + 1]++;
        entries[place] = k;
        entryRows[place] = Math.max(positions[j], other);
      }
    }
  }

  private void layOutColumns() {
    for (int s = 0; s < supernodes.fronts.size(); s++) {
      int[] members = supernodes.fronts.get(s);
      for (int q = members.length - 1; q >= members.length - supernodes.widths[s]; q--) {
        System.arraycopy(members, 0, rows, starts[members[q]], q);
        starts[members[q] + 1] = starts[members[q]] + q;
      }
    }
  }

  /**
   * Factorizes the matrix as it stands.
   *
   * @param stopped asked often; if it says so, the factors are left useless and the result is null
   */
  public @Nullable Inertia factorize(PivotRule rule, BooleanSupplier stopped) {
    depth = 0;
    top = 0;
    negative = 0;
    replaced = 0;
    for (int s = 0; s < supernodes.fronts.size(); s++) {
      int[] members = supernodes.fronts.get(s);
      int rest = members.length - supernodes.widths[s];
      assemble(s, members, rest);
      for (int to = members.length; to > rest; to -= Front.PANEL) {
        if (to > Front.PANEL && stopped.getAsBoolean()) {
          return null;
        }
        int from = Math.max(rest, to - Front.PANEL);
        for (int q = to - 1; q >= from; q--) {
          front.update(q, q + 1, to, 0);
          pivot(q, members[q], rule);
        }
        front.updateRest(from, to);
      }
      push(s, rest);
    }
    return new Inertia(negative, replaced);
  }

  /** Fills a front with its entries of the matrix, and with what its children have left. */
  private void assemble(int s, int[] members, int rest) {
    front.clear(members.length);
    for (int q = 0; q < members.length; q++) {
      places[members[q]] = q;
    }
    for (int q = rest; q < members.length; q++) {
      Vector<S> column = front.column(q);
      for (int e = entryStarts[members[q]]; e < entryStarts[members[q] + 1]; e++) {
        column.copy(places[entryRows[e]], matrix.values(), entries[e]);
      }
    }
    for (int child = 0; child < supernodes.childCounts[s]; child++) {
      addChild(stacked[--depth]);
    }
  }

  private void addChild(int child) {
    int[] members = supernodes.fronts.get(child);
    int rest = members.length - supernodes.widths[child];
    top -= (int) Supernodes.triangle(rest);
    for (int q = 0, from = top; q < rest; from += ++q) {
      childPlaces[q] = places[members[q]];
      front.column(childPlaces[q]).addAt(childPlaces, q + 1, stack, from);
    }
  }

  private void pivot(int q, int position, PivotRule rule) {
    Vector<S> column = front.column(q);
    double[] approximations = column.approximations();
    double replacement = rule.replacement(supernodes.order[position], approximations[q]);
    if (replacement != 0) {
      replaced += Arrays.stream(approximations, 0, q + 1).anyMatch(value -> value != 0) ? 1 : 0;
      column.setDouble(q, replacement);
    }
    negative += approximations[q] < 0 ? 1 : 0;
    inversePivots.setDouble(position, 1);
    inversePivots.divide(position, column, q);
    front.inversePivots().copy(q, inversePivots, position);
    values.copyRange(starts[position], column, 0, q);
    values.multiplyRange(starts[position], starts[position + 1], inversePivots, position);
  }

  private void push(int s, int rest) {
    for (int q = 0; q < rest; top += ++q) {
      stack.copyRange(top, front.column(q), 0, q + 1);
    }
    if (rest > 0) {
      stacked[depth++] = s;
    }
  }

  /** Overwrites b with the x of K x = b. */
  public void solve(Vector<S> vector) {
    int n = work.length();
    work.gather(0, vector, supernodes.order, n);
    double[] approximations = work.approximations();
    for (int p = 0; p < n; p++) {
      if (approximations[p] != 0) {
        work.subtractSparse(rows, values, starts[p], starts[p + 1], work, p);
        work.multiply(p, inversePivots, p);
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      work.subtractDot(p, rows, values, starts[p], starts[p + 1], work);
    }
    vector.gather(0, work, supernodes.positions, n);
  }
}
