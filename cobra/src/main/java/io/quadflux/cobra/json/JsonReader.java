package io.quadflux.cobra.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import io.quadflux.cobra.network.Senses;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.Reader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of COBRApy, BiGG, COBRAme and coralME, which differ only in what they add. */
public final class JsonReader {
  /** What COBRApy assumes where a reaction has no upper bound. */
  private static final Amount DEFAULT_UPPER = Amount.of(1000);

  private static final char LAST_ASCII = 127;

  /** A reaction whose metabolites may be declared later in the file. */
  private static final class Reaction {
    int line;
    String id = "";
    String name = "";
    String rule = "";
    Role role = Role.REACTION;
    @Nullable Amount lower;
    @Nullable Amount upper;
    Amount cost = Amount.ZERO;
    final List<String> metabolites = new ArrayList<>();
    final List<Amount> coefficients = new ArrayList<>();
  }

  private final JsonCursor json;
  private final NetworkBuilder network;
  private final Map<String, Integer> rows = new HashMap<>();
  private final List<Reaction> reactions = new ArrayList<>();
  private int rowCount;
  private boolean hasReactions;
  private @Nullable String growthKey;

  private JsonReader(JsonCursor json, NetworkBuilder network) {
    this.json = json;
    this.network = network;
  }

  /** Adds the model in a text to a builder, or throws {@link FormatException}. */
  public static void read(Reader text, NetworkBuilder network) throws IOException {
    try (JsonCursor json = new JsonCursor(text)) {
      try {
        new JsonReader(json, network).readModel();
      } catch (JsonProcessingException e) {
        throw json.explain(e);
      }
    }
  }

  private void readModel() throws IOException {
    json.next();
    json.expect(JsonToken.START_OBJECT, "a model");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "id" -> network.name(json.text(key));
        case "metabolites" -> json.forEachObject(key, this::readMetabolite);
        case "reactions" -> {
          hasReactions = true;
          json.forEachObject(key, this::readReaction);
        }
        case "genes" -> json.forEachObject(key, this::readGene);
        case "global_info" -> growthKey = json.member("growth_key");
        case "objective_direction", "objective_sense" -> network.sense(sense(json.text(key)));
        default -> skipUnlessItConstrains(key);
      }
    }
    json.expectEnd();
    if (!hasReactions) {
      throw new FormatException("it has no \"reactions\", so it is no COBRA model");
    }
    json.checkSymbol(growthKey);
    addReactions();
  }

  private Sense sense(String text) {
    return Senses.parse(text)
        .orElseThrow(
            () -> json.problem("the objective's direction is '" + text + "', not max or min"));
  }

  /** Other tools keep further constraints under keys of their own, which must not vanish. */
  private void skipUnlessItConstrains(String key) throws IOException {
    String lower = key.toLowerCase(Locale.ROOT);
    if (lower.contains("constraint")
        || lower.contains("coupling")
        || lower.startsWith("objective")
        || lower.endsWith("bound")) {
      int line = json.line();
      if (!json.skipIfEmpty()) {
        throw new FormatException(line, "\"" + key + "\" may change the LP and is not supported");
      }
    } else {
      json.skip();
    }
  }

  private void readMetabolite() throws IOException {
    int line = json.line();
    String id = "";
    String name = "";
    String compartment = "";
    String sense = "E";
    Amount side = Amount.ZERO;
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "id" -> id = json.text(key);
        case "name" -> name = json.label();
        case "compartment" -> compartment = json.label();
        case "_bound" -> side = json.amount(key);
        case "_constraint_sense" -> sense = json.text(key);
        default -> skipUnlessItConstrains(key);
      }
    }
    if (id.isEmpty()) {
      throw new FormatException(line, "a metabolite has no id");
    }
    network.atLine(line);
    int row = network.addMetabolite(id, name, sense, side);
    network.place(row, compartment);
    rows.putIfAbsent(canonical(id), row);
    rowCount++;
  }

  private void readGene() throws IOException {
    String id = "";
    String name = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "id" -> id = json.label();
        case "name" -> name = json.label();
        default -> json.skip();
      }
    }
    network.genes().add(id, name);
  }

  private void readReaction() throws IOException {
    Reaction reaction = new Reaction();
    reaction.line = json.line();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "id" -> reaction.id = json.text(key);
        case "name" -> reaction.name = json.label();
        case "gene_reaction_rule" -> reaction.rule = json.label();
        case "lower_bound" -> reaction.lower = json.amount(key);
        case "upper_bound" -> reaction.upper = json.amount(key);
        case "objective_coefficient" -> reaction.cost = json.amount(key);
        case "metabolites" -> readStoichiometry(reaction);
        case "annotation" -> reaction.role = Role.ofOntologyTerm(json.member("sbo"));
        case "variable_kind" -> requireContinuous(json.text(key));
        default -> skipUnlessItConstrains(key);
      }
    }
    if (reaction.id.isEmpty()) {
      throw new FormatException(reaction.line, "a reaction has no id");
    }
    reactions.add(reaction);
  }

  private void requireContinuous(String kind) {
    if (!kind.equalsIgnoreCase("continuous")) {
      throw json.problem("variable_kind '" + kind + "' is not supported: an LP is continuous");
    }
  }

  private void readStoichiometry(Reaction reaction) throws IOException {
    json.expect(JsonToken.START_OBJECT, "a reaction's \"metabolites\"");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      reaction.metabolites.add(key);
      reaction.coefficients.add(json.amount(key));
    }
  }

  /** An accent may be typed with its letter or after it, and the two look the same. */
  private static String canonical(String id) {
    for (int k = 0; k < id.length(); k++) {
      if (id.charAt(k) > LAST_ASCII) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
      }
    }
    return id;
  }

  private void addReactions() {
    List<String> unbounded = new ArrayList<>();
    int[] lastColumn = new int[rowCount];
    Arrays.fill(lastColumn, -1);
    for (Reaction reaction : reactions) {
      if (reaction.lower == null || reaction.upper == null) {
        unbounded.add(reaction.id);
      }
      network.atLine(reaction.line);
      int column =
          network.addReaction(
              reaction.id,
              reaction.name,
              reaction.role,
              reaction.lower == null ? Amount.ZERO : reaction.lower,
              reaction.upper == null ? DEFAULT_UPPER : reaction.upper,
              reaction.cost);
      network.genes().rule(column, reaction.rule);
      for (int k = 0; k < reaction.metabolites.size(); k++) {
        String metabolite = reaction.metabolites.get(k);
        Integer row = rows.get(canonical(metabolite));
        if (row == null || lastColumn[row] == column) {
          String fault = row == null ? ", which is not among the metabolites" : " twice";
          throw new FormatException(
              reaction.line, "reaction " + reaction.id + " uses " + metabolite + fault);
        }
        lastColumn[row] = column;
        network.addEntry(row, column, reaction.coefficients.get(k));
      }
    }
    if (!unbounded.isEmpty()) {
      network.warn("missing bounds are 0 and 1000, as in COBRApy, for " + Lists.abridge(unbounded));
    }
  }
}
