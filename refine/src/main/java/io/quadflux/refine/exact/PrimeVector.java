package io.quadflux.refine.exact;

import io.quadflux.arith.IndexSet;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;

/** Numbers of a {@link PrimeField} in one array. An approximation is 0 for zero and otherwise 1. */
final class PrimeVector extends Vector<Long> {
  private final PrimeField modulo;
  private final long[] words;

  PrimeVector(PrimeField modulo, int length) {
    super(modulo, length);
    this.modulo = modulo;
    words = new long[length];
  }

  private static long[] words(Vector<Long> vector) {
    return ((PrimeVector) vector).words;
  }

  long word(int i) {
    return words[i];
  }

  void setWord(int i, long word) {
    words[i] = word;
    approximations()[i] = (double) (-word >>> 63);
  }

  @Override
  public Long get(int i) {
    return words[i];
  }

  @Override
  public void set(int i, Long value) {
    setWord(i, value);
  }

  @Override
  public void clear(int i) {
    setWord(i, 0);
  }

  @Override
  public void copy(int i, Vector<Long> source, int j) {
    setWord(i, words(source)[j]);
  }

  @Override
  public void multiply(int i, Vector<Long> other, int j) {
    setWord(i, modulo.product(words[i], words(other)[j]));
  }

  @Override
  public void subtractProduct(int i, Vector<Long> left, int j, Vector<Long> right, int k) {
    setWord(i, modulo.difference(words[i], modulo.product(words(left)[j], words(right)[k])));
  }

  @Override
  public void subtractDense(int from, int to, Vector<Long> source, Vector<Long> factor, int f) {
    long[] entries = words(source);
    long scale = words(factor)[f];
    for (int i = from; i < to; i++) {
      setWord(i, modulo.difference(words[i], modulo.product(entries[i], scale)));
    }
  }

  @Override
  public void subtractSparse(
      int[] at, Vector<Long> values, int from, int to, Vector<Long> factor, int f) {
    long[] entries = words(values);
    long scale = words(factor)[f];
    for (int k = from; k < to; k++) {
      setWord(at[k], modulo.difference(words[at[k]], modulo.product(entries[k], scale)));
    }
  }

  /** Sweeps all positions, since the right-hand sides of a lifting are dense. */
  @Override
  public int solveTriangular(
      Triangle<Long> triangle, IndexSet pending, double negligible, int[] nonzeros) {
    pending.clear();
    SparseLines<Long> lines = triangle.lines();
    Vector<Long> inversePivots = triangle.inversePivots();
    int[] at = lines.indices();
    long[] entries = words(lines.values());
    int count = 0;
    for (int p = triangle.first(), limit = triangle.limit(); p != limit; p += triangle.step()) {
      long value =
          inversePivots == null ? words[p] : modulo.product(words[p], words(inversePivots)[p]);
      setWord(p, value);
      if (value != 0) {
        nonzeros[count++] = p;
        for (int k = lines.start(p), end = lines.end(p); k < end; k++) {
          words[at[k]] = modulo.difference(words[at[k]], modulo.product(entries[k], value));
        }
      }
    }
    return count;
  }
}
