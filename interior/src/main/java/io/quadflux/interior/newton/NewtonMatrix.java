package io.quadflux.interior.newton;

import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.interior.program.SmoothProgram;

/**
 * The lower triangle of Newton's equations once the logicals are eliminated:
 *
 * <pre>
 *   [ H + Θ(x) + ρ   Jᵀ                ]
 *   [ J              −1/(Θ(s) + ρ) − δ ]
 * </pre>
 *
 * A variable with an infinite Θ is held still; a column of that kind is cut off from the rest.
 */
final class NewtonMatrix<S> {
  private final SmoothProgram<S> program;
  private final SparseLines<S> lines;
  private final Vector<S> scalar;

  NewtonMatrix(SmoothProgram<S> program) {
    SparseLines<S> hessian = program.hessian();
    SparseLines<S> jacobian = program.jacobian();
    int n = program.columnCount();
    int count = program.box().count();
    this.program = program;
    scalar = program.field().vector(1);
    lines =
        new SparseLines<>(
            program.field(), count, count + hessian.entryCount() + jacobian.entryCount());
    for (int j = 0; j < count; j++) {
      int length = j < n ? 1 + jacobian.length(j) + hessian.length(j) : 1;
      lines.addLine(j < n && hessian.find(j, j) >= 0 ? length - 1 : length);
      lines.add(j, j, scalar, 0);
      if (j < n) {
        addPattern(j, hessian, 0);
        addPattern(j, jacobian, n);
      }
    }
  }

  private void addPattern(int j, SparseLines<S> source, int offset) {
    for (int k = source.start(j); k < source.end(j); k++) {
      if (source.indices()[k] + offset != j) {
        lines.add(j, source.indices()[k] + offset, scalar, 0);
      }
    }
  }

  SparseLines<S> lines() {
    return lines;
  }

  /** Takes the program's last derivatives. */
  void fill(double[] theta, double rho, double delta) {
    Vector<S> values = lines.values();
    int n = program.columnCount();
    for (int j = 0; j < n; j++) {
      if (theta[j] == Double.POSITIVE_INFINITY) {
        values.clearRange(lines.start(j), lines.end(j));
        values.setDouble(lines.start(j), 1);
      } else {
        values.setDouble(lines.start(j), theta[j] + rho);
        fillColumn(j, theta);
      }
    }
    for (int j = n; j < theta.length; j++) {
      values.setDouble(lines.start(j), -1 / (theta[j] + rho) - delta);
    }
  }

  private void fillColumn(int j, double[] theta) {
    SparseLines<S> hessian = program.hessian();
    SparseLines<S> jacobian = program.jacobian();
    Vector<S> values = lines.values();
    int place = lines.start(j) + 1;
    for (int k = hessian.start(j); k < hessian.end(j); k++) {
      int i = hessian.indices()[k];
      if (i == j) {
        values.add(lines.start(j), hessian.values(), k);
      } else if (theta[i] == Double.POSITIVE_INFINITY) {
        values.clear(place++);
      } else {
        values.copy(place++, hessian.values(), k);
      }
    }
    values.copyRange(place, jacobian.values(), jacobian.start(j), jacobian.length(j));
  }
}
