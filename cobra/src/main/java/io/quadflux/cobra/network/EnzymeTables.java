package io.quadflux.cobra.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The tables from which GECKO 3 derives an ecModel's enzyme constraints (Chen et al., Nat. Protoc.
 * 19:629, 2024). The constraints themselves are metabolites and reactions of the LP, so the tables
 * are only carried along, each value as it is spelled and empty where there is none.
 *
 * @param isLight whether reactions draw on the protein pool directly, not through their enzymes
 */
public record EnzymeTables(boolean isLight, List<Kinetics> kinetics, List<Enzyme> enzymes) {
  /** The tables of a model that is no ecModel. */
  public static final EnzymeTables NONE = new EnzymeTables(false, List.of(), List.of());

  /**
   * One way to catalyse a reaction.
   *
   * @param subunits the number of copies by each enzyme's id
   */
  public record Kinetics(
      String id,
      String kcat,
      String source,
      String notes,
      List<String> ecCodes,
      Map<String, String> subunits) {
    /** Copies the collections. */
    public Kinetics {
      ecCodes = List.copyOf(ecCodes);
      subunits = Collections.unmodifiableMap(new LinkedHashMap<>(subunits));
    }
  }

  /** One protein. */
  public record Enzyme(
      String gene, String id, String weight, String sequence, String concentration) {}

  /** Copies the lists. */
  public EnzymeTables {
    kinetics = List.copyOf(kinetics);
    enzymes = List.copyOf(enzymes);
  }

  /** Returns whether there is no table. */
  public boolean isEmpty() {
    return kinetics.isEmpty() && enzymes.isEmpty();
  }
}
