package io.quadflux.cobra.genes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A model's genes and gene rules.
 *
 * @param names a descriptive name, possibly empty, by each gene's id, in the file's order; every
 *     gene of a rule is among them
 * @param rules the rule of each column; columns beyond the list have none
 */
public record Genes(Map<String, String> names, List<GeneRule> rules) {
  /** The genes of a model that has none. */
  public static final Genes NONE = new Genes(Map.of(), List.of());

  /** Copies the collections. */
  public Genes {
    names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    rules = List.copyOf(rules);
  }

  /** Returns the rule of column j. */
  public GeneRule rule(int j) {
    return j < rules.size() ? rules.get(j) : GeneRule.NONE;
  }

  /** Returns the columns that cannot run without some genes. */
  public List<Integer> columnsStoppedBy(Set<String> knockedOut) {
    return columns().filter(j -> !rules.get(j).holdsWithout(knockedOut)).boxed().toList();
  }

  /** Returns the columns whose rule could not be read. */
  public List<Integer> flawedColumns() {
    return columns().filter(j -> rules.get(j) instanceof GeneRule.Flawed).boxed().toList();
  }

  private IntStream columns() {
    return IntStream.range(0, rules.size());
  }
}
