package io.quadflux.cobra.tree;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.Constants;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and expressions of a file. An ME model spells the same few thousand over and over, so
 * each is parsed once. Expressions wait for the end of the file, which may define their symbols.
 */
final class Amounts {
  /** An amount that is known once {@link #resolve} has run. */
  static final class Slot {
    private @Nullable Amount value;

    Slot(@Nullable Amount value) {
      this.value = value;
    }

    Amount get() {
      return Objects.requireNonNull(value);
    }
  }

  /** An expression, and the place of its first use. */
  private record Pending(Slot slot, String text, String key, int line) {}

  private final Map<String, Slot> slots = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();
  private @Nullable String growthSymbol;

  /** Reads the value of a key. */
  Slot read(Cursor at, String key) throws IOException {
    if (!at.isScalar() || at.shape() == Cursor.Shape.NULL) {
      String found = at.isScalar() ? "null" : at.describe(at.shape());
      throw at.problem("\"" + key + "\" must be a number, not " + found);
    }
    String text = at.spelling();
    Slot slot = slots.get(text);
    if (slot == null) {
      slot = new Slot(number(at, key, text));
      slots.put(text, slot);
      if (slot.value == null) {
        pending.add(new Pending(slot, text, key, at.line()));
      }
    }
    return slot;
  }

  private static @Nullable Amount number(Cursor at, String key, String text) {
    try {
      return text.indexOf('*') < 0 ? Amount.parse(text) : null;
    } catch (NumberFormatException e) {
      if (at.shape() == Cursor.Shape.NUMBER) {
        throw at.problem("\"" + key + "\": " + e.getMessage());
      }
      return null;
    }
  }

  /** Parses the expressions, given the growth rate's symbol if the file declares one. */
  void resolve(@Nullable String declared, Constants constants) {
    growthSymbol = declared;
    for (Pending use : pending) {
      try {
        GrowthFormula expression = GrowthFormula.parse(use.text, constants);
        Optional<String> symbol = expression.symbol();
        symbol.ifPresent(name -> requireGrowthRate(name, use.line));
        use.slot.value =
            symbol.isPresent()
                ? new Amount.Formula(expression)
                : new Amount.Finite(expression.at(Rational.ONE));
      } catch (IllegalArgumentException e) {
        throw new FormatException(use.line, "\"" + use.key + "\": " + e.getMessage());
      }
    }
  }

  /**
   * Demands that all expressions use one symbol: the one the file declares, or else COBRAme's and
   * coralME's usual {@code mu}, possibly numbered. Any other word is more likely a slip.
   */
  private void requireGrowthRate(String symbol, int line) {
    if (growthSymbol == null && symbol.matches("(mu|\u03bc)\\d*")) {
      growthSymbol = symbol;
    }
    if (!symbol.equals(growthSymbol)) {
      throw new FormatException(
          line,
          "'"
              + symbol
              + "' is neither a number nor the growth rate, which is "
              + Objects.requireNonNullElse(
                  growthSymbol, "mu unless global_info.growth_key names it"));
    }
  }
}
