package io.quadflux.arith.quad;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.Optional;

/** Offers {@link DoubleDoubleField} by name. */
public final class DoubleDoubleProvider implements FieldProvider {
  /** Called by the service loader. */
  public DoubleDoubleProvider() {}

  @Override
  public String name() {
    return DoubleDoubleField.INSTANCE.name();
  }

  @Override
  public String description() {
    return "a pair of doubles, 31 digits; the default Quad";
  }

  @Override
  public Optional<Field<?>> find(String requested) {
    return requested.equals(name()) ? Optional.of(DoubleDoubleField.INSTANCE) : Optional.empty();
  }
}
