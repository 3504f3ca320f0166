package io.quadflux.simplex.scaling;

import static io.quadflux.simplex.fixture.Setups.exact;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScalingTest {
  @InEachArithmetic
  <S> void theScaledProgramIsTheSameInOtherUnits(Field<S> field) {
    LinearProgram lp = Planted.of(Planted.Kind.MULTISCALE, 15, 25, 1).lp();
    NumericProgram<S> program = NumericProgram.of(lp, field);
    Scaling scaling = Scaling.of(program);
    NumericProgram<S> scaled = scaling.apply(program);
    for (int j = 0; j < lp.columnCount(); j++) {
      int unit = scaling.exponent(j);
      assertEquals(lp.cost(j).scalb(unit - scaling.objectiveExponent()), exact(scaled.costs(), j));
      assertEquals(Math.scalb(program.bounds().lower(j), -unit), scaled.bounds().lower(j));
      assertEquals(Math.scalb(program.bounds().upper(j), -unit), scaled.bounds().upper(j));
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        int rowUnit = scaling.exponent(lp.columnCount() + lp.entryRow(k));
        assertEquals(lp.entryValue(k).scalb(unit - rowUnit), exact(scaled.columns().values(), k));
        assertTrue(Math.abs(scaled.columns().values().approximations()[k]) < 2.5);
      }
    }
  }

  @Test
  void rowsInUnitsFarApartComeTogether() {
    assertTrue(medianEntry(Planted.of(Planted.Kind.MULTISCALE, 30, 60, 1).lp()) > 1.0 / 16);
  }

  @Test
  void oneTinyEntryDoesNotPushTheOthersFarFromOne() {
    LinearProgram.Builder lp = Planted.of(Planted.Kind.MULTISCALE, 12, 24, 1).lp().toBuilder();
    assertTrue(medianEntry(lp.entry(0, 0, Rational.decimal(1, -250)).build()) > 1.0 / 64);
  }

  private static double medianEntry(LinearProgram lp) {
    NumericProgram<?> program = NumericProgram.of(lp, DoubleField.INSTANCE);
    double[] entries = Scaling.of(program).apply(program).columns().values().approximations();
    return Arrays.stream(entries, 0, lp.entryCount())
        .map(Math::abs)
        .sorted()
        .toArray()[lp.entryCount() / 2];
  }
}
