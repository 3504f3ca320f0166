package io.quadflux.arith.doubles;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.Optional;

/** Offers {@link DoubleField} by name. */
public final class DoubleProvider implements FieldProvider {
  /** Called by the service loader. */
  public DoubleProvider() {}

  @Override
  public String name() {
    return DoubleField.INSTANCE.name();
  }

  @Override
  public String description() {
    return "IEEE double precision, 16 digits";
  }

  @Override
  public Optional<Field<?>> find(String requested) {
    return requested.equals(name()) ? Optional.of(DoubleField.INSTANCE) : Optional.empty();
  }
}
