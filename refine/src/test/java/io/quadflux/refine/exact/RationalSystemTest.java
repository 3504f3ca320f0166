package io.quadflux.refine.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RationalSystemTest {
  private static SparseRows sparse(Rational[][] dense) {
    int[] starts = new int[dense.length + 1];
    List<Integer> columns = new ArrayList<>();
    List<Rational> values = new ArrayList<>();
    for (int i = 0; i < dense.length; i++) {
      for (int j = 0; j < dense.length; j++) {
        if (!dense[i][j].isZero()) {
          columns.add(j);
          values.add(dense[i][j]);
        }
      }
      starts[i + 1] = values.size();
    }
    return new SparseRows(
        starts, columns.stream().mapToInt(j -> j).toArray(), values.toArray(new Rational[0]));
  }

  private static Optional<Rational[]> solve(Rational[][] dense, Rational... b) {
    SparseRows matrix = sparse(dense);
    return new RationalSystem(matrix, matrix.transpose(), () -> {}).solve(b);
  }

  private static Rational any(Random random, int style) {
    return switch (random.nextInt(style + 1)) {
      case 0 -> Rational.of(random.nextInt(7) - 3);
      case 1 -> Rational.of(random.nextInt(200) - 100, 1 + random.nextInt(12));
      case 2 -> Rational.decimal(random.nextLong(), random.nextInt(60) - 45);
      default -> Rational.of(new BigInteger(300, random), BigInteger.ONE).negate();
    };
  }

  private static Rational[][] hilbert(int size) {
    Rational[][] matrix = new Rational[size][size];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> Rational.of(1, row + j + 1L));
    }
    return matrix;
  }

  @Property(seed = "1", tries = 400)
  void agreesWithGaussianElimination(@ForAll Random random) {
    int size = random.nextInt(9);
    int style = random.nextInt(4);
    int[] diagonal =
        random.ints(0, size + 1).filter(j -> j < size).distinct().limit(size).toArray();
    Rational[][] matrix = new Rational[size][size];
    for (int i = 0; i < size; i++) {
      int own = diagonal[i];
      Arrays.setAll(
          matrix[i], j -> j == own || random.nextInt(4) == 0 ? any(random, style) : Rational.ZERO);
    }
    Rational[] b = new Rational[size];
    Arrays.setAll(b, i -> any(random, style));
    Optional<Rational[]> expected = Gauss.solve(matrix, b);
    Optional<Rational[]> actual = solve(matrix, b);
    if (expected.isPresent()) {
      assertArrayEquals(expected.get(), actual.orElseThrow());
    } else {
      // A singular system may still be solved, where its nucleus has nothing on the right.
      actual.ifPresent(x -> assertArrayEquals(b, Gauss.times(matrix, x)));
    }
  }

  @Example
  void solvesHilbertsMatrixInIntegers() {
    Rational[] ones = new Rational[40];
    Arrays.fill(ones, Rational.ONE);
    Rational[] x = solve(hilbert(40), ones).orElseThrow();
    assertEquals(Rational.of(-40), x[0]);
    assertEquals(Rational.of(40 * 40), Arrays.stream(x).reduce(Rational.ZERO, Rational::add));
  }

  @Example
  void movesToAnotherPrimeWhereTheFirstDividesTheDeterminant() {
    Rational one = Rational.ONE;
    SparseRows pattern = sparse(hilbert(2));
    BigInteger large = BigInteger.ONE.shiftLeft(60);
    BigInteger[] entries = {large, BigInteger.ONE, BigInteger.ONE, BigInteger.ONE};
    Rational prime =
        Rational.of(ModularMatrix.factor(pattern, entries).orElseThrow().field().prime());
    Rational[][] matrix = {{prime.add(one), one}, {one, one}};
    assertArrayEquals(
        new Rational[] {one.divide(prime), one.divide(prime).negate()},
        solve(matrix, one, Rational.ZERO).orElseThrow());
  }

  @Example
  void reportsASingularMatrix() {
    Rational[] row = {Rational.of(1, 3), Rational.of(2)};
    assertTrue(solve(new Rational[][] {row, row}, Rational.ONE, Rational.ZERO).isEmpty());
  }

  @Example
  void stopsAtItsCheckpoint() {
    SparseRows matrix = sparse(hilbert(2));
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    RationalSystem system = new RationalSystem(matrix, matrix.transpose(), stop);
    assertThrows(CancellationException.class, () -> system.solve(hilbert(2)[0]));
  }

  @Property(seed = "2", tries = 30)
  void findsTheNextPrime(@ForAll Random random) {
    BigInteger bound = new BigInteger(32 + random.nextInt(29), random).setBit(31);
    assertEquals(bound.nextProbablePrime(), PrimeField.above(bound.longValue()).modulus());
  }
}
