package io.quadflux.experiments.jmh;

import io.quadflux.arith.Field;
import io.quadflux.arith.IndexSet;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;
import java.util.SplittableRandom;

/**
 * A seeded unit lower triangular system, both in a field and in plain arrays. Columns have 0 to 16
 * entries, as in the factors of a basis, and one right-hand side in 50 is nonzero.
 */
final class TriangularSystem<S> {
  private static final int LONGEST_COLUMN = 16;
  private static final int RIGHT_SIDE_SPACING = 50;

  /** Entries of about an eighth keep the solution from growing or dying out. */
  private static final int ENTRY_EXPONENT = -3;

  private final int size;
  private final Triangle<S> triangle;
  private final Vector<S> right;
  private final Vector<S> x;
  private final Vector<S> y;
  private final IndexSet pending;
  private final int[] nonzeros;
  private final int[] starts;
  private final int[] rows;
  private final double[] entries;
  private final double[] plain;

  TriangularSystem(Field<S> field, int size) {
    this.size = size;
    SplittableRandom random = new SplittableRandom(2);
    SparseLines<S> columns = new SparseLines<>(field, size, size * LONGEST_COLUMN);
    Vector<S> entry = field.vector(1);
    starts = new int[size + 1];
    for (int j = 0; j < size; j++) {
      int length = Math.min(random.nextInt(LONGEST_COLUMN + 1), size - 1 - j);
      columns.addLine(length);
      while (columns.length(j) < length) {
        int i = random.nextInt(j + 1, size);
        entry.setRational(0, Backends.anyValue(random).scalb(ENTRY_EXPONENT));
        if (columns.find(j, i) < 0) {
          columns.add(j, i, entry, 0);
        }
      }
      starts[j + 1] = columns.end(j);
    }
    triangle = new Triangle<>(columns, null, false);
    rows = columns.indices();
    entries = columns.values().approximations();
    right = field.vector(size);
    for (int i = 0; i < size; i += RIGHT_SIDE_SPACING) {
      right.setRational(i, Backends.anyValue(random));
    }
    x = field.vector(size);
    y = Backends.anyVector(field, size, random);
    pending = new IndexSet(size);
    nonzeros = new int[size];
    plain = new double[size];
  }

  /** Solves through the interface. */
  double[] solve() {
    x.copyRange(0, right, 0, size);
    for (int i = 0; i < size; i += RIGHT_SIDE_SPACING) {
      pending.add(i);
    }
    x.solveTriangular(triangle, pending, 0, nonzeros);
    return x.approximations();
  }

  /** Solves as a program for doubles alone would. */
  double[] solvePlainly() {
    double[] solution = plain;
    System.arraycopy(right.approximations(), 0, solution, 0, size);
    for (int j = 0; j < size; j++) {
      double value = solution[j];
      if (value != 0) {
        for (int k = starts[j], end = starts[j + 1]; k < end; k++) {
          solution[rows[k]] -= entries[k] * value;
        }
      }
    }
    return solution;
  }

  /** Multiplies a dense vector by the transpose, as the pricing of a simplex iteration does. */
  double[] price() {
    x.clearRange(0, size);
    for (int j = 0; j < size; j++) {
      x.subtractDot(j, rows, triangle.lines().values(), starts[j], starts[j + 1], y);
    }
    return x.approximations();
  }

  /** As {@link #price}, for doubles alone. */
  double[] pricePlainly() {
    double[] prices = y.approximations();
    for (int j = 0; j < size; j++) {
      double sum = 0;
      for (int k = starts[j], end = starts[j + 1]; k < end; k++) {
        sum -= entries[k] * prices[rows[k]];
      }
      plain[j] = sum;
    }
    return plain;
  }
}
