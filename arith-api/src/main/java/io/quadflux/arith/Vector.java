package io.quadflux.arith;

import java.util.List;
import java.util.Optional;

/**
 * A fixed number of field elements, with the kernels from which the LU and the simplex are built.
 *
 * <p>Beside its own storage a vector keeps an {@linkplain #approximations approximation} of each
 * element in a plain {@code double[]}. Heuristics read that array and pay for no call; whatever
 * changes a value goes through the methods here. A scalar operand is given as a vector and an
 * index, so that no loop allocates.
 *
 * <p>A subclass supplies {@link #get} and {@link #set}, and overrides the rest for speed. All
 * vectors in one call come from the same field. An operand may be this vector itself, but a
 * kernel's factor must not be among the elements that the kernel changes.
 *
 * <p>{@link #subtractProduct} and the kernels built on it have an error of a few units of roundoff
 * relative to their terms. They may return zero for a result that cancels to less than {@link
 * #CANCELLATION} units of roundoff of its terms, since such a result is nearly always noise.
 *
 * @param <S> the field's boxed number
 */
public abstract class Vector<S> {
  /** The units of roundoff, relative to its terms, under which a result may become zero. */
  public static final double CANCELLATION = 0x1p14;

  private final Field<S> field;
  private final double[] approximations;

  /** A vector whose approximations are all zero. */
  protected Vector(Field<S> field, int length) {
    this.field = field;
    this.approximations = new double[length];
  }

  /** The arithmetic of the elements. */
  public final Field<S> field() {
    return field;
  }

  /** The number of elements. */
  public final int length() {
    return approximations.length;
  }

  /**
   * Each element to double precision: a live view that only the vector itself may write. An
   * approximation has its element's sign and is zero only for zero, and a greater approximation
   * means a greater element.
   */
  public final double[] approximations() {
    return approximations;
  }

  /** The approximation of a number, kept from overflow and from underflow to zero. */
  protected final double approximate(S value) {
    int sign = field.signum(value);
    if (sign == 0) {
      return 0;
    }
    double magnitude = Math.abs(field.toDouble(value));
    return sign * Math.min(Math.max(magnitude, Double.MIN_NORMAL), Double.MAX_VALUE);
  }

  /** {@code this[i]}. */
  public abstract S get(int i);

  /** {@code this[i] = value}, and its approximation with it. */
  public abstract void set(int i, S value);

  /** {@code this[i] = value}, for a finite value. */
  public void setDouble(int i, double value) {
    set(i, field.ofDouble(value));
  }

  /** {@code this[i] = value}, rounded once. */
  public void setRational(int i, Rational value) {
    set(i, field.of(value));
  }

  /** {@code this[i] = 0}. */
  public void clear(int i) {
    set(i, field.zero());
  }

  /** {@code this[i] = source[j]}. */
  public void copy(int i, Vector<S> source, int j) {
    set(i, source.get(j));
  }

  /** {@code this[i] = -this[i]}. */
  public void negate(int i) {
    set(i, field.negate(get(i)));
  }

  /** {@code this[i] *= 2^exponent}. */
  public void scalb(int i, int exponent) {
    set(i, field.scalb(get(i), exponent));
  }

  /** {@code this[i] += other[j]}. */
  public void add(int i, Vector<S> other, int j) {
    set(i, field.add(get(i), other.get(j)));
  }

  /** {@code this[i] -= other[j]}. */
  public void subtract(int i, Vector<S> other, int j) {
    set(i, field.subtract(get(i), other.get(j)));
  }

  /** {@code this[i] *= other[j]}. */
  public void multiply(int i, Vector<S> other, int j) {
    set(i, field.multiply(get(i), other.get(j)));
  }

  /** {@code this[i] /= other[j]}. */
  public void divide(int i, Vector<S> other, int j) {
    set(i, field.divide(get(i), other.get(j)));
  }

  /** {@code this[i] -= left[j] * right[k]}. */
  public void subtractProduct(int i, Vector<S> left, int j, Vector<S> right, int k) {
    if (left.approximations[j] != 0 && right.approximations[k] != 0) {
      set(i, field.subtract(get(i), field.multiply(left.get(j), right.get(k))));
    }
  }

