package io.quadflux.arith.rational;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.contract.ArithmeticContract;

class RationalContractTest extends ArithmeticContract<Rational> {
  @Override
  protected Field<Rational> field() {
    return RationalField.INSTANCE;
  }
}
