package io.quadflux.arith.rational;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.Optional;

/** Offers {@link RationalField} by name. */
public final class RationalProvider implements FieldProvider {
  /** Called by the service loader. */
  public RationalProvider() {}

  @Override
  public String name() {
    return RationalField.INSTANCE.name();
  }

  @Override
  public String description() {
    return "exact fractions of any length; never rounds";
  }

  @Override
  public Optional<Field<?>> find(String requested) {
    return requested.equals(name()) ? Optional.of(RationalField.INSTANCE) : Optional.empty();
  }
}