  /** The approximation of {@code this[i] - other[j]}, subtracted in the field. */
  public double difference(int i, Vector<S> other, int j) {
    return approximate(field.subtract(get(i), other.get(j)));
  }

  /**
   * {@code this[i] = function(source[j])}. Where {@link Field#apply} has no value, returns false
   * and changes nothing; so do {@link #pow} and {@link #atan2}.
   */
  public boolean apply(int i, Elementary function, Vector<S> source, int j) {
    return setIfPresent(i, field.apply(function, source.get(j)));
  }

  /** {@code this[i] = base[j] ^ exponent[k]}, if {@link Field#pow} has a value. */
  public boolean pow(int i, Vector<S> base, int j, Vector<S> exponent, int k) {
    return setIfPresent(i, field.pow(base.get(j), exponent.get(k)));
  }

  /** {@code this[i] = atan2(y[j], x[k])}, if {@link Field#atan2} has a value. */
  public boolean atan2(int i, Vector<S> y, int j, Vector<S> x, int k) {
    return setIfPresent(i, field.atan2(y.get(j), x.get(k)));
  }

  private boolean setIfPresent(int i, Optional<S> value) {
    value.ifPresent(present -> set(i, present));
    return value.isPresent();
  }

  /** A new vector of the given length that starts with this one's elements. */
  public final Vector<S> resized(int newLength) {
    Vector<S> result = field.vector(newLength);
    result.copyRange(0, this, 0, Math.min(newLength, length()));
    return result;
  }

  /** {@code this[i] = 0} for {@code from <= i < to}. */
  public void clearRange(int from, int to) {
    for (int i = from; i < to; i++) {
      if (approximations[i] != 0) {
        clear(i);
      }
    }
  }

  /** {@code this[at[k]] = 0} for {@code k < count}. */
  public void clearAt(int[] at, int count) {
    for (int k = 0; k < count; k++) {
      clear(at[k]);
    }
  }

  /** {@code this[to + k] = source[from + k]} for {@code k < count}; ranges must not overlap. */
  public void copyRange(int to, Vector<S> source, int from, int count) {
    for (int k = 0; k < count; k++) {
      copy(to + k, source, from + k);
    }
  }

  /** {@code this[to + k] = source[at[k]]} for {@code k < count}. */
  public void gather(int to, Vector<S> source, int[] at, int count) {
    for (int k = 0; k < count; k++) {
      copy(to + k, source, at[k]);
    }
  }

  /** {@code this[to[k]] = source[from[k]]} for {@code k < count}, from another vector. */
  public void copyAt(int[] to, Vector<S> source, int[] from, int count) {
    for (int k = 0; k < count; k++) {
      copy(to[k], source, from[k]);
    }
  }

  /** {@code this[i] *= factor[f]} for {@code from <= i < to}. */
  public void multiplyRange(int from, int to, Vector<S> factor, int f) {
    for (int i = from; i < to; i++) {
      if (approximations[i] != 0) {
        multiply(i, factor, f);
      }
    }
  }

  /** {@code this[i] -= source[i] * factor[f]} for {@code from <= i < to}. */
  public void subtractDense(int from, int to, Vector<S> source, Vector<S> factor, int f) {
    for (int i = from; i < to; i++) {
      subtractProduct(i, source, i, factor, f);
    }
  }

  /**
   * {@code this[i] -= sources[first + k][i] * factors[k]} for {@code i < length} and {@code k <
   * count}: one column of a dense block product.
   */
  public void subtractCombination(
      int length, List<Vector<S>> sources, int first, int count, Vector<S> factors) {
    for (int k = 0; k < count; k++) {
      if (factors.approximations[k] != 0) {
        subtractDense(0, length, sources.get(first + k), factors, k);
      }
    }
  }

  /**
   * {@code this[i] -= source[k] * this[k]} for {@code from <= k < to}; i must not be among them.
   */
  public void subtractDenseDot(int i, Vector<S> source, int from, int to) {
    for (int k = from; k < to; k++) {
      subtractProduct(i, source, k, this, k);
    }
  }

