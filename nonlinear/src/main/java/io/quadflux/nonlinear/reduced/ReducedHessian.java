package io.quadflux.nonlinear.reduced;

import java.util.Arrays;

/**
 * The quasi-Newton estimate of the Hessian along the superbasic variables. It is held as its
 * inverse W, in doubles: it only chooses directions.
 */
final class ReducedHessian {
  /** An update is skipped unless step and change of gradient make at least this cosine. */
  private static final double LEAST_COSINE = 1e-10;

  private double[][] inverse = new double[0][];
  private int size;

  /** What a new variable's diagonal starts as: the last inverse curvature that was seen. */
  private double scale = 1;

  private boolean fresh = true;

  /** Whether it has learnt nothing since the last {@link #reset}. */
  boolean isFresh() {
    return fresh;
  }

  void reset(int count) {
    size = 0;
    for (int k = 0; k < count; k++) {
      add();
    }
    fresh = true;
  }

  /** Appends a variable. */
  void add() {
    if (size == inverse.length) {
      double[][] old = inverse;
      int capacity = size + size / 2 + 8;
      inverse = new double[capacity][];
      Arrays.setAll(
          inverse, i -> i < size ? Arrays.copyOf(old[i], capacity) : new double[capacity]);
    }
    for (int i = 0; i < size; i++) {
      inverse[i][size] = 0;
      inverse[size][i] = 0;
    }
    inverse[size][size++] = scale;
  }

  /** W times a vector. */
  double[] times(double[] vector) {
    double[] product = new double[size];
    Arrays.setAll(product, i -> dot(inverse[i], vector));
    return product;
  }

  double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** The BFGS update for a step and the change of the reduced gradient along it. */
  void update(double[] step, double[] change) {
    double curvature = dot(step, change);
    if (!(curvature > LEAST_COSINE * Math.sqrt(dot(step, step) * dot(change, change)))) {
      return;
    }
    scale = curvature / dot(change, change);
    if (fresh) {
      reset(size);
      fresh = false;
    }
    double[] image = times(change);
    double weight = (1 + dot(change, image) / curvature) / curvature;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inverse[i][j] +=
            weight * step[i] * step[j] - (image[i] * step[j] + step[i] * image[j]) / curvature;
      }
    }
  }

  /**
   * Confines steps p to normal·p = 0, which determines variable q; the last one takes its place.
   */
  void remove(int q, double[] normal) {
    double[] image = times(normal);
    double length = dot(normal, image);
    for (int i = 0; i < size && length > 0; i++) {
      for (int j = 0; j < size; j++) {
        inverse[i][j] -= image[i] * image[j] / length;
      }
    }
    size--;
    System.arraycopy(inverse[size], 0, inverse[q], 0, size + 1);
    for (int i = 0; i < size; i++) {
      inverse[i][q] = inverse[i][size];
    }
  }
}
