package io.quadflux.refine.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.refine.Solver;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers beyond the range of a double, and far apart within one program. */
class WideRangeTest {
  private static final Solver EXACT = Solver.create().withStrategy("exact");

  private static Solver quad(String arithmetic) {
    return Solver.create().withStrategy("quad").withQuad(arithmetic);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary128", "apfloat:50"})
  void aWideArithmeticSolvesWhatItCanHold(String arithmetic) {
    LinearProgram lp =
        LinearProgram.builder("wide")
            .column("x")
            .column("y")
            .minimize(Map.of("x", 2, "y", 1))
            .row("least", Rational.decimal(7, -500), null)
            .row("order", Rational.ZERO, null)
            .entry("least", "x", Rational.decimal(1, -500))
            .entry("order", "x", Rational.decimal(-1, 450))
            .entry("order", "y", Rational.decimal(1, 450))
            .build();
    assertEquals(Rational.of(21), quad(arithmetic).solve(lp).objective().round(25));
  }

  @Property(seed = "1", tries = 150)
  void unitsDoNotMatter(@ForAll Random random, @ForAll @IntRange(min = 30, max = 600) int decades) {
    LinearProgram plain = RandomPrograms.draw(RandomPrograms.Kind.PLAIN, 7, random);
    LinearProgram lp = rescaled(plain, random, decades, false);
    Solution truth = EXACT.solve(plain);
    for (Solver solver : List.of(EXACT, Solver.create(), quad("binary128"), quad("apfloat:50"))) {
      AgreementTest.assertAgrees(solver, lp, truth, 18);
    }
  }

  @Property(seed = "2", tries = 400)
  void theDefaultAgreesWithTheProofWhenEachNumberHasItsOwnExponent(
      @ForAll Random random, @ForAll @IntRange(min = 10, max = 400) int decades) {
    LinearProgram plain = RandomPrograms.draw(RandomPrograms.Kind.PLAIN, 6, random);
    LinearProgram lp = rescaled(plain, random, decades, true);
    Solution truth = EXACT.solve(lp);
    assertTrue(truth.status().isConclusion());
    AgreementTest.assertAgrees(Solver.create(), lp, truth, 18);
  }

  /** The same LP in other units; if scattered, another one, whose entries follow no units. */
  private static LinearProgram rescaled(
      LinearProgram lp, Random random, int decades, boolean scattered) {
    int[] rows = random.ints(lp.rowCount(), -decades, decades + 1).toArray();
    LinearProgram.Builder builder =
        LinearProgram.builder("wide").sense(lp.sense()).objectiveConstant(lp.objectiveConstant());
    for (int i = 0; i < rows.length; i++) {
      builder.addRow("r" + i, times(lp.rowLower(i), rows[i]), times(lp.rowUpper(i), rows[i]));
    }
    for (int j = 0; j < lp.columnCount(); j++) {
      int unit = random.nextInt(-decades, decades + 1);
      builder.addColumn(
          "x" + j,
          times(lp.cost(j), scattered ? random.nextInt(-decades, decades + 1) : unit),
          times(lp.columnLower(j), -unit),
          times(lp.columnUpper(j), -unit));
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        int exponent =
            scattered ? random.nextInt(-decades, decades + 1) : unit + rows[lp.entryRow(k)];
        builder.entry(lp.entryRow(k), j, times(lp.entryValue(k), exponent));
      }
    }
    return builder.build();
  }

  private static Rational times(Rational value, int exponent) {
    return value == null ? null : value.multiply(Rational.decimal(1, exponent));
  }
}
