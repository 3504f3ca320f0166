package io.quadflux.arith.contract;

import static java.math.BigDecimal.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.IndexSet;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Triangle;
import io.quadflux.arith.Vector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * All that the solver expects of an arithmetic: its scalars, its vectors' elements and, here, its
 * kernels, each against {@link BigDecimal}. A backend's test extends this class and supplies {@code
 * field()}; one of an IEEE format extends {@link IeeeContract}.
 */
public abstract class ArithmeticContract<S> extends ElementContract<S> {
  private static final int LENGTH = 20;

  private Tracked<S> any(Random random) {
    return new Tracked<>(oracle(), LENGTH, random);
  }

  /** Returns all indices in a random order. */
  private static int[] shuffled(Random random) {
    return random.ints(0, LENGTH).distinct().limit(LENGTH).toArray();
  }

  @Property(seed = "21", tries = 30)
  void clearsAndResizes(@ForAll Random random) {
    Tracked<S> x = any(random);
    int from = random.nextInt(LENGTH);
    int to = from + random.nextInt(LENGTH - from + 1);
    x.vector.clearRange(from, to);
    IntStream.range(from, to).forEach(i -> x.expectExactly(i, ZERO));
    int[] at = shuffled(random);
    int count = random.nextInt(4);
    x.vector.clearAt(at, count);
    IntStream.range(0, count).forEach(k -> x.expectExactly(at[k], ZERO));
    x.verify();
    int length = random.nextInt(2 * LENGTH);
    Vector<S> resized = x.vector.resized(length);
    assertArrayEquals(
        Arrays.copyOf(x.vector.approximations(), length), resized.approximations(), 1e-300);
    for (int i = 0; i < length; i++) {
      assertEquals(0, oracle().valueOf(resized.get(i)).compareTo(i < LENGTH ? x.at(i) : ZERO));
    }
  }

  @Property(seed = "22", tries = 30)
  void copiesInBulk(@ForAll Random random) {
    Tracked<S> x = any(random);
    Tracked<S> y = any(random);
    int half = LENGTH / 2;
    int count = random.nextInt(half);
    int[] from = shuffled(random);
    int[] to = shuffled(random);
    x.vector.copyRange(3, y.vector, 5, count);
    IntStream.range(0, count).forEach(k -> x.expectExactly(3 + k, y.at(5 + k)));
    x.vector.copyRange(half, x.vector, 1, count);
    IntStream.range(0, count).forEach(k -> x.expectExactly(half + k, x.at(1 + k)));
    x.verify();
    x.vector.gather(2, y.vector, from, count);
    IntStream.range(0, count).forEach(k -> x.expectExactly(2 + k, y.at(from[k])));
    x.verify();
    x.vector.copyAt(to, y.vector, from, count);
    IntStream.range(0, count).forEach(k -> x.expectExactly(to[k], y.at(from[k])));
    x.verify();
    y.verify();
  }

  @Property(seed = "23", tries = 30)
  void worksOnRanges(@ForAll Random random) {
    Tracked<S> x = any(random);
    Tracked<S> y = any(random);
    Tracked<S> z = any(random);
    int from = 1 + random.nextInt(LENGTH - 1);
    int to = from + random.nextInt(LENGTH - from + 1);
    x.vector.subtractDense(from, to, y.vector, x.vector, 0);
    IntStream.range(from, to).forEach(i -> x.expectLess(i, y.at(i), x.at(0)));
    z.vector.multiplyRange(from, to, y.vector, 1);
    IntStream.range(from, to).forEach(i -> z.expectTimes(i, y.at(1)));
    x.verify();
    y.verify();
    z.verify();
  }

  @Property(seed = "24", tries = 30)
  void subtractsSparseMultiples(@ForAll Random random) {
    Tracked<S> x = any(random);
    Tracked<S> y = any(random);
    Tracked<S> z = any(random);
    int[] at = shuffled(random);
    int to = random.nextInt(LENGTH);
    int from = random.nextInt(to + 1);
    x.vector.subtractSparse(at, y.vector, from, to, x.vector, at[to]);
    IntStream.range(from, to).forEach(k -> x.expectLess(at[k], y.at(k), x.at(at[to])));
    z.vector.subtractAt(at, to, y.vector, y.vector, 2);
    IntStream.range(0, to).forEach(k -> z.expectLess(at[k], y.at(at[k]), y.at(2)));
    x.verify();
    y.verify();
    z.verify();
  }

