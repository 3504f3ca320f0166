package io.quadflux.model.text;

import io.quadflux.model.parts.AxisView;
import io.quadflux.model.streams.DecodingReader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives out names that a format can hold, no two alike. */
public final class Renaming {
  private final Set<String> taken = new HashSet<>();

  /** By wish, the last suffix given, so that many equal wishes take linear time. */
  private final Map<String, Integer> serials = new HashMap<>();

  /**
   * Returns the names of an axis under a rule. Those that the rule leaves alone stay as they are.
   */
  public static String[] apply(AxisView axis, UnaryOperator<String> rule) {
    String[] names = new String[axis.size()];
    BitSet changed = new BitSet();
    for (int k = 0; k < names.length; k++) {
      String name = axis.name(k);
      names[k] = rule.apply(name);
      changed.set(k, !names[k].equals(name));
    }
    Renaming renaming = new Renaming();
    for (int k = 0; k < names.length && !changed.isEmpty(); k++) {
      renaming.reserve(axis.name(k));
    }
    for (int k = changed.nextSetBit(0); k >= 0; k = changed.nextSetBit(k + 1)) {
      names[k] = renaming.unique(names[k]);
    }
    return names;
  }

  /** Returns the start of a name, with an underscore for each blank and each of some characters. */
  public static String replacing(String name, String forbidden, int maxLength) {
    char[] chars = name.substring(0, Math.min(name.length(), maxLength)).toCharArray();
    for (int k = 0; k < chars.length; k++) {
      char c = chars[k];
      boolean blank = Character.isSpaceChar(c) || c == DecodingReader.BYTE_ORDER_MARK;
      chars[k] = blank || Character.isISOControl(c) || forbidden.indexOf(c) >= 0 ? '_' : c;
    }
    return new String(chars);
  }

  /** Returns a name that none of these has. */
  public static String besides(String[] names, String wanted) {
    Renaming renaming = new Renaming();
    for (String name : names) {
      if (name.startsWith(wanted)) {
        renaming.reserve(name);
      }
    }
    return renaming.unique(wanted);
  }

  public void reserve(String name) {
    taken.add(name);
  }

  /** Returns the wanted name or, if that is taken, the first of name~2, name~3 ... that is not. */
  public String unique(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      int serial = serials.getOrDefault(wanted, 1) + 1;
      serials.put(wanted, serial);
      name = wanted + "~" + serial;
    }
    return name;
  }
}
