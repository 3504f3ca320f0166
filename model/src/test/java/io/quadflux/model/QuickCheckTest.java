package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuickCheckTest {
  private static final Rational QUAD = Rational.decimal(1, -20);

  /** Its optimum has x = 1/3 between bounds, z on its upper bound, and the dual 1/3 of one row. */
  private static LinearProgram program(Sense sense, double tinyCost) {
    int sign = sense == Sense.MAXIMIZE ? -1 : 1;
    return LinearProgram.builder("thirds")
        .sense(sense)
        .column("x", 0, 10)
        .column("z", 0, 2)
        .column("far", 0, 1e25)
        .cost("x", sign)
        .cost("z", -sign)
        .cost("far", sign * tinyCost)
        .atLeast("need", Map.of("x", 3, "z", 0.5), 2)
        .atMost("loose", Map.of("x", 1), 5)
        .build();
  }

  /** The objective, the three values and the two duals. */
  private static Rational[] optimum(Sense sense) {
    int sign = sense == Sense.MAXIMIZE ? -1 : 1;
    return Stream.of(
            Rational.of(-5 * sign, 3),
            Rational.of(1, 3),
            Rational.of(2),
            Rational.ZERO,
            Rational.of(sign, 3),
            Rational.ZERO)
        .map(value -> value.round(30))
        .toArray(Rational[]::new);
  }

  private static Evidence.Optimum evidence(Rational[] numbers) {
    List<Rational> all = List.of(numbers);
    return new Evidence.Optimum(numbers[0], all.subList(1, 4), all.subList(4, 6));
  }

  @Property(seed = "1", tries = 2000)
  void passesNothingThatTheExactCheckFails(@ForAll Random random, @ForAll Sense sense) {
    LinearProgram lp = program(sense, random.nextInt(4) == 0 ? -1e-21 : 0);
    QuickCheck check = new QuickCheck(lp.matrix);
    for (int round = 0; round < 3; round++) {
      Rational[] numbers = optimum(sense);
      int k = random.nextInt(numbers.length);
      numbers[k] =
          numbers[k].add(Rational.decimal(random.nextInt(199) - 99, -17 - random.nextInt(8)));
      CheckReport exact = ExactCheck.of(lp, evidence(numbers));
      assertTrue(exact.holds(QUAD) || !check.holds(lp, evidence(numbers), QUAD), exact.toString());
    }
  }

  @Property(seed = "30")
  void passesAnOptimumOfThirtyDigitsButNotAtThirtyFive(@ForAll Sense sense) {
    LinearProgram lp = program(sense, 0);
    QuickCheck check = new QuickCheck(lp.matrix);
    assertTrue(check.holds(lp, evidence(optimum(sense)), QUAD));
    assertFalse(check.holds(lp, evidence(optimum(sense)), Rational.decimal(1, -35)));
  }

  @Test
  void theErrorsAreExactOnRequest() {
    LinearProgram lp = program(Sense.MINIMIZE, 0);
    Evidence optimum = evidence(optimum(Sense.MINIMIZE));
    ExactCheck.Series series = new ExactCheck.Series();
    CheckReport first = series.of(lp, optimum, QUAD);
    CheckReport second = series.of(lp, optimum, QUAD);
    assertTrue(second.holds(QUAD));
    assertFalse(second.holds(Rational.ZERO));
    assertEquals(first.errors(), second.errors());
  }
}
