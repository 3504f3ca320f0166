package io.quadflux.cli.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0,          0.000e+00,   0",
    "-2581.139,  -2.581e+03,  -2581",
    "2500,       2.500e+03,   2500",
    "2/3,        6.667e-01,   0.6667",
    "9.99999,    1.000e+01,   10",
    "1e-20,      1.000e-20,   1e-20",
    "-1.25e4000, -1.250e+4000, -1.25e4000",
  })
  void fourDigits(String value, String aligned, String brief) {
    assertEquals(aligned, Digits.aligned(Rational.parse(value), 4));
    assertEquals(brief, Digits.brief(Rational.parse(value), 4));
  }

  @Test
  void doublesThatAreNoNumbers() {
    assertEquals("-", Digits.brief(Double.NaN, 2));
    assertEquals("-inf", Digits.brief(Double.NEGATIVE_INFINITY, 2));
  }
}
