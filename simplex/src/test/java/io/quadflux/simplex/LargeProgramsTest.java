package io.quadflux.simplex;

import static io.quadflux.simplex.fixture.Setups.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.model.Status;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.fixture.Setups;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.scaling.Scaling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes at which shortlists, sparse solves, refactorization and stalling all come into play. */
class LargeProgramsTest {
  private static final int ROWS = 3000;

  @ParameterizedTest
  @CsvSource({
    "NETWORK, DUAL",
    "NETWORK, PRIMAL",
    "DEGENERATE, DUAL",
    "DEGENERATE, PRIMAL",
    "MULTISCALE, DUAL",
    "MULTISCALE, PRIMAL"
  })
  void thePlantedOptimumIsFoundFromACrashBasis(Planted.Kind kind, SimplexMethod method) {
    Planted planted = Planted.of(kind, ROWS, 2 * ROWS, 1);
    solve(planted, DoubleField.INSTANCE, method, 1e-9);
    solve(planted, DoubleDoubleField.INSTANCE, method, 1e-22);
  }

  private static <S> void solve(
      Planted planted, Field<S> field, SimplexMethod method, double accuracy) {
    NumericProgram<S> program = NumericProgram.of(planted.lp(), field);
    SimplexSettings settings = settings(field, method);
    Simplex<S> simplex = new Simplex<>(program, Scaling.of(program), settings);
    simplex.crash();
    assertEquals(
        Status.OPTIMAL, simplex.solve(settings, Setups.stoppingAt(10L * ROWS)), field.name());
    Rational error = field.toRational(simplex.objective()).subtract(planted.optimum());
    assertEquals(0, error.divide(planted.optimum()).doubleValue(), accuracy, field.name());
    assertTrue(simplex.statistics().iterations() > ROWS / 3, "the LP is too easy to test much");
  }
}
