package io.quadflux.cobra.network;

import io.quadflux.model.LinearProgram;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Hands out each name once: its second occurrence becomes {@code NAME~2}, and so on. */
public final class UniqueNames {
  private final Map<String, Integer> occurrences = new HashMap<>();

  /** Starts with the names of a program's columns taken. */
  public static UniqueNames ofColumns(LinearProgram program) {
    return taking(program.columnCount(), program::columnName);
  }

  /** Starts with the names of a program's rows taken. */
  public static UniqueNames ofRows(LinearProgram program) {
    return taking(program.rowCount(), program::rowName);
  }

  private static UniqueNames taking(int count, IntFunction<String> name) {
    UniqueNames names = new UniqueNames();
    for (int k = 0; k < count; k++) {
      names.claim(name.apply(k));
    }
    return names;
  }

  /** Returns the name, with a suffix if it was handed out before. */
  public String claim(String name) {
    String unique = name;
    while (occurrences.putIfAbsent(unique, 1) != null) {
      unique = name + "~" + occurrences.merge(name, 1, Integer::sum);
    }
    return unique;
  }
}
