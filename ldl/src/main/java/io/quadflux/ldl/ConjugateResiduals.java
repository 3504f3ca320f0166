package io.quadflux.ldl;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * The generalised conjugate residual method (Eisenstat, Elman and Schultz, 1983) for a symmetric K
 * x = b, preconditioned by factors of a matrix near K. With K's own factors it is an iterative
 * refinement that cannot diverge. It minimises the residual with each row over the root of its
 * diagonal, where that exceeds one.
 *
 * @param <S> the field's boxed number
 */
public final class ConjugateResiduals<S> {
  private final SparseLines<S> matrix;
  private final Field<S> field;
  private final Vector<S> residual;
  private final Vector<S> scalar;
  private final double[] weights;

  /** The directions, and K times each, which are orthogonal. */
  private final List<Vector<S>> directions = new ArrayList<>();

  private final List<Vector<S>> images = new ArrayList<>();
  private long iterations;

  /** For a lower triangle by columns, each of which starts with its diagonal. */
  public ConjugateResiduals(SparseLines<S> triangle) {
    matrix = triangle;
    field = triangle.values().field();
    residual = field.vector(triangle.count());
    scalar = field.vector(1);
    weights = new double[triangle.count()];
  }

  /** The iterations of all solves so far. */
  public long iterations() {
    return iterations;
  }

  /**
   * Solves until the residual has shrunk by a factor, or for at most so many iterations.
   *
   * @return the factor by which it has shrunk
   */
  public double solve(Preconditioner<S> factors, Vector<S> b, Vector<S> x, double goal, int limit) {
    int n = weights.length;
    weigh(b);
    residual.copyRange(0, b, 0, n);
    x.clearRange(0, n);
    double first = dot(residual, residual);
    double left = first;
    double[] norms = new double[limit];
    for (int k = 0; k < limit && left > goal * goal * first; k++) {
      Vector<S> direction = nextDirection(factors, k);
      Vector<S> image = images.get(k);
      for (int earlier = 0; earlier < k; earlier++) {
        scalar.setDouble(0, finite(dot(image, images.get(earlier)) / norms[earlier]));
        image.subtractDense(0, n, images.get(earlier), scalar, 0);
        direction.subtractDense(0, n, directions.get(earlier), scalar, 0);
      }
      norms[k] = dot(image, image);
      if (!(norms[k] > 0 && norms[k] < Double.POSITIVE_INFINITY)) {
        break;
      }
      scalar.setDouble(0, finite(dot(residual, image) / norms[k]));
      residual.subtractDense(0, n, image, scalar, 0);
      x.subtractDense(0, n, direction, scalar, 0);
      left = dot(residual, residual);
      iterations++;
    }
    return first == 0 ? 0 : Math.sqrt(left / first);
  }

  /** The weights are scaled against the size of b, lest the squares of a tiny b underflow. */
  private void weigh(Vector<S> b) {
    double largest = Double.MIN_NORMAL;
    for (int j = 0; j < weights.length; j++) {
      largest = Math.max(largest, Math.abs(b.approximations()[j]));
    }
    double unit = Math.scalb(1.0, -Math.min(0, Math.getExponent(largest)));
    for (int j = 0; j < weights.length; j++) {
      weights[j] = unit / Math.max(1, Math.abs(matrix.values().approximations()[matrix.start(j)]));
    }
  }

  /** The preconditioned residual; its image is −K times it. */
  private Vector<S> nextDirection(Preconditioner<S> factors, int k) {
    int n = weights.length;
    if (k == directions.size()) {
      directions.add(field.vector(n));
      images.add(field.vector(n));
    }
    Vector<S> direction = directions.get(k);
    Vector<S> image = images.get(k);
    direction.copyRange(0, residual, 0, n);
    factors.solve(direction);
    image.clearRange(0, n);
    int[] at = matrix.indices();
    for (int j = 0; j < n; j++) {
      image.subtractSparse(at, matrix.values(), matrix.start(j), matrix.end(j), direction, j);
      image.subtractDot(j, at, matrix.values(), matrix.start(j) + 1, matrix.end(j), direction);
    }
    return direction;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : 0;
  }

  private double dot(Vector<S> left, Vector<S> right) {
    double[] a = left.approximations();
    double[] b = right.approximations();
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }
}
