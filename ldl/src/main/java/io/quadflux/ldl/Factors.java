package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import io.quadflux.ldl.Layout.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The columns of L D as a {@link Layout} has them, the reciprocals of D, and solves with them. */
final class Factors<S> {
  final Layout layout;
  final Vector<S> pool;

  /** By position; empty for a sparse column. */
  final List<Vector<S>> columns;

  final Vector<S> inversePivots;
  private final Vector<S> dense;
  private final int[] indices;

  Factors(Field<S> field, Layout layout, int tallest) {
    this.layout = layout;
    pool = field.vector(layout.rows.length);
    columns = new ArrayList<>(Collections.nCopies(layout.fronts.length, field.vector(0)));
    for (Panel panel : layout.panels) {
      for (int k = 0; k < panel.width(); k++) {
        columns.set(panel.first() + k, field.vector(panel.height() - k));
      }
    }
    inversePivots = field.vector(columns.size());
    dense = field.vector(tallest + 1);
    indices = new int[tallest];
    Arrays.setAll(indices, k -> k);
  }

  /** Solves in place for a vector that is in the order of elimination. */
  void solve(Vector<S> x) {
    int next = 0;
    for (Panel panel : layout.panels) {
      forward(next, panel.first(), x);
      forward(panel, x);
      next = panel.end();
    }
    forward(next, x.length(), x);
    int end = x.length();
    for (int k = layout.panels.size() - 1; k >= 0; k--) {
      Panel panel = layout.panels.get(k);
      backward(panel.end(), end, x);
      backward(panel, x);
      end = panel.first();
    }
    backward(0, end, x);
  }

  private void forward(int from, int to, Vector<S> x) {
    for (int p = from; p < to; p++) {
      dense.copy(0, x, p);
      dense.multiply(0, inversePivots, p);
      x.subtractSparse(layout.rows, pool, layout.starts[p], layout.starts[p + 1] - 1, dense, 0);
    }
  }

  private void forward(Panel panel, Vector<S> x) {
    int height = panel.height();
    dense.gather(0, x, panel.rows(), height);
    for (int p = panel.first(), q = height - 1; p < panel.end(); p++, q--) {
      dense.copy(height, dense, q);
      dense.multiply(height, inversePivots, p);
      dense.subtractDense(0, q, columns.get(p), dense, height);
    }
    x.copyAt(panel.rows(), dense, indices, height);
  }

  private void backward(int from, int to, Vector<S> x) {
    for (int p = to - 1; p >= from; p--) {
      x.subtractDot(p, layout.rows, pool, layout.starts[p], layout.starts[p + 1] - 1, x);
      x.multiply(p, inversePivots, p);
    }
  }

  private void backward(Panel panel, Vector<S> x) {
    dense.gather(0, x, panel.rows(), panel.height());
    for (int p = panel.end() - 1, q = panel.rest(); p >= panel.first(); p--, q++) {
      dense.subtractDenseDot(q, columns.get(p), 0, q);
      dense.multiply(q, inversePivots, p);
      x.copy(p, dense, q);
    }
  }
}
