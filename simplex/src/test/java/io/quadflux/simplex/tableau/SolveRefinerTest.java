package io.quadflux.simplex.tableau;

import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.lu.SparseVector;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveRefinerTest {
  private static final int SIZE = 8;

  /** The least common multiple of 1 to 15, which makes Hilbert's matrix whole. */
  private static final int MULTIPLE = 360_360;

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void refinementWinsBackWhatConditioningCosts(boolean transposed) {
    assertTrue(error(transposed, false) > 1e-10);
    assertEquals(0, error(transposed, true), 1e-15);
  }

  /** Solves with Hilbert's matrix, of condition 1e10, for a solution of all ones. */
  private static double error(boolean transposed, boolean careful) {
    LinearProgram.Builder lp = LinearProgram.builder("hilbert");
    IntStream.range(0, SIZE).forEach(k -> lp.column("x" + k).row("r" + k, 0, 0));
    double[] sums = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        Rational entry = Rational.of(MULTIPLE, i + j + 1);
        lp.entry(i, j, entry);
        sums[i] += entry.doubleValue();
      }
    }
    return error(tableau(lp.build(), DoubleField.INSTANCE), sums, transposed, careful);
  }

  private static <S> double error(
      Tableau<S> tableau, double[] sums, boolean transposed, boolean careful) {
    BasisStatus[] statuses = new BasisStatus[2 * SIZE];
    Arrays.setAll(statuses, j -> j < SIZE ? BasisStatus.BASIC : BasisStatus.AT_LOWER);
    tableau.load(new BasisSnapshot(statuses, BasisSnapshot.NO_CONFLICT));
    tableau.restore();
    SparseVector<S> vector = new SparseVector<>(tableau.program.field(), SIZE);
    for (int i = 0; i < SIZE; i++) {
      vector.values().setDouble(i, sums[transposed ? tableau.partition.basic(i) : i]);
    }
    vector.listNonzeros();
    if (transposed) {
      tableau.basis.leftSolve(vector, careful);
    } else {
      tableau.basis.rightSolve(vector, careful);
    }
    return Arrays.stream(vector.values().approximations())
        .map(x -> Math.abs(x - 1))
        .max()
        .orElseThrow();
  }
}
