package io.quadflux.ldl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.ApfloatProvider;
import io.quadflux.arith.quad.Binary128Field;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
  private static final List<Field<?>> FIELDS =
      List.of(
          DoubleField.INSTANCE,
          DoubleDoubleField.INSTANCE,
          Binary128Field.INSTANCE,
          new ApfloatProvider().find("apfloat:50").orElseThrow(),
          RationalField.INSTANCE);

  /** A lower triangle by columns: a map from row to value for each, its diagonal first. */
  private static List<TreeMap<Integer, Integer>> diagonal(int n) {
    return IntStream.range(0, n).mapToObj(j -> new TreeMap<>(Map.of(j, 1))).toList();
  }

  /** The first nodes are positive and the others negative; each block is diagonally dominant. */
  private static List<TreeMap<Integer, Integer>> quasiDefinite(
      int n, int positive, int perNode, Random random) {
    List<TreeMap<Integer, Integer>> columns = diagonal(n);
    for (int k = 0; k < perNode * n; k++) {
      link(columns, random.nextInt(n), random.nextInt(n), random.nextInt(7) - 3);
    }
    for (int j = positive; j < n; j++) {
      columns.get(j).merge(j, -1, (a, b) -> a * b);
    }
    return columns;
  }

  private static void link(List<TreeMap<Integer, Integer>> columns, int i, int j, int value) {
    if (i != j) {
      columns.get(Math.min(i, j)).put(Math.max(i, j), value);
      columns.get(i).merge(i, Math.abs(value), Integer::sum);
      columns.get(j).merge(j, Math.abs(value), Integer::sum);
    }
  }

  private static <S> SparseLines<S> lines(Field<S> field, List<TreeMap<Integer, Integer>> columns) {
    SparseLines<S> lines = new SparseLines<>(field, columns.size(), 0);
    for (TreeMap<Integer, Integer> column : columns) {
      int line = lines.addLine(column.size());
      column.forEach(
          (row, value) -> {
            int k = lines.extend(line, 1);
            lines.indices()[k] = row;
            lines.values().setDouble(k, value);
          });
    }
    return lines;
  }

  /** K times the vector 1, 2, 3, .... */
  private static <S> Vector<S> rightSide(Field<S> field, List<TreeMap<Integer, Integer>> columns) {
    double[] sums = new double[columns.size()];
    for (int j = 0; j < sums.length; j++) {
      for (Map.Entry<Integer, Integer> entry : columns.get(j).entrySet()) {
        sums[entry.getKey()] += entry.getValue() * (j + 1.0);
        sums[j] += entry.getKey() == j ? 0 : entry.getValue() * (entry.getKey() + 1.0);
      }
    }
    Vector<S> b = field.vector(sums.length);
    IntStream.range(0, sums.length).forEach(j -> b.setDouble(j, sums[j]));
    return b;
  }

  private static <S> void assertCounts(Vector<S> x, double tolerance) {
    for (int j = 0; j < x.length(); j++) {
      Rational error = x.field().toRational(x.get(j)).subtract(Rational.of(j + 1));
      assertTrue(Math.abs(error.doubleValue()) <= tolerance * x.length(), x.field().name());
    }
  }

  private static <S> void assertSolves(
      Field<S> field, List<TreeMap<Integer, Integer>> columns, int negative) {
    SparseLines<S> matrix = lines(field, columns);
    SparseLdl<S> ldl = new SparseLdl<>(matrix, Analysis.of(matrix));
    assertEquals(new SparseLdl.Inertia(negative, 0), ldl.factorize((j, d) -> 0, () -> false));
    Vector<S> x = rightSide(field, columns);
    ldl.solve(x);
    assertCounts(x, 1e3 * field.epsilon());
  }

  @Property(seed = "1", tries = 120)
  void solvesInEveryArithmetic(@ForAll @IntRange(max = 30) int n, @ForAll Random random) {
    int positive = random.nextInt(n + 1);
    List<TreeMap<Integer, Integer>> columns = quasiDefinite(n, positive, random.nextInt(4), random);
    FIELDS.forEach(field -> assertSolves(field, columns, n - positive));
  }

  @Test
  void solvesWithFrontsLargeEnoughForAllCores() {
    List<TreeMap<Integer, Integer>> columns = quasiDefinite(1200, 700, 5, new Random(1));
    assertSolves(DoubleField.INSTANCE, columns, 500);
    assertSolves(DoubleDoubleField.INSTANCE, columns, 500);
  }

  @Test
  void theBitsDoNotDependOnTheCores() {
    List<TreeMap<Integer, Integer>> columns = quasiDefinite(1200, 700, 5, new Random(1));
    SparseLines<Double> matrix = lines(DoubleField.INSTANCE, columns);
    List<double[]> solutions = new ArrayList<>();
    for (int cores : new int[] {1, 8}) {
      SparseLdl<Double> ldl = new SparseLdl<>(matrix, Analysis.of(matrix), cores);
      ldl.factorize((j, d) -> 0, () -> false);
      Vector<Double> x = rightSide(DoubleField.INSTANCE, columns);
      ldl.solve(x);
      solutions.add(x.approximations());
    }
    assertArrayEquals(solutions.get(0), solutions.get(1));
  }

  @Test
  void anArrowHasNoFill() {
    List<TreeMap<Integer, Integer>> columns = diagonal(500);
    IntStream.range(1, 500).forEach(j -> link(columns, 0, j, 1));
    assertTrue(Analysis.of(lines(DoubleField.INSTANCE, columns)).entryCount() < 520);
  }

  @Test
  void dissectionBeatsMinimumDegreeOnACube() {
    int side = 18;
    List<TreeMap<Integer, Integer>> columns = diagonal(side * side * side);
    for (int j = 0; j < columns.size(); j++) {
      for (int stride = 1; stride < columns.size(); stride *= side) {
        link(columns, j, j / stride % side == 0 ? j : j - stride, -1);
      }
    }
    SparseLines<Double> matrix = lines(DoubleField.INSTANCE, columns);
    Graph graph = Graph.of(matrix);
    double plain = new Supernodes(graph, MinimumDegree.order(graph, new int[graph.size()])).work();
    assertTrue(Analysis.of(matrix).work() < 0.8 * plain);
    assertSolves(DoubleField.INSTANCE, columns, 0);
  }

  @Test
  void refinementMakesUpForReplacedPivots() {
    List<TreeMap<Integer, Integer>> columns = quasiDefinite(40, 25, 2, new Random(2));
    SparseLines<Double> matrix = lines(DoubleField.INSTANCE, columns);
    SparseLdl<Double> ldl = new SparseLdl<>(matrix, Analysis.of(matrix));
    assertEquals(4, ldl.factorize((j, d) -> j % 10 == 0 ? 5 * d : 0, () -> false).replaced());
    Vector<Double> x = DoubleField.INSTANCE.vector(40);
    new ConjugateResiduals<>(matrix)
        .solve(ldl, rightSide(DoubleField.INSTANCE, columns), x, 1e-14, 10);
    assertCounts(x, 1e-12);
  }

  @Test
  void refinementSeesARightSideWhoseSquaresUnderflow() {
    List<TreeMap<Integer, Integer>> columns = quasiDefinite(40, 25, 2, new Random(2));
    SparseLines<Double> matrix = lines(DoubleField.INSTANCE, columns);
    SparseLdl<Double> ldl = new SparseLdl<>(matrix, Analysis.of(matrix));
    ldl.factorize((j, d) -> 0, () -> false);
    Vector<Double> b = rightSide(DoubleField.INSTANCE, columns);
    Vector<Double> x = DoubleField.INSTANCE.vector(40);
    IntStream.range(0, 40).forEach(j -> b.scalb(j, -700));
    new ConjugateResiduals<>(matrix).solve(ldl, b, x, 1e-14, 10);
    IntStream.range(0, 40).forEach(j -> x.scalb(j, 700));
    assertCounts(x, 1e-12);
  }
}
