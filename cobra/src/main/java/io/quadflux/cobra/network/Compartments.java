package io.quadflux.cobra.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model's compartments.
 *
 * @param names a descriptive name, possibly empty, by each compartment's id, in the file's order
 * @param places the compartment of each row; it is unknown where empty, and beyond the list
 */
public record Compartments(Map<String, String> names, List<String> places) {
  /** The compartments of a model that has none. */
  public static final Compartments NONE = new Compartments(Map.of(), List.of());

  /** Where a writer puts a row whose compartment is unknown: the cytosol, as COBRApy spells it. */
  private static final String DEFAULT = "c";

  /** Copies the collections, and adds each compartment that only a row names. */
  public Compartments {
    Map<String, String> all = new LinkedHashMap<>(names);
    places.forEach(id -> all.putIfAbsent(id, ""));
    all.remove("");
    names = Collections.unmodifiableMap(all);
    places = List.copyOf(places);
  }

  /** Returns the id of row i's compartment, or the empty text. */
  public String of(int i) {
    return i < places.size() ? places.get(i) : "";
  }

  /** Returns a copy in which each of some rows has a compartment, as SBML and COBRApy demand. */
  public Compartments completed(int rowCount) {
    List<String> all = new ArrayList<>(rowCount);
    for (int i = 0; i < rowCount; i++) {
      all.add(of(i).isEmpty() ? DEFAULT : of(i));
    }
    return new Compartments(names, all);
  }
}
