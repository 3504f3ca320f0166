package io.quadflux.model.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The warnings about one file: the first of each kind, and how many more there were. */
public final class Warnings {
  private final Path file;
  private final Map<String, String> first = new LinkedHashMap<>();
  private final Map<String, Integer> more = new LinkedHashMap<>();

  public Warnings(Path file) {
    this.file = file;
  }

  /** Notes that a subject, such as a row, has a fault. Equal predicates are one kind. */
  public void add(long line, String subject, String predicate) {
    if (first.containsKey(predicate)) {
      more.put(predicate, more.getOrDefault(predicate, 0) + 1);
    } else {
      first.put(predicate, Messages.locate(file, line, subject + " " + predicate));
    }
  }

  public void sendTo(Consumer<String> listener) {
    for (Map.Entry<String, String> warning : first.entrySet()) {
      Integer others = more.get(warning.getKey());
      listener.accept(
          warning.getValue() + (others == null ? "" : " (" + others + " more like it)"));
    }
  }
}
