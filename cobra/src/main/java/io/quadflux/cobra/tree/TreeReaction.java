package io.quadflux.cobra.tree;

import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reaction as its file gives it. Its metabolites may be declared later in the file. */
final class TreeReaction {
  /** What COBRApy assumes where a reaction has no upper bound. */
  private static final Amount DEFAULT_UPPER = Amount.of(1000);

  final int line;
  final List<String> metabolites = new ArrayList<>();
  final List<Amounts.Slot> coefficients = new ArrayList<>();
  String id = "";
  String name = "";
  String rule = "";
  Role role = Role.REACTION;

  /** The reaction's class in COBRAme or coralME, or the empty text. */
  String type = "";

  /** ECMpy's flux per mass of enzyme, as it is spelled. */
  String kcatPerMass = "";

  private Amounts.@Nullable Slot lower;
  private Amounts.@Nullable Slot upper;
  private Amounts.@Nullable Slot cost;

  /** Reads the object at the cursor. */
  TreeReaction(Cursor at, Amounts amounts) throws IOException {
    line = at.line();
    for (String key = at.nextKey(); key != null; key = at.nextKey()) {
      switch (key) {
        case "id" -> id = onlyId(at, id);
        case "name" -> name = at.label();
        case "gene_reaction_rule" -> rule = at.label();
        case "lower_bound" -> lower = amounts.read(at, key);
        case "upper_bound" -> upper = amounts.read(at, key);
        case "objective_coefficient" -> cost = amounts.read(at, key);
        case "metabolites" -> readStoichiometry(at, amounts);
        case "annotation" -> role = Role.ofOntologyTerm(at.labels().get("sbo"));
        case "variable_kind" -> requireContinuous(at, at.text(key));
        case "reaction_type" -> readType(at);
        case "kcat_MW" -> kcatPerMass = at.label();
        default -> at.skipUnlessItConstrains(key);
      }
    }
    if (id.isEmpty()) {
      throw new FormatException(line, "a reaction has no id");
    }
  }

  /** Reads an id. A second one shows that the line between two entries was lost. */
  static String onlyId(Cursor at, String earlier) throws IOException {
    String id = at.text("id");
    if (!earlier.isEmpty() && !earlier.equals(id)) {
      throw at.problem(earlier + " has a second id, " + id);
    }
    return id;
  }

  private static void requireContinuous(Cursor at, String kind) {
    if (!kind.equalsIgnoreCase("continuous")) {
      throw at.problem("variable_kind '" + kind + "' is not supported: an LP is continuous");
    }
  }

  private void readStoichiometry(Cursor at, Amounts amounts) throws IOException {
    if (!at.isOmitted()) {
      at.expect(Cursor.Shape.OBJECT, "a reaction's \"metabolites\"");
    }
    for (String key = at.firstKey(); key != null; key = at.nextKey()) {
      metabolites.add(key);
      coefficients.add(amounts.read(at, key));
    }
  }

  private void readType(Cursor at) throws IOException {
    for (String key = at.firstKey(); key != null; key = at.nextKey()) {
      type = key;
      at.skip();
    }
  }

  boolean lacksABound() {
    return lower == null || upper == null;
  }

  Amount lower() {
    return lower == null ? Amount.ZERO : lower.get();
  }

  Amount upper() {
    return upper == null ? DEFAULT_UPPER : upper.get();
  }

  Amount cost() {
    return cost == null ? Amount.ZERO : cost.get();
  }
}
