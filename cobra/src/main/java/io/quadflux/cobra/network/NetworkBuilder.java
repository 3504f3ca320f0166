package io.quadflux.cobra.network;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.genes.Genes;
import io.quadflux.cobra.genes.GenesBuilder;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a reader finds, and applies the rules that all formats share: repeated ids stay
 * apart, a model that states no sense is maximised, and an infinity must be a bound that binds
 * nothing. Metabolites come before other constraints.
 */
public final class NetworkBuilder {
  private final LinearProgram.Builder program = LinearProgram.builder("").sense(Sense.MAXIMIZE);
  private final Consumer<String> warnings;
  private final UniqueNames rowIds = new UniqueNames();
  private final UniqueNames columnIds = new UniqueNames();
  private final List<String> renamed = new ArrayList<>();
  private final List<String> metaboliteNames = new ArrayList<>();
  private final List<String> reactionIds = new ArrayList<>();
  private final List<String> reactionNames = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();
  private final List<GrowthTerms.Entry> growthEntries = new ArrayList<>();
  private final List<GrowthTerms.Bound> growthBounds = new ArrayList<>();
  private final List<QuadraticProgram.Term> quadratic = new ArrayList<>();
  private final GenesBuilder genes = new GenesBuilder();
  private final Map<String, String> compartmentNames = new LinkedHashMap<>();
  private final List<String> places = new ArrayList<>();
  private EnzymeTables enzymeTables = EnzymeTables.NONE;
  private String name;
  private int rowCount;
  private int line = FormatException.NO_LINE;
  private boolean hasObjective;

  /** Starts a model that has a name unless its file gives another. */
  public NetworkBuilder(String name, Consumer<String> warnings) {
    this.name = name;
    this.warnings = warnings;
  }

  /** Sets the model's name, unless the new one is blank. */
  public void name(String value) {
    name = value.isBlank() ? name : value;
  }

  /** Sets the direction of the objective. */
  public void sense(Sense sense) {
    program.sense(sense);
  }

  /** Sets the line that is blamed for faults in what is added next. */
  public void atLine(int value) {
    line = value;
  }

  /** Tells the user of something that was assumed. */
  public void warn(String message) {
    warnings.accept(message);
  }

  /** Adds a metabolite's balance as {@link #addConstraint} does, and returns its row. */
  public int addMetabolite(String id, String description, String sense, Amount side) {
    return addMetabolite(id, description, sense, side, side);
  }

  /** Adds a metabolite's balance with two sides, and returns its row. */
  public int addMetabolite(
      String id, String description, String sense, Amount lower, Amount upper) {
    metaboliteNames.add(description);
    places.add("");
    return addConstraint(id, sense, lower, upper);
  }

  /** Adds a row that is equal to (E), at most (L) or at least (G) a side, and returns its index. */
  public int addConstraint(String id, String sense, Amount side) {
    return addConstraint(id, sense, side, side);
  }

  /** Adds a row that keeps both of two sides (E), the upper (L) or the lower (G). */
  public int addConstraint(String id, String sense, Amount lower, Amount upper) {
    String letter = sense.strip().toUpperCase(Locale.ROOT);
    if (!List.of("E", "L", "G").contains(letter)) {
      throw new FormatException(line, "the sense of " + id + " is '" + sense + "', not E, L or G");
    }
    int row = rowCount++;
    return program.addRow(
        unique(id, rowIds),
        letter.equals("L") ? null : bound(id, true, row, false, lower),
        letter.equals("G") ? null : bound(id, true, row, true, upper));
  }

  /** Adds a column, and returns its index. */
  public int addReaction(
      String id, String description, Role role, Amount lower, Amount upper, Amount cost) {
    if (!(cost instanceof Amount.Finite weight)) {
      throw new FormatException(line, "the objective coefficient of " + id + " is no plain number");
    }
    hasObjective |= !weight.value().isZero();
    int column = roles.size();
    reactionIds.add(id);
    reactionNames.add(description);
    roles.add(role);
    return program.addColumn(
        unique(id, columnIds),
        weight.value(),
        bound(id, false, column, false, lower),
        bound(id, false, column, true, upper));
  }

  /** Adds an entry of the matrix. */
  public void addEntry(int row, int column, Amount value) {
    if (value instanceof Amount.Finite finite) {
      program.entry(row, column, finite.value());
    } else if (value instanceof Amount.Formula formula) {
      growthEntries.add(new GrowthTerms.Entry(row, column, formula.expression()));
    } else {
      throw new FormatException(line, reactionIds.get(column) + " has an infinite coefficient");
    }
  }

  /** Adds coefficient × v[first] × v[second] to the objective. */
  public void addQuadraticTerm(int first, int second, Rational coefficient) {
    hasObjective |= !coefficient.isZero();
    quadratic.add(new QuadraticProgram.Term(first, second, coefficient));
  }

  /** Returns the collector of genes and gene rules. */
  public GenesBuilder genes() {
    return genes;
  }

  /** Declares a compartment. Of two with one id the first counts. */
  public void addCompartment(String id, String description) {
    compartmentNames.putIfAbsent(id, description);
  }

  /** Puts the metabolite of a row in a compartment, which need not be declared. */
  public void place(int row, String compartment) {
    places.set(row, compartment);
  }

  /** Sets the tables of a GECKO model. */
  public void enzymeTables(EnzymeTables tables) {
    enzymeTables = tables;
  }

  /** Returns the model, after warning of what was odd about it as a whole. */
  public Network build() {
    if (roles.isEmpty()) {
      throw new FormatException("the model has no reactions");
    }
    if (!renamed.isEmpty()) {
      warn("repeated ids stay apart, as " + Lists.abridge(renamed));
    }
    if (!hasObjective) {
      warn("the model has no objective");
    }
    Network network =
        new Network(
            program.build().withName(name),
            new GrowthTerms(growthEntries, growthBounds),
            quadratic,
            metaboliteNames,
            reactionNames,
            roles,
            buildGenes(),
            new Compartments(compartmentNames, places),
            enzymeTables);
    return quadratic.isEmpty()
        ? network
        : network.withQuadratic(network.quadraticOn(network.fixed()).terms());
  }

  private Genes buildGenes() {
    Genes built = genes.build(roles.size());
    List<String> flaws = new ArrayList<>();
    for (int j = 0; j < roles.size(); j++) {
      if (built.rule(j) instanceof GeneRule.Flawed flaw) {
        flaws.add(reactionIds.get(j) + " (" + flaw.cause() + ")");
      }
    }
    if (!flaws.isEmpty()) {
      warn("knockouts will ignore the unreadable gene rules of " + Lists.abridge(flaws));
    }
    return built;
  }

  private String unique(String id, UniqueNames taken) {
    String unique = taken.claim(id);
    if (!unique.equals(id)) {
      renamed.add(unique);
    }
    return unique;
  }

  /** Returns the bound that the fixed LP gets: none, if it is infinite or a growth term. */
  private @Nullable Rational bound(
      String id, boolean isRow, int index, boolean isUpper, Amount amount) {
    if (amount instanceof Amount.Finite finite) {
      return finite.value();
    }
    if (amount instanceof Amount.Formula formula) {
      growthBounds.add(new GrowthTerms.Bound(isRow, index, isUpper, formula.expression()));
    } else if (amount.equals(isUpper ? Amount.MINUS_INFINITY : Amount.PLUS_INFINITY)) {
      throw new FormatException(
          line, id + (isUpper ? " has an upper bound of -inf" : " has a lower bound of +inf"));
    }
    return null;
  }
}
