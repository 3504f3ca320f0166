package example.single;

import io.quadflux.arith.Field;
import io.quadflux.arith.contract.IeeeContract;
import io.quadflux.arith.contract.IeeeFormat;

class SingleContractTest extends IeeeContract<Float> {
  @Override
  protected Field<Float> field() {
    return new SingleField();
  }

  @Override
  protected IeeeFormat format() {
    return IeeeFormat.BINARY32;
  }
}
