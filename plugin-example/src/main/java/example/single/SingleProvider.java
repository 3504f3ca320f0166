package example.single;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.Optional;

/** Offers {@code single} by name. The jar's {@code META-INF/services} lists this class. */
public final class SingleProvider implements FieldProvider {
  @Override
  public String name() {
    return "single";
  }

  @Override
  public String description() {
    return "IEEE single precision, 7 digits";
  }

  @Override
  public Optional<Field<?>> find(String requested) {
    return requested.equals(name()) ? Optional.of(new SingleField()) : Optional.empty();
  }
}
