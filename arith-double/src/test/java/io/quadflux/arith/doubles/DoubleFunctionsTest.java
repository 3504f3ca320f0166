package io.quadflux.arith.doubles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.contract.FunctionContract;
import java.util.Optional;
import net.jqwik.api.Example;

class DoubleFunctionsTest extends FunctionContract<Double> {
  @Override
  protected Field<Double> field() {
    return DoubleField.INSTANCE;
  }

  @Override
  protected double error() {
    return 5;
  }

  @Override
  protected int range() {
    return 1020;
  }

  @Example
  void hasNoValueWhereAnArgumentIsNotFinite() {
    for (double x : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      for (Elementary function : Elementary.values()) {
        assertEquals(Optional.empty(), field().apply(function, x));
      }
      assertEquals(Optional.empty(), field().pow(x, 0.0));
      assertEquals(Optional.empty(), field().atan2(1.0, x));
    }
  }
}
