package io.quadflux.cobra.sbml;

import io.quadflux.cobra.network.Amount;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a model's parameters and named stoichiometries, after rules and assignments. */
final class Symbols {
  /** Stops both a circular definition and a chain that would exhaust the stack. */
  private static final int MAX_DEPTH = 20;

  private final Map<String, MathNode> declared = new HashMap<>();
  private final Map<String, MathNode> assigned = new HashMap<>();
  private final Map<String, String> unusable = new HashMap<>();
  private final Map<String, Amount> known = new HashMap<>();
  private int depth;

  void declare(String id, MathNode value) {
    MathNode earlier = declared.putIfAbsent(id, value);
    if (earlier != null && !earlier.text().equals(value.text())) {
      unusable.put(id, "which is declared twice with different values");
    }
  }

  /** Returns a value that, if its element has an id, a rule or an assignment may override. */
  MathNode overridable(@Nullable String id, MathNode value) {
    return id != null && declared.putIfAbsent(id, value) == null
        ? MathNode.reference(value.line(), id)
        : value;
  }

  /** Records an initial assignment or assignment rule, which overrides a declared value. */
  void assign(String id, MathNode formula) {
    assigned.put(id, formula);
  }

  /** Records that an element changes a symbol over time, so that no single LP can use it. */
  void changes(String id, String element) {
    unusable.put(id, "which a <" + element + "> changes over time");
  }

  /** Returns whether a rule or an assignment overrides a value from {@link #overridable}. */
  boolean isAssigned(MathNode value) {
    return assigned.containsKey(value.text());
  }

  Amount evaluate(MathNode formula) {
    return formula.evaluate(this::valueOf);
  }

  private Amount valueOf(MathNode reference) {
    String id = reference.text();
    Amount value = known.get(id);
    if (value != null) {
      return value;
    }
    if (unusable.containsKey(id)) {
      throw reference.problem("the LP depends on " + id + ", " + unusable.get(id));
    }
    MathNode definition = assigned.containsKey(id) ? assigned.get(id) : declared.get(id);
    if (definition == null) {
      throw reference.problem(id + " is not a parameter with a value");
    }
    if (++depth > MAX_DEPTH) {
      throw reference.problem(
          id + " is defined through itself, or through more than " + MAX_DEPTH + " others");
    }
    value = evaluate(definition);
    depth--;
    known.put(id, value);
    return value;
  }
}
