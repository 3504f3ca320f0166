package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final MathContext AMPLE = new MathContext(200);
  private static final Expression X = Expression.variable(0);

  private static Rational at(Expression expression, String x) {
    return expression.valueAt(List.of(Rational.parse(x)), 50);
  }

  @ParameterizedTest
  @CsvSource({
    "LOG, 1 0.999999999999999 1.000000000000000000000000000000007 1e-300 3e400 2.5",
    "LOG10, 0.02 1.0000000001",
    "EXP, 0 -1e-40 700.5 -9000",
    "SQRT, 0 2e-999 3e401",
    "SIN, 1e-30 -1e40",
    "COS, 0 3e20",
    "ASIN, -1 1e-30 0.999999999999999999999999",
    "ACOS, -1 0 -0.3 0.999999999999999999999999",
    "ATAN, -1e30 1e-30",
    "SINH, 1e-30 -50",
    "TANH, -1e-30 40",
    "ASINH, -1e30 1e-30",
    "ACOSH, 1 1.000000000000000000000001",
    "ACOSH, 1.000000000000000000000000000000000000000000000000000000000000000000000000001",
    "ATANH, 1e-30 -0.999999999999999999999999",
  })
  void keepsItsDigitsWhereAFormulaCancels(Elementary function, String arguments) {
    for (String text : arguments.split(" ", -1)) {
      Rational expected = Rational.of(reference(function, new BigDecimal(text))).round(50);
      assertEquals(expected, at(X.apply(function), text), text);
    }
  }

  private static BigDecimal reference(Elementary function, BigDecimal x) {
    return switch (function) {
      case LOG -> BigDecimalMath.log(x, AMPLE);
      case LOG10 -> BigDecimalMath.log10(x, AMPLE);
      case EXP -> BigDecimalMath.exp(x, AMPLE);
      case SQRT -> x.sqrt(AMPLE);
      case SIN -> BigDecimalMath.sin(x, AMPLE);
      case COS -> BigDecimalMath.cos(x, AMPLE);
      case TAN -> BigDecimalMath.tan(x, AMPLE);
      case ASIN -> BigDecimalMath.asin(x, AMPLE);
      case ACOS -> BigDecimalMath.acos(x, AMPLE);
      case ATAN -> BigDecimalMath.atan(x, AMPLE);
      case SINH -> BigDecimalMath.sinh(x, AMPLE);
      case COSH -> BigDecimalMath.cosh(x, AMPLE);
      case TANH -> BigDecimalMath.tanh(x, AMPLE);
      case ASINH -> BigDecimalMath.asinh(x, AMPLE);
      case ACOSH -> BigDecimalMath.acosh(x, AMPLE);
      case ATANH -> BigDecimalMath.atanh(x, AMPLE);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1",
    "-2, -3, -0.125",
    "4, 2.5, 32",
    "8, 1/3, 2",
    "-1, 1000000000001, -1",
    "1e-3, 1e9, 0",
    "0, -1,",
    "-8, 1/3,",
    "10, 1e9,"
  })
  void takesPowersAsRealNumbersDo(String base, String exponent, String power) {
    Expression expression = X.pow(Expression.of(Rational.parse(exponent)));
    if (power == null) {
      assertThrows(ArithmeticException.class, () -> at(expression, base));
    } else {
      assertEquals(Rational.parse(power), at(expression, base));
    }
  }
}
