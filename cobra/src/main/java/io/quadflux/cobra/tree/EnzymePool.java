package io.quadflux.cobra.tree;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * ECMpy's {@code enzyme_constraint} (Mao et al., Biomolecules 12:65, 2022): the forward fluxes,
 * each over its {@code kcat_MW}, add up to between {@code lowerbound} and {@code upperbound}.
 *
 * @param table the {@code kcat_MW} by reaction, which ECMpy 1 keeps here and prefers to the
 *     reactions' own; empty in ECMpy 2
 */
record EnzymePool(int line, Amounts.Slot lower, Amounts.Slot upper, Map<String, String> table) {
  private static final String ROW = "enzyme_pool";
  private static final Amount MINUS_ONE = Amount.of(-1);

  /** Reads the value at the cursor, or returns null if it is empty. */
  static @Nullable EnzymePool read(Cursor at, Amounts amounts) throws IOException {
    int line = at.line();
    if (at.shape() != Cursor.Shape.OBJECT) {
      at.skipUnlessItConstrains("enzyme_constraint");
      return null;
    }
    Amounts.Slot lower = new Amounts.Slot(Amount.ZERO);
    Amounts.Slot upper = null;
    Map<String, String> table = Map.of();
    String key = at.nextKey();
    if (key == null) {
      return null;
    }
    for (; key != null; key = at.nextKey()) {
      switch (key) {
        case "lowerbound" -> lower = amounts.read(at, key);
        case "upperbound" -> upper = amounts.read(at, key);
        case "kcat_MW" -> table = at.labels();
        default -> at.skipUnlessItConstrains(key);
      }
    }
    if (upper == null) {
      throw new FormatException(line, "\"enzyme_constraint\" has no \"upperbound\"");
    }
    return new EnzymePool(line, lower, upper, table);
  }

  /** Adds the pool's row to a network whose columns are some reactions. */
  void addTo(NetworkBuilder network, List<TreeReaction> reactions) {
    network.atLine(line);
    int row = network.addConstraint(ROW, "E", lower.get(), upper.get());
    List<String> disputed = new ArrayList<>();
    boolean isUsed = false;
    for (int j = 0; j < reactions.size(); j++) {
      TreeReaction reaction = reactions.get(j);
      Rational own = massPerFlux(reaction, reaction.kcatPerMass);
      Rational mass =
          table.isEmpty() ? own : massPerFlux(reaction, table.getOrDefault(reaction.id, ""));
      if (!own.isZero() && !own.equals(mass)) {
        disputed.add(reaction.id);
      }
      if (!mass.isZero()) {
        network.addEntry(row, forwardFlux(network, reaction, j), new Amount.Finite(mass));
        isUsed = true;
      }
    }
    if (!disputed.isEmpty()) {
      network.warn(
          "the kcat_MW in \"enzyme_constraint\" counts, and differs from the reaction's own, for "
              + Lists.abridge(disputed));
    }
    if (!isUsed) {
      network.warn("no reaction has a kcat_MW, so \"enzyme_constraint\" limits nothing");
    }
  }

  /**
   * Returns 1 / kcat_MW, rounded as an expression is, or 0 where there is none. As exact fractions,
   * the row's thousands of denominators would slow every check, and fit no other tool's file.
   */
  private static Rational massPerFlux(TreeReaction reaction, String kcatPerMass) {
    try {
      return !kcatPerMass.isBlank()
              && Amount.parse(kcatPerMass) instanceof Amount.Finite rate
              && !rate.value().isZero()
          ? Rational.ONE.divide(rate.value()).round(GrowthFormula.DIGITS)
          : Rational.ZERO;
    } catch (NumberFormatException e) {
      throw new FormatException(
          reaction.line, "the kcat_MW of " + reaction.id + ": " + e.getMessage());
    }
  }

  /**
   * Returns the column of the forward flux f of column j's flux v. Where v can be negative, f is a
   * new column with f ≥ 0 and f − v ≥ 0, so that running backward frees no enzyme.
   */
  private int forwardFlux(NetworkBuilder network, TreeReaction reaction, int j) {
    if (sign(reaction.lower()) >= 0) {
      return j;
    }
    Amount mostForward = Amount.PLUS_INFINITY;
    Amount mostBackward = Amount.PLUS_INFINITY;
    // Only a pool that must be filled gains from an f above max(v, 0). COBRApy's limits then count.
    if (sign(lower.get()) > 0) {
      mostForward = sign(reaction.upper()) > 0 ? reaction.upper() : Amount.ZERO;
      if (reaction.lower() instanceof Amount.Finite least) {
        mostBackward = new Amount.Finite(least.value().negate());
      }
    }
    String id = reaction.id + "_forward";
    int forward =
        network.addReaction(id, "", Role.AUXILIARY, Amount.ZERO, mostForward, Amount.ZERO);
    int row = network.addConstraint(id, "E", Amount.ZERO, mostBackward);
    network.addEntry(row, j, MINUS_ONE);
    network.addEntry(row, forward, Amount.ONE);
    return forward;
  }

  /** An expression counts as negative, since it may be. */
  private static int sign(Amount amount) {
    if (amount instanceof Amount.Finite finite) {
      return finite.value().signum();
    }
    return amount instanceof Amount.Infinite infinite ? infinite.sign() : -1;
  }
}
