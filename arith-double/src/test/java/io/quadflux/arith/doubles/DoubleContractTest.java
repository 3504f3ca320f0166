package io.quadflux.arith.doubles;

import io.quadflux.arith.Field;
import io.quadflux.arith.contract.IeeeContract;
import io.quadflux.arith.contract.IeeeFormat;

class DoubleContractTest extends IeeeContract<Double> {
  @Override
  protected Field<Double> field() {
    return DoubleField.INSTANCE;
  }

  @Override
  protected IeeeFormat format() {
    return IeeeFormat.BINARY64;
  }
}
