package io.quadflux.cobra.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthFormulaTest {
  private static final Rational TWO = Rational.of(2);

  @ParameterizedTest
  @CsvSource({
    "1 + 2*mu, 5",
    "1 - mu - 3, -4",
    "12/mu/3, 2",
    "-mu**2, -4",
    "mu**-1, 0.5",
    "mu**3**2, 512",
    "(-mu)**3, -8",
    "1.5e-3*(mu + .5)/+mu, 0.001875",
    "mu/3*3 - mu, 0",
    "1/3, 0.3333333333333333333333333333333333333333",
    "mu**0.5, 1.414213562373095048801688724209698078570",
  })
  void followsPythonToFortyDigits(String text, String atTwo) {
    assertEquals(Rational.parse(atTwo), GrowthFormula.parse(text).at(TWO));
  }

  @ParameterizedTest
  @CsvSource({
    "1 +, ends too early",
    "(mu, ends too early",
    "mu^2, unexpected '^' at character 3",
    "2 mu, unexpected 'm'",
    "exp(mu), calls 'exp'",
    "mu*k, two symbols",
    "1.2.3, bad number",
    "1/(mu - 2), divides by zero",
    "(-mu)**0.5, negative number",
    "9**9**9**9, exponent is beyond",
    "1e999999999*mu, exponent beyond",
  })
  void namesTheFault(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> GrowthFormula.parse(text).at(TWO))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void limitsNestingButNotLongSums() {
    assertEquals(Rational.of(10_002), GrowthFormula.parse("mu+".repeat(5000) + "mu").at(TWO));
    assertThrows(
        IllegalArgumentException.class,
        () -> GrowthFormula.parse("(".repeat(5000) + "mu" + ")".repeat(5000)));
    assertThrows(
        IllegalArgumentException.class, () -> GrowthFormula.parse("-".repeat(5000) + "mu"));
  }

  @Property(seed = "1", tries = 200)
  void roundsTheExactValueOnce(@ForAll long a, @ForAll @LongRange(min = 1) long digits) {
    Rational mu = Rational.decimal(digits, -18);
    Rational factor = Rational.decimal(a, -12);
    Rational exact = Rational.of(3).subtract(factor.multiply(mu.add(TWO)).divide(mu));
    assertEquals(exact.round(40), GrowthFormula.parse("3 - " + factor + "*(mu + 2)/mu").at(mu));
  }
}
