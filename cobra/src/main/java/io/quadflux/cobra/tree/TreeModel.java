package io.quadflux.cobra.tree;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.model.Sense;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of a tree that make its network, and how they do. */
public final class TreeModel {
  private static final char LAST_ASCII = 127;

  /** The types of reaction whose stoichiometry coralME takes from the file and never rebuilds. */
  private static final Set<String> STATED_TYPES =
      Set.of("", "SummaryVariable", "GenericFormationReaction", "MEReaction", "BoundaryReaction");

  record Metabolite(
      int line, String id, String name, String compartment, String sense, Amounts.Slot side) {}

  final Amounts amounts = new Amounts();
  final List<Metabolite> metabolites = new ArrayList<>();
  final List<TreeReaction> reactions = new ArrayList<>();
  final Map<String, String> genes = new LinkedHashMap<>();
  final Map<String, String> compartments = new LinkedHashMap<>();
  final GeckoSections gecko = new GeckoSections();
  String id = "";
  Sense sense = Sense.MAXIMIZE;
  GlobalInfo globalInfo = GlobalInfo.NONE;
  @Nullable EnzymePool pool;

  /** The keys of the model's object, in order. */
  final List<String> keys = new ArrayList<>();

  private final Map<String, Integer> rows = new HashMap<>();

  TreeModel() {}

  /** Returns whether the reactions come last, with no list of genes before them. */
  public boolean stopsAtReactions() {
    return keys.indexOf("reactions") == keys.size() - 1 && !keys.contains("genes");
  }

  /** Adds the model to an empty builder, or throws {@link FormatException}. */
  public void addTo(NetworkBuilder network) {
    requireStoichiometry(network);
    amounts.resolve(globalInfo.growthKey(), globalInfo.parameters());
    network.name(id);
    network.sense(sense);
    compartments.forEach(network::addCompartment);
    globalInfo.compartments().forEach(network::addCompartment);
    genes.forEach(network.genes()::add);
    addMetabolites(network);
    addReactions(network);
    if (pool != null) {
      pool.addTo(network, reactions);
    }
    gecko.addTo(network, reactions);
  }

  /**
   * Some versions of coralME save no stoichiometry for the reactions that they can rebuild. A full
   * file may still hold a few empty reactions, so it takes half of them to tell.
   */
  private void requireStoichiometry(NetworkBuilder network) {
    List<TreeReaction> rebuilt =
        reactions.stream().filter(reaction -> !STATED_TYPES.contains(reaction.type)).toList();
    List<TreeReaction> empty = rebuilt.stream().filter(r -> r.metabolites.isEmpty()).toList();
    if (empty.isEmpty()) {
      return;
    }
    String ids = Lists.abridge(empty.stream().map(reaction -> reaction.id).toList());
    if (2 * empty.size() >= rebuilt.size()) {
      throw new FormatException(
          empty.get(0).line,
          "coralME left out the stoichiometry of "
              + ids
              + ", to rebuild it from process_data; for a full file, open this one with"
              + " load_json_me_model in a recent coralME and save it with save_json_me_model");
    }
    network.warn("reactions that coralME would rebuild have no metabolites here: " + ids);
  }

  private void addMetabolites(NetworkBuilder network) {
    for (Metabolite one : metabolites) {
      network.atLine(one.line);
      int row = network.addMetabolite(one.id, one.name, one.sense, one.side.get());
      network.place(row, one.compartment);
      rows.putIfAbsent(canonical(one.id), row);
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

  private void addReactions(NetworkBuilder network) {
    List<String> unbounded = new ArrayList<>();
    int[] lastColumn = new int[metabolites.size()];
    Arrays.fill(lastColumn, -1);
    for (TreeReaction reaction : reactions) {
      if (reaction.lacksABound()) {
        unbounded.add(reaction.id);
      }
      network.atLine(reaction.line);
      int column =
          network.addReaction(
              reaction.id,
              reaction.name,
              reaction.role,
              reaction.lower(),
              reaction.upper(),
              reaction.cost());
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
        network.addEntry(row, column, reaction.coefficients.get(k).get());
      }
    }
    if (!unbounded.isEmpty()) {
      network.warn("missing bounds are 0 and 1000, as in COBRApy, for " + Lists.abridge(unbounded));
    }
  }
}
