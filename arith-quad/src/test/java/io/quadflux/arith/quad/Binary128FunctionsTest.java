package io.quadflux.arith.quad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.contract.FunctionContract;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Example;

class Binary128FunctionsTest extends FunctionContract<Binary128> {
  @Override
  protected Field<Binary128> field() {
    return Binary128Field.INSTANCE;
  }

  @Override
  protected int range() {
    return 16380;
  }

  @Example
  void reachesBothEndsOfTheRange() {
    Binary128 least = new Binary128(0, 1);
    assertAccurate(Elementary.SQRT, least);
    assertAccurate(Elementary.LOG, least);
    assertAccurate(Elementary.SIN, number("1e4932"));
    assertAccurate(Elementary.EXP, number("11356.5"));
    assertAccurate(Elementary.COSH, number("11357.2"));
    assertEquals(Optional.empty(), field().apply(Elementary.EXP, number("11356.6")));
    assertEquals(Optional.of(least), field().pow(number("2"), number("-16494")));
  }

  @Example
  void hasNoValueWhereAnArgumentIsNotFinite() {
    for (Binary128 x : List.of(field().ofDouble(Double.NaN), number("1e5000"))) {
      for (Elementary function : Elementary.values()) {
        assertEquals(Optional.empty(), field().apply(function, x));
      }
      assertEquals(Optional.empty(), field().pow(x, field().zero()));
      assertEquals(Optional.empty(), field().atan2(field().zero(), x));
    }
  }
}
