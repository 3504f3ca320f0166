package io.quadflux.arith.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.arith.contract.ArithmeticContract;
import java.util.Optional;
import net.jqwik.api.Example;

class RationalContractTest extends ArithmeticContract<Rational> {
  @Override
  protected Field<Rational> field() {
    return RationalField.INSTANCE;
  }

  @Example
  void saysThatItHasNoFunctions() {
    assertFalse(field().hasFunctions());
    assertEquals(Optional.empty(), field().pow(Rational.of(2), Rational.of(1, 2)));
    Vector<Rational> vector = field().vector(1);
    assertFalse(vector.apply(0, Elementary.EXP, vector, 0));
  }
}
