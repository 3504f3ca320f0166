package io.quadflux.arith.quad;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.Optional;

/** Offers {@code apfloat:DIGITS}. The Apfloat library is not loaded until that is asked for. */
public final class ApfloatProvider implements FieldProvider {
  private static final String FAMILY = "apfloat";

  /** Fewer digits leave no room between the solver's tolerances and its rounding errors. */
  private static final int MIN_DIGITS = 10;

  /** Keeps every number far below the size at which Apfloat moves it from memory to a file. */
  private static final int MAX_DIGITS = 10_000;

  /** Called by the service loader. */
  public ApfloatProvider() {}

  @Override
  public String name() {
    return FAMILY + ":DIGITS";
  }

  @Override
  public String description() {
    return "decimal floating point of " + MIN_DIGITS + " to " + MAX_DIGITS + " digits, by Apfloat";
  }

  @Override
  public Optional<Field<?>> find(String requested) {
    if (!requested.equals(FAMILY) && !requested.startsWith(FAMILY + ":")) {
      return Optional.empty();
    }
    String parameter = requested.substring(FAMILY.length());
    int digits = parameter.matches(":[0-9]{1,9}") ? Integer.parseInt(parameter.substring(1)) : 0;
    if (digits < MIN_DIGITS || digits > MAX_DIGITS) {
      throw new IllegalArgumentException(
          "'%s' needs a number of digits from %d to %d, as in apfloat:80"
              .formatted(requested, MIN_DIGITS, MAX_DIGITS));
    }
    return Optional.of(new ApfloatField(digits));
  }
}
