package io.quadflux.arith.quad;

import io.quadflux.arith.Field;
import io.quadflux.arith.contract.ArithmeticContract;

class DoubleDoubleContractTest extends ArithmeticContract<DoubleDouble> {
  @Override
  protected Field<DoubleDouble> field() {
    return DoubleDoubleField.INSTANCE;
  }
}
