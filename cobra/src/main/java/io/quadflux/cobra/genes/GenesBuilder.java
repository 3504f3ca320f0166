package io.quadflux.cobra.genes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects genes and rules in any order. A gene that only a rule names is a gene too. */
public final class GenesBuilder {
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<Integer, GeneRule> trees = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  /** Declares a gene. Of two with one id the first counts, and a blank id is no gene. */
  public void add(String id, String name) {
    if (!id.isBlank()) {
      names.putIfAbsent(id, name);
    }
  }

  /** Sets the rule of a column. */
  public void rule(int column, GeneRule rule) {
    trees.put(column, rule);
  }

  /** Sets the rule of a column, unless it is given as a tree too. */
  public void rule(int column, String text) {
    if (!text.isEmpty()) {
      texts.put(column, text);
    }
  }

  /** Returns the genes, with a rule for each of some columns. */
  public Genes build(int columnCount) {
    Map<String, String> all = new LinkedHashMap<>(names);
    Map<String, GeneRule> parsed = new HashMap<>();
    List<GeneRule> rules = new ArrayList<>(columnCount);
    for (int j = 0; j < columnCount; j++) {
      GeneRule rule = trees.get(j);
      if (rule == null) {
        rule =
            parsed.computeIfAbsent(
                texts.getOrDefault(j, ""), text -> GeneRule.parse(text, names::containsKey));
      }
      rule.forEachGene(id -> all.putIfAbsent(id, ""));
      rules.add(rule);
    }
    return new Genes(all, rules);
  }
}
