package io.quadflux.nonlinear.tape;

import io.quadflux.arith.Vector;
import java.util.Arrays;

/**
 * Sums the {@link Curvatures} into a lower triangle, a column at a time.
 *
 * <p>A column is a sum of <em>pieces</em>: each a register times the tail of a gradient. The plan's
 * size is thus that of the gradients, however many products they make.
 */
final class HessianPlan {
  /** The most nonzeros of a Hessian, and of the gradients behind it: 8,000 columns, if dense. */
  static final int MOST_ENTRIES = 1 << 25;

  /** Whether the Hessian is within the limit. If not, the pattern is empty. */
  final boolean fits;

  /** Column j has the entries from its start to the next, by rising row. */
  final int[] starts;

  final Ints rows = new Ints();

  private final Code code;
  private final Gradients gradients;

  // A piece is minus its factor times the gradients' entries from one index up to another.
  private final Ints pieceColumns = new Ints();
  private final Ints pieceFactors = new Ints();
  private final Ints pieceFroms = new Ints();
  private final Ints pieceTos = new Ints();
  private final Grouping pieces;

  HessianPlan(Curvatures terms, Gradients gradients, Code code, int columnCount) {
    this.code = code;
    this.gradients = gradients;
    starts = new int[columnCount + 1];
    boolean planned = writeGradients(terms) && addPieces(terms);
    pieces = new Grouping(pieceColumns, columnCount);
    fits = planned && findPattern();
    if (!fits) {
      Arrays.fill(starts, 0);
      rows.clear();
    }
  }

  private boolean writeGradients(Curvatures terms) {
    for (int node = 0; node < terms.isUsed.length; node++) {
      if (terms.isUsed[node]) {
        gradients.write(node);
        if (gradients.columns.size() > MOST_ENTRIES) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean addPieces(Curvatures terms) {
    for (int t = 0; t < terms.factors.size(); t++) {
      int u = terms.left.get(t);
      int v = terms.right.get(t);
      if ((long) length(u) * length(v) > 2L * MOST_ENTRIES || pieceTos.size() > MOST_ENTRIES) {
        return false;
      }
      int factor = code.negated(terms.factors.get(t));
      addPieces(u, v, factor);
      if (u != v) {
        addPieces(v, u, factor);
      }
    }
    return true;
  }

  private int length(int node) {
    return gradients.end(node) - gradients.start(node);
  }

  /** The lower triangle of factor × ∇v ∇uᵀ. */
  private void addPieces(int u, int v, int factor) {
    int from = gradients.start(v);
    int to = gradients.end(v);
    for (int k = gradients.start(u); k < gradients.end(u); k++) {
      int j = gradients.columns.get(k);
      while (from < to && gradients.columns.get(from) < j) {
        from++;
      }
      if (from < to) {
        pieceColumns.add(j);
        pieceFactors.add(code.product(factor, gradients.registers.get(k)));
        pieceFroms.add(from);
        pieceTos.add(to);
      }
    }
  }

  private boolean findPattern() {
    int[] lastColumn = new int[starts.length];
    Arrays.fill(lastColumn, -1);
    for (int j = 0; j + 1 < starts.length; j++) {
      for (int at = pieces.start(j); at < pieces.start(j + 1); at++) {
        addRows(pieces.item(at), j, lastColumn);
      }
      starts[j + 1] = rows.size();
      Arrays.sort(rows.items(), starts[j], starts[j + 1]);
      if (rows.size() > MOST_ENTRIES) {
        return false;
      }
    }
    return true;
  }

  private void addRows(int piece, int j, int[] lastColumn) {
    int[] columns = gradients.columns.items();
    for (int k = pieceFroms.get(piece), to = pieceTos.get(piece); k < to; k++) {
      if (lastColumn[columns[k]] != j) {
        lastColumn[columns[k]] = j;
        rows.add(columns[k]);
      }
    }
  }

  /** The vectors that a sum in one arithmetic needs. */
  final class Sum<S> {
    private final Machine<S> machine;
    private final Vector<S> slopes;

    /** All zero between two columns. */
    private final Vector<S> column;

    private final int[] pattern = new int[starts.length];

    Sum(Machine<S> machine) {
      this.machine = machine;
      slopes = machine.registers().field().vector(gradients.registers.size());
      column = slopes.field().vector(starts.length);
    }

    /** Fills the entries from the machine's registers, and returns whether all have values. */
    boolean into(Vector<S> entries) {
      slopes.gather(0, machine.registers(), gradients.registers.items(), slopes.length());
      boolean complete = true;
      for (int j = 0; j + 1 < starts.length; j++) {
        complete &= sumColumn(j, entries);
      }
      return complete && Machine.areFinite(entries, rows.size());
    }

    private boolean sumColumn(int j, Vector<S> entries) {
      boolean complete = true;
      for (int at = pieces.start(j); at < pieces.start(j + 1); at++) {
        int piece = pieces.item(at);
        int factor = pieceFactors.get(piece);
        if (!machine.isZero(factor)) {
          int from = pieceFroms.get(piece);
          int to = pieceTos.get(piece);
          complete &=
              machine.hasValue(factor) && machine.noneVoid(gradients.registers.items(), from, to);
          column.subtractSparse(
              gradients.columns.items(), slopes, from, to, machine.registers(), factor);
        }
      }
      int count = starts[j + 1] - starts[j];
      System.arraycopy(rows.items(), starts[j], pattern, 0, count);
      entries.gather(starts[j], column, pattern, count);
      column.clearAt(pattern, count);
      return complete;
    }
  }
}
