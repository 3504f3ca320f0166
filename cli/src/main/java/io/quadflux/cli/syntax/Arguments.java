package io.quadflux.cli.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed command line. An option that the command does not accept counts as not given. */
public final class Arguments {
  private final Map<Option<?>, List<String>> words;

  /** Refuses a bad value here, before the command has done any work. */
  Arguments(Map<Option<?>, List<String>> words) {
    this.words = words;
    for (Option<?> option : words.keySet()) {
      all(option);
    }
  }

  public boolean has(Option<?> option) {
    return words.containsKey(option);
  }

  /** The value of an operand, of a required option, or of one that is known to be given. */
  public <T> T get(Option<T> option) {
    return all(option).get(0);
  }

  public <T> Optional<T> find(Option<T> option) {
    return has(option) ? Optional.of(get(option)) : Optional.empty();
  }

  public <T> List<T> all(Option<T> option) {
    List<T> values = new ArrayList<>();
    for (String word : words.getOrDefault(option, List.of())) {
      values.add(option.parse(word));
    }
    return values;
  }
}
