package io.quadflux.experiments.jmh;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.lu.LuSettings;
import io.quadflux.lu.SparseLu;
import io.quadflux.lu.SparseVector;
import io.quadflux.refine.Catalog;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The sparse LU on a seeded matrix: a diagonal, and up to three more entries near it by column. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class LuBenchmark {
  private static final int SIZE = 3000;

  @Param("double")
  String arithmetic;

  private Factored<?> factored;

  /** Called by JMH. */
  public LuBenchmark() {}

  /** Builds and factorizes the matrix. */
  @Setup
  public void setUp() {
    Backends.rehearse(field -> new Factored<>(field, 6)::all);
    factored = new Factored<>(Catalog.arithmetic(arithmetic), SIZE);
  }

  /** P B Qᵀ = L U. */
  @Benchmark
  public int factorize() {
    return factored.factorize();
  }

  /** B x = b, for a dense b. */
  @Benchmark
  public int rightSolve() {
    return factored.rightSolve();
  }

  /** Bᵀ y = c, for a dense c. */
  @Benchmark
  public int leftSolve() {
    return factored.leftSolve();
  }

  private static final class Factored<S> {
    private static final int BANDWIDTH = 100;
    private static final int OFF_DIAGONAL = 3;

    private final SparseLu<S> lu;
    private final int[] basis;
    private final SparseVector<S> right;
    private final SparseVector<S> work;

    Factored(Field<S> field, int size) {
      SplittableRandom random = new SplittableRandom(3);
      lu = new SparseLu<>(field, matrix(field, size, random), size, LuSettings.of(field, 10, 10));
      basis = IntStream.range(0, size).toArray();
      right = new SparseVector<>(field, size);
      right.values().copyRange(0, Backends.anyVector(field, size, random), 0, size);
      right.listNonzeros();
      work = new SparseVector<>(field, size);
      factorize();
    }

    /** Returns the basis and then the unit columns that the LU wants behind it. */
    private static <S> SparseLines<S> matrix(Field<S> field, int size, SplittableRandom random) {
      SparseLines<S> columns = new SparseLines<>(field, 2 * size, 0);
      for (int j = 0; j < 2 * size; j++) {
        Vector<S> values = Backends.anyVector(field, 1 + OFF_DIAGONAL, random);
        values.scalb(OFF_DIAGONAL, 2);
        columns.addLine(0);
        columns.add(j, j % size, values, OFF_DIAGONAL);
        for (int k = j < size ? random.nextInt(OFF_DIAGONAL) : OFF_DIAGONAL;
            k < OFF_DIAGONAL;
            k++) {
          int row = Math.floorMod(j + random.nextInt(-BANDWIDTH, BANDWIDTH), size);
          if (columns.find(j, row) < 0) {
            columns.add(j, row, values, k);
          }
        }
      }
      return columns;
    }

    void all() {
      factorize();
      rightSolve();
      leftSolve();
    }

    int factorize() {
      return lu.factorize(basis);
    }

    int rightSolve() {
      work.load(right);
      lu.rightSolve(work);
      return work.count();
    }

    int leftSolve() {
      work.load(right);
      lu.leftSolve(work);
      return work.count();
    }
  }
}
