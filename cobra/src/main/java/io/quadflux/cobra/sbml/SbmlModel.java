package io.quadflux.cobra.sbml;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.Sense;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of an SBML model that make its LP, and how they do. */
final class SbmlModel {
  private static final int NO_ROW = -1;

  record Species(String id, String name, String compartment, boolean isBoundary) {}

  record FluxBound(String reaction, boolean isLower, boolean isUpper, MathNode value) {}

  /** A term of an objective. A quadratic one has a second reaction, which may be the first. */
  record Term(String reaction, @Nullable String second, MathNode coefficient) {}

  record Objective(String id, Sense sense, List<Term> terms) {}

  final List<Species> species = new ArrayList<>();
  final List<SbmlReaction> reactions = new ArrayList<>();
  final List<FluxBound> fluxBounds = new ArrayList<>();
  final List<Objective> objectives = new ArrayList<>();
  final Symbols symbols = new Symbols();
  final Map<String, String> compartments = new LinkedHashMap<>();
  final SbmlGenes genes = new SbmlGenes();
  boolean hasDefaultStoichiometry;
  String id = "";
  @Nullable String activeObjective;

  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<String, SbmlReaction> reactionsById = new HashMap<>();
  private final List<String> withoutBounds = new ArrayList<>();
  private final List<String> withoutStoichiometry = new ArrayList<>();
  private final List<String> idleExchanges = new ArrayList<>();

  void addTo(NetworkBuilder network) {
    network.name(id);
    for (int j = 0; j < reactions.size(); j++) {
      SbmlReaction reaction = reactions.get(j);
      reaction.column = j;
      reactionsById.putIfAbsent(reaction.id, reaction);
    }
    attachFluxBounds();
    addSpecies(network);
    Map<SbmlReaction, Rational> costs = addObjective(network);
    for (SbmlReaction reaction : reactions) {
      addReaction(network, reaction, costs.getOrDefault(reaction, Rational.ZERO));
    }
    genes.addTo(network, reactions);
    warn(
        network,
        "missing bounds are infinite (or 0 below, where a reaction is not reversible) for ",
        withoutBounds);
    warn(
        network,
        "a missing stoichiometry, which has no default in level 3, is read as 1 in ",
        withoutStoichiometry);
    warn(
        network,
        "a boundary species has no balance, so its own exchange limits nothing: ",
        idleExchanges);
  }

  private void attachFluxBounds() {
    for (FluxBound bound : fluxBounds) {
      SbmlReaction reaction = reaction(bound.reaction(), bound.value());
      if (bound.isLower()) {
        reaction.lowers.add(bound.value());
      }
      if (bound.isUpper()) {
        reaction.uppers.add(bound.value());
      }
    }
  }

  private void addSpecies(NetworkBuilder network) {
    boolean isOldStyle =
        objectives.isEmpty()
            && reactions.stream().allMatch(r -> r.lowers.isEmpty() && r.uppers.isEmpty());
    Set<String> marked =
        isOldStyle ? BoundarySuffix.marked(species, compartments, reactions) : Set.of();
    List<String> assumed = new ArrayList<>();
    compartments.forEach(network::addCompartment);
    for (Species one : species) {
      String plain = SbmlIds.decode(one.id(), SbmlIds.SPECIES);
      int row = NO_ROW;
      if (marked.contains(one.id())) {
        assumed.add(plain);
      } else if (!one.isBoundary()) {
        row = network.addMetabolite(plain, one.name(), "E", Amount.ZERO);
        network.place(row, one.compartment());
      }
      rows.putIfAbsent(one.id(), row);
    }
    warn(
        network,
        "the suffix _b is taken to mark a boundary species, with no balance, in ",
        assumed);
  }

  private static void warn(NetworkBuilder network, String message, List<String> ids) {
    if (!ids.isEmpty()) {
      network.warn(message + Lists.abridge(ids));
    }
  }

  /** Sets the sense, adds the quadratic terms, and returns the costs. */
  private Map<SbmlReaction, Rational> addObjective(NetworkBuilder network) {
    Map<SbmlReaction, Rational> costs = new HashMap<>();
    if (objectives.isEmpty()) {
      for (SbmlReaction reaction : reactions) {
        if (reaction.legacyCost != null) {
          costs.put(reaction, finite(reaction.legacyCost));
        }
      }
    } else {
      Objective objective = chosenObjective();
      network.sense(objective.sense());
      for (Term term : objective.terms()) {
        MathNode coefficient = term.coefficient();
        SbmlReaction first = reaction(term.reaction(), coefficient);
        if (term.second() == null) {
          costs.merge(first, finite(coefficient), Rational::add);
        } else {
          SbmlReaction second = reaction(term.second(), coefficient);
          network.addQuadraticTerm(first.column, second.column, finite(coefficient));
        }
      }
    }
    return costs;
  }

