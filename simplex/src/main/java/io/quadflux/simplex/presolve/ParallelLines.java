package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.presolve.LinkedMatrix.END;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds rows, or columns, that are multiples of one another: by a hash, and then in the field. */
final class ParallelLines<S> {
  /** What to do with a pair. */
  interface Merger<S> {
    /** Told that the entries of {@code other} are {@code factor} times those of {@code kept}. */
    void merge(ShrinkingProgram<S> lp, int kept, int other, S factor);
  }

  /** Each line is compared with at most this many before it that have the same hash. */
  private static final int COMPARISONS = 4;

  private final ShrinkingProgram<S> lp;
  private final int[] links;

  ParallelLines(ShrinkingProgram<S> lp) {
    this.lp = lp;
    links = new int[lp.variableCount];
    Arrays.fill(links, END);
  }

  /** Offers the merger the parallel pairs among the lines {@code from <= line < to}. */
  void search(int from, int to, Merger<S> merger) {
    long[] keys = new long[to - from];
    int count = 0;
    for (int line = from; line < to; line++) {
      if (!lp.isRemoved(line) && lp.matrix.length(line) > 0) {
        keys[count++] = (hash(line) & -1L << 32) | line;
      }
    }
    Arrays.sort(keys, 0, count);
    int groupStart = 0;
    for (int k = 1; k < count; k++) {
      groupStart = keys[k] >> 32 == keys[k - 1] >> 32 ? groupStart : k;
      for (int earlier = groupStart; earlier < Math.min(k, groupStart + COMPARISONS); earlier++) {
        S factor = factor((int) keys[earlier], (int) keys[k]);
        if (factor != null) {
          merger.merge(lp, (int) keys[earlier], (int) keys[k], factor);
        }
      }
    }
  }

  /** Independent of the entries' order and of the line's scale, but for rare roundings. */
  private long hash(int line) {
    LinkedMatrix<S> matrix = lp.matrix;
    int leading = matrix.first(line);
    for (int k = leading; k != END; k = matrix.next(k)) {
      leading = matrix.crossing(k) < matrix.crossing(leading) ? k : leading;
    }
    double scale = 1 / matrix.approximation(leading);
    long hash = 0;
    for (int k = matrix.first(line); k != END; k = matrix.next(k)) {
      long bits = Float.floatToRawIntBits((float) (scale * matrix.approximation(k)));
      long mixed = (bits << 32 | matrix.crossing(k)) * 0x9E3779B97F4A7C15L;
      hash += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    return hash;
  }

  /** The f with other = f × kept, or null. */
  private @Nullable S factor(int kept, int other) {
    LinkedMatrix<S> matrix = lp.matrix;
    if (matrix.length(kept) != matrix.length(other) || matrix.length(kept) == 0) {
      return null;
    }
    for (int k = matrix.first(kept); k != END; k = matrix.next(k)) {
      links[matrix.crossing(k)] = k;
    }
    S factor = null;
    boolean parallel = true;
    for (int k = matrix.first(other); k != END && parallel; k = matrix.next(k)) {
      int twin = links[matrix.crossing(k)];
      parallel = twin != END;
      if (parallel && factor == null) {
        factor = lp.field.divide(matrix.value(k), matrix.value(twin));
      } else if (parallel && factor != null) {
        parallel =
            lp.field.signum(lp.minusProduct(matrix.value(k), factor, matrix.value(twin))) == 0;
      }
    }
    for (int k = matrix.first(kept); k != END; k = matrix.next(k)) {
      links[matrix.crossing(k)] = END;
    }
    return parallel ? factor : null;
  }
}
