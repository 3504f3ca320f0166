package io.quadflux.cobra.network;

import java.util.List;

/** Lists of ids inside messages. */
public final class Lists {
  private static final int SHOWN = 3;

  private Lists() {}

  /** Returns the first few items, and a count of the rest. */
  public static String abridge(List<String> items) {
    return items.size() <= SHOWN
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, SHOWN)) + " and " + (items.size() - SHOWN) + " more";
  }
}