  /** {@code this[at[k]] += source[from + k]} for {@code k < count}, from another vector. */
  public void addAt(int[] at, int count, Vector<S> source, int from) {
    for (int k = 0; k < count; k++) {
      add(at[k], source, from + k);
    }
  }

  /** {@code this[at[k]] -= source[at[k]] * factor[f]} for {@code k < count}. */
  public void subtractAt(int[] at, int count, Vector<S> source, Vector<S> factor, int f) {
    for (int k = 0; k < count; k++) {
      subtractProduct(at[k], source, at[k], factor, f);
    }
  }

  /** {@code this[at[k]] -= values[k] * factor[f]} for {@code from <= k < to}. */
  public void subtractSparse(
      int[] at, Vector<S> values, int from, int to, Vector<S> factor, int f) {
    for (int k = from; k < to; k++) {
      subtractProduct(at[k], values, k, factor, f);
    }
  }

  /** {@code this[i] -= values[k] * x[at[k]]} for {@code from <= k < to}; no at[k] may be i in x. */
  public void subtractDot(int i, int[] at, Vector<S> values, int from, int to, Vector<S> x) {
    for (int k = from; k < to; k++) {
      subtractProduct(i, values, k, x, at[k]);
    }
  }

  /**
   * Runs the steps {@code from <= k < to} of a list of four indices each: {@code this[t] = this[a]
   * + this[b] * this[c]}, where t is none of the others. A zero factor makes a zero product even of
   * a number that has overflowed, and no result that cancels is taken for noise.
   */
  public void multiplyAdd(int[] steps, int from, int to) {
    for (int k = 4 * from; k < 4 * to; k += 4) {
      int target = steps[k];
      if (approximations[steps[k + 2]] == 0 || approximations[steps[k + 3]] == 0) {
        copy(target, this, steps[k + 1]);
      } else {
        copy(target, this, steps[k + 2]);
        multiply(target, this, steps[k + 3]);
        add(target, this, steps[k + 1]);
      }
    }
  }

  /**
   * Solves a triangular system in place, at a cost that follows the nonzeros it meets.
   *
   * <p>Positions are visited in the triangle's direction. At position p the element is multiplied
   * by the inverse pivot, if the triangle has those, and becomes zero if its magnitude is then at
   * most {@code negligible}. Otherwise p is recorded, and line p times the element is subtracted.
   *
   * @param pending on entry holds at least the positions of the nonzeros; empty on return
   * @param nonzeros receives the positions of the solution's nonzeros, in the order visited
   * @return their number
   */
  public int solveTriangular(
      Triangle<S> triangle, IndexSet pending, double negligible, int[] nonzeros) {
    SparseLines<S> lines = triangle.lines();
    int step = triangle.step();
    int budget = triangle.sparseBudget();
    int count = 0;
    int p = pending.take(triangle.first(), step);
    for (; p >= 0 && budget >= 0; p = pending.take(p, step)) {
      if (eliminate(triangle, p, negligible)) {
        nonzeros[count++] = p;
        pending.addAll(lines.indices(), lines.start(p), lines.end(p));
        budget -= 1 + lines.length(p);
      }
    }
    if (p >= 0) {
      pending.clear();
      for (int limit = triangle.limit(); p != limit; p += step) {
        if (eliminate(triangle, p, negligible)) {
          nonzeros[count++] = p;
        }
      }
    }
    return count;
  }

  /** Visits one position of a triangular solve, and returns whether its element is nonzero. */
  private boolean eliminate(Triangle<S> triangle, int p, double negligible) {
    if (approximations[p] == 0) {
      return false;
    }
    Vector<S> inversePivots = triangle.inversePivots();
    if (inversePivots != null) {
      multiply(p, inversePivots, p);
    }
    if (Math.abs(approximations[p]) <= negligible) {
      clear(p);
      return false;
    }
    SparseLines<S> lines = triangle.lines();
    subtractSparse(lines.indices(), lines.values(), lines.start(p), lines.end(p), this, p);
    return true;
  }
}
