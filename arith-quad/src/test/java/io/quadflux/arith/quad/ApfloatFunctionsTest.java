package io.quadflux.arith.quad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.contract.FunctionContract;
import java.util.List;
import net.jqwik.api.Example;
import org.apfloat.Apfloat;

/** The library's functions at few digits, where they are quick to test, and the series beside. */
class ApfloatFunctionsTest extends FunctionContract<Apfloat> {
  private static final ApfloatField LIBRARY = new ApfloatField(20, false);

  @Override
  protected Field<Apfloat> field() {
    return LIBRARY;
  }

  @Override
  protected int range() {
    return 1000;
  }

  @Example
  void givesShortDecimalsExactly() {
    for (ApfloatField field : List.of(LIBRARY, new ApfloatField(20))) {
      assertEquals(Rational.parse("0.03"), field.toRational(field.sqrt(number("0.0009"))));
      Apfloat log = field.apply(Elementary.LOG10, number("1e-700")).orElseThrow();
      assertEquals(Rational.of(-700), field.toRational(log));
      Apfloat power = field.pow(number("0.04"), number("-1.5")).orElseThrow();
      assertEquals(Rational.of(125), field.toRational(power));
    }
  }

  @Example
  void agreesWithTheSeriesAtManyDigits() {
    ApfloatField library = new ApfloatField(600);
    ApfloatField series = new ApfloatField(600, true);
    Apfloat x = library.of(Rational.of(22, 7));
    for (Elementary function : List.of(Elementary.EXP, Elementary.LOG, Elementary.TAN)) {
      assertEquals(
          series.apply(function, x).orElseThrow(), library.apply(function, x).orElseThrow());
    }
    assertEquals(series.atan2(x, number("-5")), library.atan2(x, number("-5")));
  }
}
