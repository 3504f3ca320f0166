package io.quadflux.arith.quad;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.Optional;

/** Offers {@link Binary128Field} by name. */
public final class Binary128Provider implements FieldProvider {
  /** Called by the service loader. */
  public Binary128Provider() {}

  @Override
  public String name() {
    return Binary128Field.INSTANCE.name();
  }

  @Override
  public String description() {
    return "IEEE quadruple precision in software, 34 digits; the paper's Quad";
  }

  @Override
  public Optional<Field<?>> find(String requested) {
    return requested.equals(name()) ? Optional.of(Binary128Field.INSTANCE) : Optional.empty();
  }
}
