package io.quadflux.simplex.tableau;

import static io.quadflux.simplex.fixture.Setups.PATIENT;
import static io.quadflux.simplex.fixture.Setups.settings;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.fixture.Setups;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rounding errors must not be chased, as they were without end on the LP l30 in double-double. */
class NoiseProbeTest {
  /** More verdicts than these are never checked afresh. */
  private static final int VERIFICATIONS = 10;

  static List<Field<?>> rounding() {
    return Setups.fields().stream().filter(field -> !field.isExact()).toList();
  }

  @ParameterizedTest
  @MethodSource("rounding")
  void aViolationThatCancellationMayExplainIsExcusedInTheEnd(Field<?> field) {
    Tableau<?> tableau = offBy(0x1p16, field);
    assertTrue(tableau.values.largestViolation() > 0);
    assertTrue(tableau.reducedCosts.largestViolation() > 0);
    verifyOften(tableau);
    assertEquals(0, tableau.values.largestViolation());
    assertEquals(0, tableau.reducedCosts.largestViolation());
  }

  @ParameterizedTest
  @MethodSource("rounding")
  void aNewSolveStartsStrictAgain(Field<?> field) {
    Tableau<?> tableau = offBy(0x1p16, field);
    verifyOften(tableau);
    tableau.start(tableau.settings(), PATIENT);
    tableau.restore();
    assertTrue(tableau.values.largestViolation() > 0);
    assertTrue(tableau.reducedCosts.largestViolation() > 0);
  }

  @ParameterizedTest
  @MethodSource("rounding")
  void aLargerViolationIsNeverExcused(Field<?> field) {
    Tableau<?> tableau = offBy(0x1p24, field);
    verifyOften(tableau);
    assertEquals(1, tableau.values.largestViolation() / (0x1p24 * field.epsilon()), 1e-3);
    assertEquals(1, tableau.reducedCosts.largestViolation() / (0x1p24 * field.epsilon()), 1e-3);
  }

  @ParameterizedTest
  @MethodSource("rounding")
  <S> void noiseGrowsWithTheValuesUpToACeiling(Field<S> field) {
    Tableau<S> tableau = offBy(0, field);
    NoiseProbe<S> probe = new NoiseProbe<>(tableau.program, tableau.partition, tableau.basis);
    double small = level(probe, 1);
    assertTrue(small > field.epsilon() && small < 100 * field.epsilon());
    assertEquals(1024 * small, level(probe, 1024), 1e-9 * small);
    assertEquals(1, level(probe, 1e40) / Math.pow(field.epsilon(), 0.25), 1e-9);
  }

  private static double level(NoiseProbe<?> probe, double value) {
    double[] levels = new double[3];
    probe.probeValues(new double[] {value, value, value}, levels);
    return Arrays.stream(levels).max().orElseThrow();
  }

  private static void verifyOften(Tableau<?> tableau) {
    IntStream.range(0, VERIFICATIONS).forEach(k -> tableau.verify());
  }

  /** With x and y basic, x − y and the reduced cost of z are so many roundoffs below zero. */
  private static <S> Tableau<S> offBy(double roundoffs, Field<S> field) {
    Rational more = Rational.ONE.add(Rational.exactly(roundoffs * field.epsilon()));
    LinearProgram lp =
        LinearProgram.builder("noisy")
            .column("x")
            .column("y")
            .column("z")
            .cost("x", more)
            .cost("z", 1)
            .equalTo("first", Map.of("x", 1, "z", 1), 1)
            .row("second", more, more)
            .entry("second", "y", 1)
            .atLeast("order", Map.of("x", 1, "y", -1), 0)
            .build();
    Tableau<S> tableau =
        tableau(lp, field, settings(field, SimplexMethod.DUAL, field.epsilon(), 0));
    BasisStatus in = BasisStatus.BASIC;
    BasisStatus out = BasisStatus.AT_LOWER;
    tableau.load(
        new BasisSnapshot(
            new BasisStatus[] {in, in, out, out, out, in}, BasisSnapshot.NO_CONFLICT));
    tableau.start(tableau.settings(), PATIENT);
    tableau.restore();
    return tableau;
  }
}
