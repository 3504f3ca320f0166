package io.quadflux.experiments.config;

import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/** From a config file to its text, and from that to its tree. */
final class YamlText {
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final int DEEPEST = 20;
  private static final List<Integer> TAB_WIDTHS = List.of(2, 4, 8);

  private YamlText() {}

  static String read(Path file) throws InputException {
    StringBuilder text = new StringBuilder();
    try (Reader in = InputFiles.openText(file)) {
      char[] buffer = new char[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
          throw new InputException(
              file, "a config may have at most " + MOST_CHARACTERS + " characters");
        }
      }
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
    return text.toString();
  }

  /** The root of a file's tree. Nothing is constructed from it, so tags do nothing. */
  static Value parse(Path file, String text) throws InputException {
    Node root;
    try {
      root = compose(text);
    } catch (MarkedYAMLException e) {
      root = withoutTabs(text).orElseThrow(() -> fault(file, e));
    } catch (YAMLException e) {
      throw new InputException(file, "this is not YAML: " + e.getMessage());
    }
    if (root == null) {
      throw new InputException(file, "is empty; a config needs models and entrants");
    }
    return new Value(file, "", root);
  }

  private static @Nullable Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST);
    options.setMergeOnCompose(true);
    options.setMaxAliasesForCollections(1000);
    return new Yaml(options).compose(new StringReader(text));
  }

  private static InputException fault(Path file, MarkedYAMLException e) {
    int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
    String hint =
        String.valueOf(e.getContext()).contains("alias") ? "; quote a glob that starts with *" : "";
    return new InputException(file, line, "this is not YAML: " + e.getProblem() + hint);
  }

  /** YAML forbids tabs, yet editors write them. They pass if the usual widths give one reading. */
  private static Optional<Node> withoutTabs(String text) {
    Map<List<String>, Node> readings = new HashMap<>();
    for (int width : TAB_WIDTHS) {
      String spaced = expand(text, width);
      tree(spaced).ifPresent(root -> readings.put(events(spaced), root));
    }
    return readings.size() == 1 ? readings.values().stream().findFirst() : Optional.empty();
  }

  private static Optional<Node> tree(String text) {
    try {
      return Optional.ofNullable(compose(text));
    } catch (YAMLException notYaml) {
      return Optional.empty();
    }
  }

  /** What a text says, apart from its layout. */
  private static List<String> events(String text) {
    List<String> events = new ArrayList<>();
    new Yaml().parse(new StringReader(text)).forEach(event -> events.add(event.toString()));
    return events;
  }

  /** A tab that indents goes to the next stop. Any other is one space. */
  private static String expand(String text, int width) {
    StringBuilder spaced = new StringBuilder();
    int lineStart = 0;
    boolean indenting = true;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c == '\t') {
        spaced.append(" ".repeat(indenting ? width - (spaced.length() - lineStart) % width : 1));
      } else if (c == '\n' || c == '\r') {
        lineStart = spaced.append(c).length();
        indenting = true;
      } else {
        spaced.append(c);
        indenting &= c == ' ' || c == '-';
      }
    }
    return spaced.toString();
  }
}
