package io.quadflux.arith.quad;

import io.quadflux.arith.Field;
import io.quadflux.arith.contract.ArithmeticContract;
import org.apfloat.Apfloat;

class ApfloatContractTest extends ArithmeticContract<Apfloat> {
  @Override
  protected Field<Apfloat> field() {
    return new ApfloatField(80);
  }
}
