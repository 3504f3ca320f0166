package io.quadflux.model.parts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The distinct names of the rows, or of the columns, end to end: most solves never use one. */
public final class Names {
  private final String joined;
  private final int[] starts;
  private volatile @Nullable Map<String, Integer> positions;

  /** Takes over the array. Name k is joined[starts[k], starts[k + 1]). */
  public Names(String joined, int[] starts) {
    this.joined = joined;
    this.starts = starts;
  }

  public static Names of(List<String> names) {
    int[] starts = new int[names.size() + 1];
    for (int k = 0; k < names.size(); k++) {
      starts[k + 1] = starts[k] + names.get(k).length();
    }
    return new Names(String.join("", names), starts);
  }

  public int size() {
    return starts.length - 1;
  }

  public String get(int position) {
    return joined.substring(starts[position], starts[position + 1]);
  }

  /** Returns these names but for a few, given by rising position. */
  public Names without(List<Integer> dropped) {
    StringBuilder kept = new StringBuilder(joined.length());
    int[] keptStarts = new int[starts.length - dropped.size()];
    int from = 0;
    for (int d = 0; d <= dropped.size(); d++) {
      int to = d < dropped.size() ? dropped.get(d) : size();
      int offset = kept.length() - starts[from];
      for (int k = from; k <= to; k++) {
        keptStarts[k - d] = starts[k] + offset;
      }
      kept.append(joined.substring(starts[from], starts[to]));
      from = to + 1;
    }
    return new Names(kept.toString(), keptStarts);
  }

  public OptionalInt find(String name) {
    Map<String, Integer> known = positions;
    if (known == null) {
      known = new HashMap<>(2 * size());
      for (int k = 0; k < size(); k++) {
        known.put(get(k), k);
      }
      positions = known;
    }
    Integer position = known.get(name);
    return position == null ? OptionalInt.empty() : OptionalInt.of(position);
  }

  public boolean sameAs(Names other) {
    return joined.equals(other.joined) && Arrays.equals(starts, other.starts);
  }
}
