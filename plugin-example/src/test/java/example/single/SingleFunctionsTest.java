package example.single;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.contract.FunctionContract;
import java.util.Optional;
import net.jqwik.api.Example;

/** Single supplies only the four operations, so these are the default functions. */
class SingleFunctionsTest extends FunctionContract<Float> {
  @Override
  protected Field<Float> field() {
    return new SingleField();
  }

  @Override
  protected int range() {
    return 124;
  }

  @Example
  void findsWhereThisArithmeticOverflows() {
    assertAccurate(Elementary.EXP, 88.7f);
    assertEquals(Optional.empty(), field().apply(Elementary.EXP, 88.8f));
    assertEquals(Optional.empty(), field().apply(Elementary.ATAN, Float.POSITIVE_INFINITY));
  }
}
