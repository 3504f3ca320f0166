package io.quadflux.cobra.network;

import org.jspecify.annotations.Nullable;

/**
 * What a file says a column is, as far as that decides whether it must conserve mass, or feeds the
 * cell.
 */
public enum Role {
  /** The file says nothing. */
  REACTION,
  /** An exchange with the medium. */
  EXCHANGE,
  /** A demand or sink, or a reaction that touches a boundary species. */
  BOUNDARY,
  /** A growth reaction. */
  BIOMASS,
  /** A variable that is no reaction. */
  AUXILIARY;

  /** Returns the role that a term of the Systems Biology Ontology, if any, gives a reaction. */
  public static Role ofOntologyTerm(@Nullable String term) {
    return switch (term == null ? "" : term) {
      case "SBO:0000627" -> EXCHANGE;
      case "SBO:0000628", "SBO:0000632" -> BOUNDARY;
      case "SBO:0000629" -> BIOMASS;
      default -> REACTION;
    };
  }
}
