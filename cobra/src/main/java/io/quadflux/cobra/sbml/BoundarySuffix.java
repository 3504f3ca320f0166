package io.quadflux.cobra.sbml;

import io.quadflux.cobra.sbml.SbmlModel.Species;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Before fbc, BiGG and the COBRA Toolbox marked a boundary species by the suffix {@code _b}, and
 * often by that alone. Other models use the suffix for a real compartment, such as blood.
 */
final class BoundarySuffix {
  private static final Pattern SAYS_NOTHING = Pattern.compile("(?i)(C_)?b?");
  private static final Pattern SAYS_OUTSIDE =
      Pattern.compile("(?i)bound|^ext|outside|exchange|environment|system|medium|unknown");

  private BoundarySuffix() {}

  /**
   * Returns the ids of the species that only their suffix marks as boundary. It does not mark one
   * that has its own exchange reaction, or that is in a real compartment.
   *
   * @param compartments the name of each compartment, by its id
   */
  static Set<String> marked(
      List<Species> species, Map<String, String> compartments, List<SbmlReaction> reactions) {
    Set<String> exchanged = exchanged(species, reactions);
    Set<String> shared = new HashSet<>();
    Set<String> supplied = new HashSet<>();
    for (Species one : species) {
      if (!hasSuffix(one) || one.isBoundary()) {
        shared.add(one.compartment());
      } else if (exchanged.contains(one.id())) {
        supplied.add(one.compartment());
      }
    }
    Set<String> marked = new HashSet<>();
    for (Species one : species) {
      String place = one.compartment();
      if (hasSuffix(one)
          && !one.isBoundary()
          && !exchanged.contains(one.id())
          && (shared.contains(place)
              || !isReal(place, compartments.getOrDefault(place, ""), supplied.contains(place)))) {
        marked.add(one.id());
      }
    }
    return marked;
  }

  /** Judges a compartment that holds only such species: by its name, or else by its exchanges. */
  private static boolean isReal(String id, String name, boolean hasExchanges) {
    String label = name.isEmpty() ? id : name;
    return SAYS_NOTHING.matcher(label).matches()
        ? hasExchanges
        : !SAYS_OUTSIDE.matcher(label).find();
  }

  private static boolean hasSuffix(Species species) {
    return SbmlIds.decode(species.id(), SbmlIds.SPECIES).endsWith("_b");
  }

  /** Returns the species that stand alone in a reaction, declared boundary species aside. */
  private static Set<String> exchanged(List<Species> species, List<SbmlReaction> reactions) {
    Set<String> boundary =
        species.stream().filter(Species::isBoundary).map(Species::id).collect(Collectors.toSet());
    Set<String> exchanged = new HashSet<>();
    for (SbmlReaction reaction : reactions) {
      List<String> inner =
          reaction.participants.stream()
              .map(SbmlReaction.Participant::species)
              .filter(id -> !boundary.contains(id))
              .toList();
      if (inner.size() == 1) {
        exchanged.add(inner.get(0));
      }
    }
    return exchanged;
  }
}
