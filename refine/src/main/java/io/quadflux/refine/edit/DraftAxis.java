package io.quadflux.refine.edit;

import io.quadflux.arith.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a {@link Draft}, or its columns: their names and bounds, and where they came from.
 */
public final class DraftAxis {
  /** The origin of a row or column that the last built program lacks. */
  static final int NEW = -1;

  private final String kind;
  private final List<String> names = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private @Nullable Rational[] lower = new Rational[0];
  private @Nullable Rational[] upper = new Rational[0];
  private int[] origins = new int[0];
  private boolean boundsChanged;

  DraftAxis(String kind) {
    this.kind = kind;
  }

  /** The number of rows or columns. */
  public int size() {
    return names.size();
  }

  int add(String name, @Nullable Rational low, @Nullable Rational high) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a " + kind + " needs a name");
    }
    if (!taken.add(name)) {
      throw new IllegalArgumentException("there is already a " + kind + " named '" + name + "'");
    }
    int k = size();
    if (k == origins.length) {
      lower = Arrays.copyOf(lower, 2 * k + 1);
      upper = Arrays.copyOf(upper, 2 * k + 1);
      origins = Arrays.copyOf(origins, 2 * k + 1);
    }
    names.add(name);
    origins[k] = NEW;
    setBounds(k, low, high);
    return k;
  }

  /** Replaces the bounds of a row or column. */
  public void setBounds(int k, @Nullable Rational low, @Nullable Rational high) {
    lower[check(k)] = low;
    upper[k] = high;
    boundsChanged = true;
  }

  int check(int k) {
    if (k < 0 || k >= size()) {
      throw new IndexOutOfBoundsException("there is no " + kind + " " + k + " among " + size());
    }
    return k;
  }

  /** Deletes some, and returns the new index of each old one, or -1. */
  int[] delete(int... indices) {
    BitSet deleted = new BitSet();
    Arrays.stream(indices).forEach(k -> deleted.set(check(k)));
    int[] renumbered = new int[size()];
    int kept = 0;
    for (int k = 0; k < renumbered.length; k++) {
      if (deleted.get(k)) {
        taken.remove(names.get(k));
        renumbered[k] = -1;
      } else {
        names.set(kept, names.get(k));
        lower[kept] = lower[k];
        upper[kept] = upper[k];
        origins[kept] = origins[k];
        renumbered[k] = kept++;
      }
    }
    names.subList(kept, size()).clear();
    return renumbered;
  }

  boolean has(String name) {
    return taken.contains(name);
  }

  String name(int k) {
    return names.get(k);
  }

  @Nullable Rational[] lowerBounds() {
    return Arrays.copyOf(lower, size());
  }

  @Nullable Rational[] upperBounds() {
    return Arrays.copyOf(upper, size());
  }

  boolean boundsChanged() {
    return boundsChanged;
  }

  /** The index that a row or column had in the last built program, or {@link #NEW}. */
  int origin(int k) {
    return origins[Objects.checkIndex(k, size())];
  }

  /** Notes that a program has been built from this state. */
  void settle(boolean reshaped) {
    boundsChanged = false;
    if (reshaped) {
      Arrays.setAll(origins, k -> k);
    }
  }
}
