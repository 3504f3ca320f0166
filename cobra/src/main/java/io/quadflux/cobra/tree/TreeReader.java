package io.quadflux.cobra.tree;

import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Senses;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.util.Map;

/**
 * Walks the tree of COBRApy, BiGG, COBRAme, coralME, ECMpy, RAVEN or GECKO, which differ only in
 * what they add.
 */
public final class TreeReader {
  private final Cursor at;
  private final TreeModel model = new TreeModel();

  private TreeReader(Cursor at) {
    this.at = at;
  }

  /** Reads the model at a cursor, or throws {@link FormatException}. */
  public static TreeModel read(Cursor at) throws IOException {
    return new TreeReader(at).readModel();
  }

  private TreeModel readModel() throws IOException {
    at.expect(Cursor.Shape.OBJECT, "a model");
    for (String key = at.nextKey(); key != null; key = at.nextKey()) {
      model.keys.add(key);
      switch (key) {
        case "id" -> model.id = at.text(key);
        case "metabolites" -> at.forEachObject(key, this::readMetabolite);
        case "reactions" ->
            at.forEachObject(key, () -> model.reactions.add(new TreeReaction(at, model.amounts)));
        case "genes" -> readGenes();
        case "compartments" -> model.compartments.putAll(at.labels());
        case "objective_direction", "objective_sense" -> model.sense = sense(at.text(key));
        default -> readExtension(key);
      }
    }
    if (!model.keys.contains("reactions")) {
      throw new FormatException("it has no \"reactions\", so it is no COBRA model");
    }
    return model;
  }

  private void readExtension(String key) throws IOException {
    switch (key) {
      case "global_info" -> model.globalInfo = GlobalInfo.read(at);
      case "enzyme_constraint" -> model.pool = EnzymePool.read(at, model.amounts);
      case "metaData" -> readMetadata();
      case "gecko_light" -> model.gecko.readLight(at.label());
      case "ec-rxns" -> model.gecko.readKinetics(at);
      case "ec-enzymes" -> model.gecko.readEnzymes(at);
      default -> at.skipUnlessItConstrains(key);
    }
  }

  private void readMetadata() throws IOException {
    Map<String, String> labels = at.labels();
    if (model.id.isEmpty()) {
      model.id = labels.getOrDefault("id", labels.getOrDefault("short_name", ""));
    }
    model.gecko.readLight(labels.getOrDefault("geckoLight", ""));
  }

  private Sense sense(String text) {
    return Senses.parse(text)
        .orElseThrow(
            () -> at.problem("the objective's direction is '" + text + "', not max or min"));
  }

  private void readMetabolite() throws IOException {
    int line = at.line();
    String id = "";
    String name = "";
    String compartment = "";
    String sense = "E";
    Amounts.Slot side = new Amounts.Slot(Amount.ZERO);
    for (String key = at.nextKey(); key != null; key = at.nextKey()) {
      switch (key) {
        case "id" -> id = TreeReaction.onlyId(at, id);
        case "name" -> name = at.label();
        case "compartment" -> compartment = at.label();
        case "_bound" -> side = model.amounts.read(at, key);
        case "_constraint_sense" -> sense = at.text(key);
        default -> at.skipUnlessItConstrains(key);
      }
    }
    if (id.isEmpty()) {
      throw new FormatException(line, "a metabolite has no id");
    }
    model.metabolites.add(new TreeModel.Metabolite(line, id, name, compartment, sense, side));
  }

  /** The LP needs no genes, so nothing about them is a fault. */
  private void readGenes() throws IOException {
    for (boolean more = at.firstItem(); more; more = at.nextItem()) {
      Map<String, String> gene = at.isScalar() ? Map.of("id", at.label()) : at.labels();
      model.genes.putIfAbsent(gene.getOrDefault("id", ""), gene.getOrDefault("name", ""));
    }
  }
}