  private Objective chosenObjective() {
    if (activeObjective == null && objectives.size() == 1) {
      return objectives.get(0);
    }
    return objectives.stream()
        .filter(objective -> objective.id().equals(activeObjective))
        .findFirst()
        .orElseThrow(
            () ->
                new FormatException(
                    "activeObjective must name one of "
                        + Lists.abridge(objectives.stream().map(Objective::id).toList())));
  }

  private void addReaction(NetworkBuilder network, SbmlReaction reaction, Rational cost) {
    String plain = SbmlIds.decode(reaction.id, SbmlIds.REACTION);
    Map<Integer, Rational> entries = stoichiometry(reaction);
    boolean leaves = entries.remove(NO_ROW) != null;
    boolean marked = reaction.role == Role.EXCHANGE && !entries.isEmpty();
    Role role = leaves && !marked ? Role.BOUNDARY : reaction.role;
    if (entries.isEmpty() && !reaction.participants.isEmpty()) {
      idleExchanges.add(plain);
    }
    if (!hasDefaultStoichiometry && reaction.participants.stream().anyMatch(this::isGuessed)) {
      withoutStoichiometry.add(plain);
    }
    Amount lower = tightest(reaction.lowers, reaction.legacyLower, 1);
    Amount upper = tightest(reaction.uppers, reaction.legacyUpper, -1);
    if (lower == null || upper == null) {
      withoutBounds.add(plain);
    }
    if (lower == null) {
      lower = reaction.reversible ? Amount.MINUS_INFINITY : Amount.ZERO;
    }
    if (upper == null) {
      upper = Amount.PLUS_INFINITY;
    }
    network.atLine(reaction.line);
    int column =
        network.addReaction(plain, reaction.name, role, lower, upper, new Amount.Finite(cost));
    entries.forEach((row, value) -> network.addEntry(row, column, new Amount.Finite(value)));
  }

  private boolean isGuessed(SbmlReaction.Participant participant) {
    return !participant.isStated()
        && !symbols.isAssigned(participant.stoichiometry())
        && rows.getOrDefault(participant.species(), NO_ROW) != NO_ROW;
  }

  /** A species may stand several times in a reaction, on either side; its net change counts. */
  private Map<Integer, Rational> stoichiometry(SbmlReaction reaction) {
    Map<Integer, Rational> entries = new LinkedHashMap<>();
    for (SbmlReaction.Participant participant : reaction.participants) {
      Integer row = rows.get(participant.species());
      if (row == null) {
        String use = "reaction " + reaction.id + " uses " + participant.species();
        throw participant.stoichiometry().problem(use + ", which is not among the species");
      }
      Rational value = finite(participant.stoichiometry());
      entries.merge(row, participant.isProduct() ? value : value.negate(), Rational::add);
    }
    return entries;
  }

  /** Returns the largest bound for an inward sign of 1 and the smallest for −1, or null if none. */
  private @Nullable Amount tightest(List<MathNode> bounds, @Nullable MathNode legacy, int inward) {
    Amount best = bounds.isEmpty() && legacy != null ? symbols.evaluate(legacy) : null;
    for (MathNode bound : bounds) {
      Amount value = symbols.evaluate(bound);
      if (best == null || inward * compare(value, best) > 0) {
        best = value;
      }
    }
    return best;
  }

  private static int compare(Amount first, Amount second) {
    if (first instanceof Amount.Finite a && second instanceof Amount.Finite b) {
      return a.value().compareTo(b.value());
    }
    return (first instanceof Amount.Infinite a ? a.sign() : 0)
        - (second instanceof Amount.Infinite b ? b.sign() : 0);
  }

  private Rational finite(MathNode formula) {
    if (symbols.evaluate(formula) instanceof Amount.Finite finite) {
      return finite.value();
    }
    throw formula.problem("a coefficient is infinite");
  }

  private SbmlReaction reaction(String wanted, MathNode user) {
    SbmlReaction reaction = reactionsById.get(wanted);
    if (reaction == null) {
      throw user.problem(wanted + " is not among the reactions");
    }
    return reaction;
  }
}
