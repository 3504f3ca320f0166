package io.quadflux.arith.doubles;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.IndexSet;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;
import java.util.Arrays;
import java.util.List;

/** Doubles in one array, which is its own approximation. */
final class DoubleVector extends Vector<Double> {
  DoubleVector(int length) {
    super(DoubleField.INSTANCE, length);
  }

  @Override
  public Double get(int i) {
    return approximations()[i];
  }

  @Override
  public void set(int i, Double value) {
    approximations()[i] = value;
  }

  @Override
  public void setDouble(int i, double value) {
    approximations()[i] = value;
  }

  @Override
  public void setRational(int i, Rational value) {
    approximations()[i] = value.doubleValue();
  }

  @Override
  public void clear(int i) {
    approximations()[i] = 0;
  }

  @Override
  public void copy(int i, Vector<Double> source, int j) {
    approximations()[i] = source.approximations()[j];
  }

  @Override
  public void negate(int i) {
    approximations()[i] = -approximations()[i];
  }

  @Override
  public void scalb(int i, int exponent) {
    double[] x = approximations();
    boolean normal = Math.abs(exponent) < Double.MAX_EXPONENT;
    x[i] =
        normal
            ? x[i] * Double.longBitsToDouble((exponent + 1023L) << 52)
            : Math.scalb(x[i], exponent);
  }

  @Override
  public void add(int i, Vector<Double> other, int j) {
    approximations()[i] += other.approximations()[j];
  }

  @Override
  public void subtract(int i, Vector<Double> other, int j) {
    approximations()[i] -= other.approximations()[j];
  }

  @Override
  public void multiply(int i, Vector<Double> other, int j) {
    approximations()[i] *= other.approximations()[j];
  }

  @Override
  public void divide(int i, Vector<Double> other, int j) {
    approximations()[i] /= other.approximations()[j];
  }

  @Override
  public void subtractProduct(int i, Vector<Double> left, int j, Vector<Double> right, int k) {
    approximations()[i] -= left.approximations()[j] * right.approximations()[k];
  }

  @Override
  public double difference(int i, Vector<Double> other, int j) {
    return approximations()[i] - other.approximations()[j];
  }

  @Override
  public boolean apply(int i, Elementary function, Vector<Double> source, int j) {
    return setIfFinite(i, DoubleFunctions.apply(function, source.approximations()[j]));
  }

  @Override
  public boolean pow(int i, Vector<Double> base, int j, Vector<Double> exponent, int k) {
    double power = DoubleFunctions.pow(base.approximations()[j], exponent.approximations()[k]);
    return setIfFinite(i, power);
  }

  @Override
  public boolean atan2(int i, Vector<Double> y, int j, Vector<Double> x, int k) {
    return setIfFinite(i, DoubleFunctions.atan2(y.approximations()[j], x.approximations()[k]));
  }

  private boolean setIfFinite(int i, double value) {
    boolean finite = Double.isFinite(value);
    if (finite) {
      approximations()[i] = value;
    }
    return finite;
  }

  @Override
  public void multiplyAdd(int[] steps, int from, int to) {
    double[] x = approximations();
    for (int k = 4 * from; k < 4 * to; k += 4) {
      double left = x[steps[k + 2]];
      double right = x[steps[k + 3]];
      double product = left * right;
      boolean vanishes = Double.isNaN(product) && (left == 0 || right == 0);
      x[steps[k]] = x[steps[k + 1]] + (vanishes ? 0 : product);
    }
  }

  @Override
  public void clearRange(int from, int to) {
    Arrays.fill(approximations(), from, to, 0);
  }

  @Override
  public void clearAt(int[] at, int count) {
    double[] x = approximations();
    for (int k = 0; k < count; k++) {
      x[at[k]] = 0;
    }
  }

  @Override
  public void copyRange(int to, Vector<Double> source, int from, int count) {
    System.arraycopy(source.approximations(), from, approximations(), to, count);
  }

  @Override
  public void gather(int to, Vector<Double> source, int[] at, int count) {
    double[] x = approximations();
    double[] y = source.approximations();
    for (int k = 0; k < count; k++) {
      x[to + k] = y[at[k]];
    }
  }

  @Override
  public void copyAt(int[] to, Vector<Double> source, int[] from, int count) {
    double[] x = approximations();
    double[] y = source.approximations();
    for (int k = 0; k < count; k++) {
      x[to[k]] = y[from[k]];
    }
  }

  @Override
  public void multiplyRange(int from, int to, Vector<Double> factor, int f) {
    double[] x = approximations();
    double scale = factor.approximations()[f];
    for (int i = from; i < to; i++) {
      x[i] *= scale;
    }
  }

  @Override
  public void subtractDense(int from, int to, Vector<Double> source, Vector<Double> factor, int f) {
    double[] x = approximations();
    double[] y = source.approximations();
    double scale = factor.approximations()[f];
    for (int i = from; i < to; i++) {
      x[i] -= y[i] * scale;
    }
  }

