package io.quadflux.cobra.tree;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.Constants;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What coralME's {@code global_info} says about the rest of its file.
 *
 * @param growthKey the growth rate's symbol
 * @param parameters the values of the other symbols
 */
record GlobalInfo(
    @Nullable String growthKey, Constants parameters, Map<String, String> compartments) {
  static final GlobalInfo NONE = new GlobalInfo(null, Constants.NONE, Map.of());

  static GlobalInfo read(Cursor at) throws IOException {
    String growthKey = "";
    Map<String, Rational> parameters = new HashMap<>();
    Map<String, String> compartments = Map.of();
    for (String key = at.firstKey(); key != null; key = at.nextKey()) {
      switch (key) {
        case "growth_key" -> growthKey = at.label();
        case "default_parameters" ->
            at.labels()
                .forEach((name, text) -> number(text).ifPresent(v -> parameters.put(name, v)));
        case "compartments" -> compartments = at.labels();
        default -> at.skip();
      }
    }
    parameters.remove(growthKey);
    return new GlobalInfo(
        growthKey.isEmpty() ? null : growthKey, new Constants(parameters), compartments);
  }

  /** A parameter without a value is a fault only if an expression uses it. */
  private static Optional<Rational> number(String text) {
    try {
      return Optional.of(Rational.parse(text.strip()));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
