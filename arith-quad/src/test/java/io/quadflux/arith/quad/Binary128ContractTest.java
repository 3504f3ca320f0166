package io.quadflux.arith.quad;

import io.quadflux.arith.Field;
import io.quadflux.arith.contract.IeeeContract;
import io.quadflux.arith.contract.IeeeFormat;

class Binary128ContractTest extends IeeeContract<Binary128> {
  @Override
  protected Field<Binary128> field() {
    return Binary128Field.INSTANCE;
  }

  @Override
  protected IeeeFormat format() {
    return IeeeFormat.BINARY128;
  }
}
