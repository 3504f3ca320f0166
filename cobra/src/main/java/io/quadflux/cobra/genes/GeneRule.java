package io.quadflux.cobra.genes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Which genes a reaction needs: an immutable tree of "and" and "or" over gene ids. */
public sealed interface GeneRule {
  /** The rule of a reaction that needs no gene. */
  @SuppressWarnings("ClassInitializationDeadlock") // Only this line ever makes a None.
  GeneRule NONE = new None();

  /** How deep a rule may nest. Python, and so COBRApy, stops at the same depth. */
  int MAX_DEPTH = 200;

  /** No rule. */
  record None() implements GeneRule {}

  /** One gene. */
  record Gene(String id) implements GeneRule {}

  /** Two or more parts, of which a complex needs all and isozymes any. See {@link #join}. */
  record Group(Operator operator, List<GeneRule> parts) implements GeneRule {
    /** Copies the list. */
    public Group {
      parts = List.copyOf(parts);
    }
  }

  /** A text that is no rule, and the reason. No knockout stops its reaction. */
  record Flawed(String text, String cause) implements GeneRule {}

  /** How the parts of a group combine. */
  enum Operator {
    AND,
    OR
  }

  /** Reads a rule as {@link #parse(String, Predicate)} does, where no gene is declared. */
  static GeneRule parse(String text) {
    return parse(text, id -> false);
  }

  /**
   * Reads a rule, or returns a {@link Flawed} one. The operators are {@code and}, {@code or} (in
   * any letter case), {@code &}, {@code &&}, {@code |} and {@code ||}; "and" binds tighter. An id
   * may hold brackets, as MATLAB's {@code x(12)} does.
   *
   * @param isDeclared tells whether several words in a row are one gene's id
   */
  static GeneRule parse(String text, Predicate<String> isDeclared) {
    return text.isBlank() ? NONE : new GeneRuleParser(text.strip(), isDeclared).parse();
  }

  /**
   * Combines rules, so that no group has an empty part, a single part, or a part with its own
   * operator. A flawed part stands for the whole.
   */
  static GeneRule join(Operator operator, List<GeneRule> parts) {
    List<GeneRule> flat = new ArrayList<>(parts.size());
    for (GeneRule part : parts) {
      if (part instanceof Flawed) {
        return part;
      } else if (part instanceof Group group && group.operator == operator) {
        flat.addAll(group.parts);
      } else if (!(part instanceof None)) {
        flat.add(part);
      }
    }
    return flat.isEmpty() ? NONE : flat.size() == 1 ? flat.get(0) : new Group(operator, flat);
  }

  /** Returns whether the reaction can still run without some genes. */
  default boolean holdsWithout(Set<String> knockedOut) {
    if (this instanceof Group group) {
      return group.operator == Operator.AND
          ? group.parts.stream().allMatch(part -> part.holdsWithout(knockedOut))
          : group.parts.stream().anyMatch(part -> part.holdsWithout(knockedOut));
    }
    return !(this instanceof Gene gene && knockedOut.contains(gene.id));
  }

  /** Returns the ids in the order of their first use. A flawed rule has none. */
  default Set<String> genes() {
    Set<String> ids = new LinkedHashSet<>();
    forEachGene(ids::add);
    return ids;
  }

  /** Hands over each use of a gene, from left to right. */
  default void forEachGene(Consumer<String> action) {
    if (this instanceof Gene gene) {
      action.accept(gene.id);
    } else if (this instanceof Group group) {
      group.parts.forEach(part -> part.forEachGene(action));
    }
  }

  /** Returns the same tree over other ids. */
  default GeneRule renamed(UnaryOperator<String> newId) {
    if (this instanceof Group group) {
      return new Group(
          group.operator, group.parts.stream().map(part -> part.renamed(newId)).toList());
    }
    return this instanceof Gene gene ? new Gene(newId.apply(gene.id)) : this;
  }

  /** Returns the rule as COBRApy spells it, and a flawed one as its file did. */
  default String text() {
    return text(" and ", " or ");
  }

  /** Returns the rule with given operators, and each inner group in parentheses. */
  default String text(String and, String or) {
    if (this instanceof Group group) {
      return group.parts.stream()
          .map(part -> part instanceof Group ? "(" + part.text(and, or) + ")" : part.text(and, or))
          .collect(Collectors.joining(group.operator == Operator.AND ? and : or));
    }
    return this instanceof Gene gene ? gene.id : this instanceof Flawed flaw ? flaw.text : "";
  }
}
