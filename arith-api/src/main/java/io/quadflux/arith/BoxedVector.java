package io.quadflux.arith;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The vector of an arithmetic that supplies scalar operations only. */
final class BoxedVector<S> extends Vector<S> {
  private final List<S> values;
  private final S zero;

  BoxedVector(Field<S> field, int length) {
    super(field, length);
    zero = field.zero();
    values = new ArrayList<>(Collections.nCopies(length, zero));
  }

  @Override
  public S get(int i) {
    return values.get(i);
  }

  @Override
  public void set(int i, S value) {
    values.set(i, value);
    approximations()[i] = approximate(value);
  }

  @Override
  public void clear(int i) {
    values.set(i, zero);
    approximations()[i] = 0;
  }

  @Override
  public void copy(int i, Vector<S> source, int j) {
    values.set(i, source.get(j));
    approximations()[i] = source.approximations()[j];
  }
}
