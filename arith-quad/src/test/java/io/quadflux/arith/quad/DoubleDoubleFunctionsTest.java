package io.quadflux.arith.quad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.contract.FunctionContract;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;

class DoubleDoubleFunctionsTest extends FunctionContract<DoubleDouble> {
  @Override
  protected Field<DoubleDouble> field() {
    return DoubleDoubleField.INSTANCE;
  }

  @Override
  protected double error() {
    return 2;
  }

  @Override
  protected double powError(double exponent, double logarithm) {
    boolean multipliedOut = exponent == Math.rint(exponent) && Math.abs(exponent) <= 1100;
    return multipliedOut ? 2 * Math.abs(exponent) : error() * (1 + Math.abs(logarithm));
  }

  @Override
  protected int range() {
    return 960;
  }

  @Example
  void seesALowPartFarBelowTheHighOne() {
    DoubleDouble tiny = new DoubleDouble(1e-200, 0);
    assertEquals(Optional.of(tiny), field().apply(Elementary.LOG, new DoubleDouble(1, 1e-200)));
    assertEquals(Optional.empty(), field().apply(Elementary.ASIN, new DoubleDouble(1, 1e-200)));
    assertEquals(Optional.empty(), field().pow(number("-2"), new DoubleDouble(1, 1e-200)));
    assertAccurate(Elementary.SIN, new DoubleDouble(1e200, 0.5));
  }

  @Example
  void reachesBothEndsOfTheRange() {
    for (double x : new double[] {Double.MIN_VALUE, 3e-310, Double.MAX_VALUE}) {
      assertAccurate(Elementary.SQRT, field().ofDouble(x));
      assertAccurate(Elementary.LOG, field().ofDouble(x));
      assertAccurate(Elementary.ATAN, field().ofDouble(x));
      assertAccurate(Elementary.ASINH, field().ofDouble(x));
    }
    assertAccurate(Elementary.EXP, number("709.78"));
    assertAccurate(Elementary.COSH, number("710.47"));
    assertEquals(Optional.empty(), field().apply(Elementary.EXP, number("709.79")));
    assertEquals(Optional.empty(), field().pow(number("10"), number("309")));
    assertEquals(0x1p1023, field().pow(number("2"), number("1023")).orElseThrow().high());
    assertEquals(0, field().signum(field().pow(number("10"), number("-400")).orElseThrow()));
  }

  @Example
  void hasNoValueWhereAnArgumentIsNotFinite() {
    for (DoubleDouble x : List.of(field().ofDouble(Double.NaN), number("1e400"))) {
      for (Elementary function : Elementary.values()) {
        assertEquals(Optional.empty(), field().apply(function, x));
      }
      assertEquals(Optional.empty(), field().pow(x, field().zero()));
      assertEquals(Optional.empty(), field().atan2(field().zero(), x));
    }
  }
}