  @Override
  public void subtractCombination(
      int length, List<Vector<Double>> sources, int first, int count, Vector<Double> factors) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      subtractFour(length, sources, first + k, factors.approximations(), k);
    }
    for (; k < count; k++) {
      subtractDense(0, length, sources.get(first + k), factors, k);
    }
  }

  /** Four sources to a pass spare three of four loads and stores of the target. */
  private void subtractFour(
      int length, List<Vector<Double>> sources, int first, double[] factors, int k) {
    double[] x = approximations();
    double[] a = sources.get(first).approximations();
    double[] b = sources.get(first + 1).approximations();
    double[] c = sources.get(first + 2).approximations();
    double[] d = sources.get(first + 3).approximations();
    double ofA = -factors[k];
    double ofB = -factors[k + 1];
    double ofC = -factors[k + 2];
    double ofD = -factors[k + 3];
    for (int i = 0; i < length; i++) {
      x[i] =
          Math.fma(d[i], ofD, Math.fma(c[i], ofC, Math.fma(b[i], ofB, Math.fma(a[i], ofA, x[i]))));
    }
  }

  /** Four sums, so that each addition need not wait for the one before. */
  @Override
  public void subtractDenseDot(int i, Vector<Double> source, int from, int to) {
    double[] x = approximations();
    double[] y = source.approximations();
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = from;
    for (; k < to - 3; k += 4) {
      first += x[k] * y[k];
      second += x[k + 1] * y[k + 1];
      third += x[k + 2] * y[k + 2];
      fourth += x[k + 3] * y[k + 3];
    }
    for (; k < to; k++) {
      first += x[k] * y[k];
    }
    x[i] -= (first + second) + (third + fourth);
  }

  @Override
  public void addAt(int[] at, int count, Vector<Double> source, int from) {
    double[] x = approximations();
    double[] y = source.approximations();
    for (int k = 0; k < count; k++) {
      x[at[k]] += y[from + k];
    }
  }

  @Override
  public void subtractAt(int[] at, int count, Vector<Double> source, Vector<Double> factor, int f) {
    double[] x = approximations();
    double[] y = source.approximations();
    double scale = factor.approximations()[f];
    for (int k = 0; k < count; k++) {
      int i = at[k];
      x[i] -= y[i] * scale;
    }
  }

  @Override
  public void subtractSparse(
      int[] at, Vector<Double> values, int from, int to, Vector<Double> factor, int f) {
    double[] x = approximations();
    double[] entries = values.approximations();
    double scale = factor.approximations()[f];
    for (int k = from; k < to; k++) {
      x[at[k]] -= entries[k] * scale;
    }
  }

  @Override
  public void subtractDot(
      int i, int[] at, Vector<Double> values, int from, int to, Vector<Double> x) {
    double[] entries = values.approximations();
    double[] y = x.approximations();
    double even = 0;
    double odd = 0;
    int k = from;
    for (; k < to - 1; k += 2) {
      even += entries[k] * y[at[k]];
      odd += entries[k + 1] * y[at[k + 1]];
    }
    if (k < to) {
      even += entries[k] * y[at[k]];
    }
    approximations()[i] -= even + odd;
  }

  @Override
  public int solveTriangular(
      Triangle<Double> triangle, IndexSet pending, double negligible, int[] nonzeros) {
    SparseLines<Double> lines = triangle.lines();
    Vector<Double> pivots = triangle.inversePivots();
    double[] x = approximations();
    double[] entries = lines.values().approximations();
    int[] at = lines.indices();
    int step = triangle.step();
    int budget = triangle.sparseBudget();
    int count = 0;
    for (int p = pending.take(triangle.first(), step); p >= 0; p = pending.take(p, step)) {
      budget -= 1 + lines.length(p);
      if (budget < 0) {
        pending.clear();
        return sweep(triangle, p, negligible, nonzeros, count);
      }
      double value = pivots == null ? x[p] : x[p] * pivots.approximations()[p];
      if (Math.abs(value) <= negligible) {
        x[p] = 0;
        continue;
      }
      x[p] = value;
      nonzeros[count++] = p;
      for (int k = lines.start(p), end = lines.end(p); k < end; k++) {
        int i = at[k];
        x[i] -= entries[k] * value;
        pending.add(i);
      }
    }
    return count;
  }

  private int sweep(
      Triangle<Double> triangle, int first, double negligible, int[] nonzeros, int found) {
    SparseLines<Double> lines = triangle.lines();
    Vector<Double> pivots = triangle.inversePivots();
    double[] x = approximations();
    double[] entries = lines.values().approximations();
    int[] at = lines.indices();
    int count = found;
    int step = triangle.step();
    for (int left = (triangle.limit() - first) * step, p = first; left > 0; left--, p += step) {
      if (x[p] == 0) {
        continue;
      }
      double value = pivots == null ? x[p] : x[p] * pivots.approximations()[p];
      if (Math.abs(value) <= negligible) {
        x[p] = 0;
        continue;
      }
      x[p] = value;
      nonzeros[count++] = p;
      for (int k = lines.start(p), end = lines.end(p); k < end; k++) {
        x[at[k]] -= entries[k] * value;
      }
    }
    return count;
  }
}
