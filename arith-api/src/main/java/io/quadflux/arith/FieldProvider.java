package io.quadflux.arith;

import java.util.Optional;

/**
 * Offers arithmetics by name. Implementations are found through {@link java.util.ServiceLoader}.
 */
public interface FieldProvider {
  /** The name as a list of arithmetics shows it: {@code double}, or {@code apfloat:DIGITS}. */
  String name();

  /** One line on what the arithmetic is. */
  String description();

  /**
   * The arithmetic of the given lower-case name, or nothing if the name is another provider's.
   *
   * @throws IllegalArgumentException if the name is this provider's, with an unusable parameter
   */
  Optional<Field<?>> find(String requested);
}
