package io.quadflux.interior.newton;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.ldl.Analysis;
import io.quadflux.ldl.Preconditioner;
import io.quadflux.ldl.SparseLdl;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Factors of Newton's matrix in a cheaper arithmetic T, with the regularisation that T needs. Where
 * the matrix is not too ill-conditioned, the iterative solver makes up for both.
 */
final class RoundedFactors<S, T> implements Preconditioner<S> {
  private final SparseLines<S> matrix;
  private final SparseLines<T> rounded;
  private final SparseLdl<T> factors;
  private final Vector<T> work;
  private final int columnCount;

  RoundedFactors(SparseLines<S> matrix, int columnCount, Analysis analysis, Field<T> field) {
    this.matrix = matrix;
    this.columnCount = columnCount;
    rounded = new SparseLines<>(field, matrix.count(), matrix.entryCount());
    for (int j = 0; j < matrix.count(); j++) {
      int first = rounded.extend(rounded.addLine(matrix.length(j)), matrix.length(j));
      System.arraycopy(
          matrix.indices(), matrix.start(j), rounded.indices(), first, matrix.length(j));
    }
    factors = new SparseLdl<>(rounded, analysis);
    work = field.vector(matrix.count());
  }

  @Override
  public SparseLdl.@Nullable Inertia factorize(SparseLdl.PivotRule rule, BooleanSupplier stopped) {
    double shift = Math.sqrt(work.field().epsilon());
    double[] values = matrix.values().approximations();
    for (int j = 0; j < matrix.count(); j++) {
      for (int k = 0; k < matrix.length(j); k++) {
        double extra = k > 0 ? 0 : j < columnCount ? shift : -shift;
        rounded.values().setDouble(rounded.start(j) + k, values[matrix.start(j) + k] + extra);
      }
    }
    return factors.factorize(rule, stopped);
  }

  @Override
  public void solve(Vector<S> vector) {
    copy(vector, work);
    factors.solve(work);
    copy(work, vector);
  }

  private static void copy(Vector<?> source, Vector<?> target) {
    double[] values = source.approximations();
    for (int j = 0; j < values.length; j++) {
      target.setDouble(j, Double.isFinite(values[j]) ? values[j] : 0);
    }
  }
}
