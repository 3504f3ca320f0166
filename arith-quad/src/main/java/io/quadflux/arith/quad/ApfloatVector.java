package io.quadflux.arith.quad;

import io.quadflux.arith.Vector;
import java.util.Arrays;
import org.apfloat.Apfloat;

/** Apfloats in an array. Rounding costs more than multiplying, so a kernel rounds once a term. */
final class ApfloatVector extends Vector<Apfloat> {
  private final ApfloatField arithmetic;
  private final Apfloat[] values;

  ApfloatVector(ApfloatField arithmetic, int length) {
    super(arithmetic, length);
    this.arithmetic = arithmetic;
    values = new Apfloat[length];
    Arrays.fill(values, arithmetic.zero());
  }

  @Override
  public Apfloat get(int i) {
    return values[i];
  }

  @Override
  public void set(int i, Apfloat value) {
    values[i] = value;
    approximations()[i] = approximate(value);
  }

  @Override
  public void copy(int i, Vector<Apfloat> source, int j) {
    values[i] = source.get(j);
    approximations()[i] = source.approximations()[j];
  }

  @Override
  public void subtractProduct(int i, Vector<Apfloat> left, int j, Vector<Apfloat> right, int k) {
    if (left.approximations()[j] != 0 && right.approximations()[k] != 0) {
      set(i, arithmetic.subtractProduct(values[i], left.get(j), right.get(k)));
    }
  }
}
