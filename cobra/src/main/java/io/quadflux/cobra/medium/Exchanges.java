package io.quadflux.cobra.medium;

import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.LinearProgram;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The reactions that trade with the medium, told as COBRApy tells them: those that the file calls
 * exchanges, and those of one metabolite, outside the cell, whose ids do not speak against it. What
 * depends on the growth rate is a demand of the cell, and no exchange.
 */
public final class Exchanges {
  private static final int NONE = -1;

  private static final Pattern OTHER_KIND =
      Pattern.compile("DM_|SK_|SN_|demand|sink|biosynthesis|transcription|replication");

  private static final Pattern OUTSIDE =
      Pattern.compile(
          "e0?|C_e|out|external( medium)?|extracellular( space)?|extra[- ]?organism",
          Pattern.CASE_INSENSITIVE);

  private final Network network;
  private final LinearProgram program;
  private final BitSet exchanges = new BitSet();

  /** Finds a model's exchanges. */
  public Exchanges(Network network) {
    this.network = network;
    this.program = network.fixed();
    BitSet growing = new BitSet();
    network.growth().entries().forEach(entry -> growing.set(entry.column()));
    network.growth().bounds().stream()
        .filter(bound -> !bound.isRow())
        .forEach(bound -> growing.set(bound.index()));
    Map<String, List<Integer>> byCompartment = new LinkedHashMap<>();
    for (int j = 0; j < program.columnCount(); j++) {
      Role role = network.role(j);
      int row = onlyMetabolite(j);
      exchanges.set(j, role == Role.EXCHANGE && !growing.get(j));
      if (row != NONE && !growing.get(j) && role != Role.AUXILIARY && role != Role.BIOMASS) {
        byCompartment
            .computeIfAbsent(network.compartments().of(row), id -> new ArrayList<>())
            .add(j);
      }
    }
    outermost(byCompartment).stream()
        .filter(j -> !OTHER_KIND.matcher(program.columnName(j)).find())
        .forEach(exchanges::set);
  }

  /** Returns whether column j is an exchange. */
  public boolean has(int j) {
    return exchanges.get(j);
  }

  /** Returns whether uptake is a negative flux, as it is wherever a reaction has a reactant. */
  public boolean takesUpBackward(int j) {
    return metaboliteEntries(j).anyMatch(k -> program.entryValue(k).signum() < 0);
  }

  /** The outside is the compartment that is so called, or else has the most such reactions. */
  private List<Integer> outermost(Map<String, List<Integer>> byCompartment) {
    return byCompartment.entrySet().stream()
        .max(
            Comparator.comparing(
                    (Map.Entry<String, List<Integer>> each) -> soundsOutside(each.getKey()))
                .thenComparing(each -> each.getValue().size()))
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }

  private boolean soundsOutside(String compartment) {
    String name = network.compartments().names().getOrDefault(compartment, "");
    return OUTSIDE.matcher(compartment).matches() || OUTSIDE.matcher(name).matches();
  }

  private int onlyMetabolite(int j) {
    int[] entries = metaboliteEntries(j).limit(2).toArray();
    return entries.length == 1 ? program.entryRow(entries[0]) : NONE;
  }

  private IntStream metaboliteEntries(int j) {
    return IntStream.range(program.columnStart(j), program.columnStart(j + 1))
        .filter(k -> network.isMetabolite(program.entryRow(k)));
  }
}