  @Property(seed = "25", tries = 50)
  void subtractsADotProduct(@ForAll Random random) {
    Tracked<S> x = any(random);
    Tracked<S> values = any(random);
    Tracked<S> other = random.nextBoolean() ? x : any(random);
    int[] at = shuffled(random);
    int to = random.nextInt(LENGTH);
    int from = random.nextInt(to + 1);
    x.vector.subtractDot(at[to], at, values.vector, from, to, other.vector);
    IntStream.range(from, to).forEach(k -> x.expectLess(at[to], values.at(k), other.at(at[k])));
    x.verify();
    values.verify();
  }

  @Property(seed = "27", tries = 50)
  void subtractsADenseDotProduct(@ForAll Random random) {
    Tracked<S> x = any(random);
    Tracked<S> y = any(random);
    int to = random.nextInt(LENGTH);
    int from = random.nextInt(to + 1);
    x.vector.subtractDenseDot(to, y.vector, from, to);
    IntStream.range(from, to).forEach(k -> x.expectLess(to, y.at(k), x.at(k)));
    x.verify();
  }

  /** Each element is judged against the computed ones before it, so conditioning plays no part. */
  @Property(seed = "26", tries = 80)
  void solvesTriangularSystems(@ForAll Random random) {
    Oracle<S> oracle = oracle();
    int size = random.nextInt(random.nextBoolean() ? 4 : 140);
    Triangle<S> triangle = anyTriangle(size, random);
    Tracked<S> x = new Tracked<>(oracle, size, random);
    IndexSet pending = new IndexSet(size);
    int oneIn = 1 + random.nextInt(30);
    for (int p = 0; p < size; p++) {
      if (random.nextInt(oneIn) == 0) {
        pending.add(p);
      } else {
        x.set(p, field().zero());
      }
    }
    double negligible = random.nextBoolean() ? 0 : 0x1p-7;
    int[] nonzeros = new int[size];
    int count = x.vector.solveTriangular(triangle, pending, negligible, nonzeros);

    assertEquals(0, pending.drainTo(new int[size]));
    int seen = 0;
    SparseLines<S> lines = triangle.lines();
    for (int p = triangle.first(); p != triangle.limit(); p += triangle.step()) {
      if (triangle.inversePivots() != null) {
        x.expectTimes(p, oracle.valueOf(triangle.inversePivots().get(p)));
      }
      BigDecimal solved = oracle.valueOf(x.vector.get(p));
      if (solved.signum() == 0) {
        Oracle.assertWithin(x.at(p), ZERO, x.slack(p).add(new BigDecimal(negligible)));
        x.expectExactly(p, ZERO);
        continue;
      }
      assertTrue(Math.abs(x.vector.approximations()[p]) > negligible);
      assertEquals(p, nonzeros[seen++]);
      for (int k = lines.start(p); k < lines.end(p); k++) {
        x.expectLess(lines.indices()[k], oracle.valueOf(lines.values().get(k)), solved);
      }
    }
    assertEquals(seen, count);
    x.verify();
  }

  /** Returns a triangle with about two entries a line, all small enough that nothing overflows. */
  private Triangle<S> anyTriangle(int size, Random random) {
    boolean descending = random.nextBoolean();
    SparseLines<S> lines = new SparseLines<>(field(), 1, 1);
    Vector<S> entry = field().vector(1);
    Vector<S> inversePivots = field().vector(size);
    for (int p = 0; p < size; p++) {
      lines.addLine(0);
      inversePivots.setRational(p, Rational.of(5 + random.nextInt(5), -7));
      for (int i = descending ? 0 : p + 1; i < (descending ? p : size); i++) {
        if (random.nextInt(size) < 4) {
          entry.setRational(0, Rational.of(2 * random.nextInt(100) - 99, 97));
          lines.add(p, i, entry, 0);
        }
      }
    }
    return new Triangle<>(lines, random.nextBoolean() ? inversePivots : null, descending);
  }
}
