package io.quadflux.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The distinct names of the rows, or of the columns. Most solves never look one up. */
final class Names {
  private final String[] names;
  private volatile @Nullable Map<String, Integer> positions;

  /** Takes over the array. */
  Names(String[] names) {
    this.names = names;
  }

  int size() {
    return names.length;
  }

  String get(int position) {
    return names[position];
  }

  OptionalInt find(String name) {
    Map<String, Integer> known = positions;
    if (known == null) {
      known = new HashMap<>(2 * names.length);
      for (int k = 0; k < names.length; k++) {
        known.put(names[k], k);
      }
      positions = known;
    }
    Integer position = known.get(name);
    return position == null ? OptionalInt.empty() : OptionalInt.of(position);
  }

  boolean sameAs(Names other) {
    return Arrays.equals(names, other.names);
  }
}
