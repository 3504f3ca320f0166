package io.quadflux.arith.quad;

import static io.quadflux.arith.quad.Binary128Math.SIGN;

import io.quadflux.arith.IndexSet;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;
import java.util.Arrays;

/**
 * Binary128 numbers in one array: element i has its high word at 2i and its low word at 2i + 1.
 * Kernels round each product and each difference, as compiled Quad code does, and allocate nothing.
 */
final class Binary128Vector extends Vector<Binary128> {
  /** A difference whose exponent falls by this much or more is noise, and becomes zero. */
  private static final int NOISE_BITS =
      Binary128Field.PRECISION - Math.getExponent(CANCELLATION) + 2;

  private final long[] words;
  private final double[] approximations;
  private final long[] workspace = new long[2];

  Binary128Vector(int length) {
    super(Binary128Field.INSTANCE, length);
    words = new long[Math.multiplyExact(2, length)];
    approximations = approximations();
  }

  private static long[] words(Vector<Binary128> vector) {
    return ((Binary128Vector) vector).words;
  }

  @Override
  public Binary128 get(int i) {
    return Binary128.at(words, 2 * i);
  }

  @Override
  public void set(int i, Binary128 value) {
    Binary128Math.store(value.high(), value.low(), words, 2 * i);
    refresh(i);
  }

  @Override
  public void setDouble(int i, double value) {
    Binary128Conversion.storeDouble(value, words, 2 * i);
    refresh(i);
  }

  @Override
  public void setRational(int i, Rational value) {
    Binary128Conversion.storeRational(value, words, 2 * i);
    refresh(i);
  }

  @Override
  public void clear(int i) {
    Binary128Math.store(0, 0, words, 2 * i);
    approximations[i] = 0;
  }

  @Override
  public void copy(int i, Vector<Binary128> source, int j) {
    long[] from = words(source);
    Binary128Math.store(from[2 * j], from[2 * j + 1], words, 2 * i);
    approximations[i] = source.approximations()[j];
  }

  @Override
  public void negate(int i) {
    words[2 * i] ^= SIGN;
    refresh(i);
  }

  @Override
  public void scalb(int i, int exponent) {
    Binary128Math.scalb(words[2 * i], words[2 * i + 1], exponent, words, 2 * i);
    refresh(i);
  }

  @Override
  public void add(int i, Vector<Binary128> other, int j) {
    long[] term = words(other);
    Binary128Math.add(words[2 * i], words[2 * i + 1], term[2 * j], term[2 * j + 1], words, 2 * i);
    refresh(i);
  }

  @Override
  public void subtract(int i, Vector<Binary128> other, int j) {
    long[] term = words(other);
    Binary128Math.add(
        words[2 * i], words[2 * i + 1], term[2 * j] ^ SIGN, term[2 * j + 1], words, 2 * i);
    refresh(i);
  }

  @Override
  public void multiply(int i, Vector<Binary128> other, int j) {
    long[] factor = words(other);
    Binary128Math.multiply(
        words[2 * i], words[2 * i + 1], factor[2 * j], factor[2 * j + 1], words, 2 * i);
    refresh(i);
  }

  @Override
  public void divide(int i, Vector<Binary128> other, int j) {
    long[] divisor = words(other);
    Binary128Math.divide(
        words[2 * i], words[2 * i + 1], divisor[2 * j], divisor[2 * j + 1], words, 2 * i);
    refresh(i);
  }

  @Override
  public void subtractProduct(
      int i, Vector<Binary128> left, int j, Vector<Binary128> right, int k) {
    if (left.approximations()[j] != 0 && right.approximations()[k] != 0) {
      long[] a = words(left);
      long[] b = words(right);
      deduct(i, a[2 * j], a[2 * j + 1], b[2 * k], b[2 * k + 1]);
      refresh(i);
    }
  }

  @Override
  public double difference(int i, Vector<Binary128> other, int j) {
    long[] term = words(other);
    Binary128Math.add(
        words[2 * i], words[2 * i + 1], term[2 * j] ^ SIGN, term[2 * j + 1], workspace, 0);
    return Binary128Conversion.approximation(workspace[0], workspace[1]);
  }

  @Override
  public void clearRange(int from, int to) {
    Arrays.fill(words, 2 * from, 2 * to, 0);
    Arrays.fill(approximations, from, to, 0);
  }

  @Override
  public void clearAt(int[] at, int count) {
    for (int k = 0; k < count; k++) {
      clear(at[k]);
    }
  }

  @Override
  public void copyRange(int to, Vector<Binary128> source, int from, int count) {
    System.arraycopy(words(source), 2 * from, words, 2 * to, 2 * count);
    System.arraycopy(source.approximations(), from, approximations, to, count);
  }

  @Override
  public void subtractSparse(
      int[] at, Vector<Binary128> values, int from, int to, Vector<Binary128> factor, int f) {
    long[] entries = words(values);
    long high = words(factor)[2 * f];
    long low = words(factor)[2 * f + 1];
    for (int k = from; k < to; k++) {
      deduct(at[k], entries[2 * k], entries[2 * k + 1], high, low);
      refresh(at[k]);
    }
  }

  @Override
  public void subtractDot(
      int i, int[] at, Vector<Binary128> values, int from, int to, Vector<Binary128> x) {
    long[] entries = words(values);
    long[] others = words(x);
    double[] sizes = x.approximations();
    for (int k = from; k < to; k++) {
      int j = at[k];
      if (sizes[j] != 0) {
        deduct(i, entries[2 * k], entries[2 * k + 1], others[2 * j], others[2 * j + 1]);
      }
    }
    refresh(i);
  }

  /** Approximates an element once, when its position is reached, and not after each term. */
  @Override
  public int solveTriangular(
      Triangle<Binary128> triangle, IndexSet pending, double negligible, int[] nonzeros) {
    SparseLines<Binary128> lines = triangle.lines();
    Vector<Binary128> inversePivots = triangle.inversePivots();
    int[] at = lines.indices();
    long[] entries = words(lines.values());
    int step = triangle.step();
    int count = 0;
    for (int p = pending.take(triangle.first(), step); p >= 0; p = pending.take(p, step)) {
      if (inversePivots == null) {
        refresh(p);
      } else {
        multiply(p, inversePivots, p);
      }
      if (Math.abs(approximations[p]) <= negligible) {
        clear(p);
        continue;
      }
      nonzeros[count++] = p;
      long high = words[2 * p];
      long low = words[2 * p + 1];
      for (int k = lines.start(p), end = lines.end(p); k < end; k++) {
        pending.add(at[k]);
        deduct(at[k], entries[2 * k], entries[2 * k + 1], high, low);
      }
    }
    return count;
  }

  /** {@code this[i] -= a * b}, leaving the approximation to the caller. */
  private void deduct(int i, long aHigh, long aLow, long bHigh, long bLow) {
    if (!Binary128Kernel.addProduct(aHigh ^ SIGN, aLow, bHigh, bLow, words, 2 * i)) {
      int before = Binary128Math.exponent(words[2 * i]);
      Binary128Math.addProduct(aHigh ^ SIGN, aLow, bHigh, bLow, words, 2 * i);
      if (before - Binary128Math.exponent(words[2 * i]) >= NOISE_BITS) {
        Binary128Math.store(0, 0, words, 2 * i);
      }
    }
  }

  private void refresh(int i) {
    approximations[i] = Binary128Conversion.approximation(words[2 * i], words[2 * i + 1]);
  }
}
