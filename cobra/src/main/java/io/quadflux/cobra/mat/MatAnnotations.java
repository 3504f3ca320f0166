package io.quadflux.cobra.mat;

import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a model's genes, gene rules and compartments. The LP does not depend on them, so a field
 * that does not fit is passed over.
 */
final class MatAnnotations {
  /** How the field {@code rules} names a gene: by its place among {@code genes}, from 1. */
  private static final Pattern NUMBERED_GENE = Pattern.compile("x\\s*\\(\\s*(\\d{1,9})\\s*\\)");

  /** The compartment in an id: the COBRA Toolbox's glc[e], SimPheny's glc(e) and BiGG's glc_e. */
  private static final List<Pattern> SUFFIXES =
      Stream.of("\\[([^\\[\\]]+)]$", "\\(([a-z][a-z0-9]?)\\)$", "_([a-z][a-z0-9]?)$")
          .map(Pattern::compile)
          .toList();

  private final MatFields fields;
  private final NetworkBuilder network;

  MatAnnotations(MatFields fields, NetworkBuilder network) {
    this.fields = fields;
    this.network = network;
  }

  /** Returns the COBRA Toolbox's spelling of a rule, given each gene's place. */
  static String numbered(GeneRule rule, Map<String, Integer> places) {
    return rule instanceof GeneRule.Flawed
        ? ""
        : rule.renamed(id -> "x(" + places.get(id) + ")").text(" & ", " | ");
  }

  /**
   * Reads the genes, and the rules of the reactions. A rule in words goes before one in numbers,
   * which go stale when genes are removed.
   */
  void readGenes(List<String> reactions) {
    int count = fields.length("genes");
    List<String> genes = fields.labels("genes", count);
    List<String> names =
        fields.labels(fields.has("geneNames") ? "geneNames" : "geneShortNames", count);
    for (int k = 0; k < count; k++) {
      network.genes().add(genes.get(k), names.get(k));
    }
    Set<String> declared = new HashSet<>(genes);
    List<String> inWords = rules("grRules", reactions.size());
    List<String> inNumbers = rules("rules", reactions.size());
    List<String> conflicts = new ArrayList<>();
    for (int j = 0; j < reactions.size(); j++) {
      GeneRule worded = GeneRule.parse(inWords.get(j), declared::contains);
      GeneRule numbered = resolve(inNumbers.get(j), genes);
      boolean hasWords = !worded.genes().isEmpty();
      boolean hasNumbers = !numbered.genes().isEmpty();
      if (hasWords && hasNumbers && !worded.genes().equals(numbered.genes())) {
        conflicts.add(reactions.get(j));
      }
      boolean takesNumbers = !hasWords && (hasNumbers || inWords.get(j).isEmpty());
      network.genes().rule(j, takesNumbers ? numbered : worded);
    }
    if (!conflicts.isEmpty()) {
      network.warn(
          "grRules is used, where rules names other genes for " + Lists.abridge(conflicts));
    }
  }

  private List<String> rules(String name, int count) {
    if (fields.has(name) && !(fields.isText(name) && fields.length(name) == count)) {
      network.warn(name + " is ignored, since it is no list of " + count + " texts");
    }
    return fields.labels(name, count);
  }

  private static GeneRule resolve(String text, List<String> genes) {
    GeneRule rule = GeneRule.parse(NUMBERED_GENE.matcher(text).replaceAll("x($1)"));
    Map<String, String> ids = new HashMap<>();
    for (String word : rule.genes()) {
      Matcher gene = NUMBERED_GENE.matcher(word);
      int place = gene.matches() ? Integer.parseInt(gene.group(1)) : 0;
      if (place < 1 || place > genes.size() || genes.get(place - 1).isEmpty()) {
        return new GeneRule.Flawed(text, word + " is not among the genes");
      }
      ids.put(word, genes.get(place - 1));
    }
    return rule.renamed(word -> ids.getOrDefault(word, word));
  }

  /** Declares the compartments, and returns each metabolite's, or the empty text. */
  List<String> readCompartments(List<String> metabolites) {
    int count = fields.length("comps");
    List<String> ids = fields.labels("comps", count);
    List<String> names = fields.labels("compNames", count);
    for (int k = 0; k < count; k++) {
      network.addCompartment(ids.get(k), names.get(k));
    }
    if (fields.length("metComps") != metabolites.size()) {
      return suffixes(metabolites);
    }
    if (fields.isText("metComps")) {
      return fields.labels("metComps", metabolites.size());
    }
    return Arrays.stream(fields.places("metComps", metabolites.size()))
        .mapToObj(place -> place >= 1 && place <= count ? ids.get(place - 1) : "")
        .toList();
  }

  /** An ending counts only if most ids have one of its kind: else it is part of a few names. */
  private static List<String> suffixes(List<String> metabolites) {
    for (Pattern suffix : SUFFIXES) {
      List<String> found =
          metabolites.stream()
              .map(suffix::matcher)
              .map(id -> id.find() ? id.group(1) : "")
              .toList();
      if (2 * Collections.frequency(found, "") < found.size()) {
        return found;
      }
    }
    return Collections.nCopies(metabolites.size(), "");
  }
}
