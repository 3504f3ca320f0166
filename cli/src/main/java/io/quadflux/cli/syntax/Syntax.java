package io.quadflux.cli.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * What a command accepts.
 *
 * @param description a paragraph for its help
 * @param options operands and options, in the order that the help lists them
 * @param examples command lines, without the leading {@code quadflux}
 */
public record Syntax(String description, List<Option<?>> options, List<String> examples) {
  public static Syntax of(String description) {
    return new Syntax(description, List.of(), List.of());
  }

  public Syntax with(Option<?>... more) {
    return with(List.of(more));
  }

  public Syntax with(List<Option<?>> more) {
    List<Option<?>> all = new ArrayList<>(options);
    all.addAll(more);
    return new Syntax(description, all, examples);
  }

  public Syntax withExamples(String... lines) {
    return new Syntax(description, options, List.of(lines));
  }
}
