package io.quadflux.experiments.config;

import io.quadflux.experiments.entrants.ConfigValues;
import io.quadflux.model.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A node of the YAML file. It knows its key and line, so that it can say where a fault is. */
record Value(Path file, String key, Node node) {
  InputException fault(String reason) {
    return new InputException(
        file, node.getStartMark().getLine() + 1L, key.isEmpty() ? reason : key + ": " + reason);
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isScalar() {
    return node instanceof ScalarNode;
  }

  /** The items of a list; anything else is a list of one. */
  List<Value> items() throws InputException {
    if (!(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    if (list.getValue().isEmpty()) {
      throw fault("the list is empty");
    }
    return list.getValue().stream().map(item -> new Value(file, key, item)).toList();
  }

  String text() throws InputException {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw fault("expected one value");
    }
    return scalar.getValue().strip();
  }

  /** The value as a parser reads it, whose {@link IllegalArgumentException} gets this line. */
  <T> T as(Function<String, T> parser) throws InputException {
    try {
      return parser.apply(text());
    } catch (IllegalArgumentException wrong) {
      throw fault(String.valueOf(wrong.getMessage()));
    }
  }

  /** The value as a mapping with some of the given keys, in any letter case, with - or _. */
  Section section(List<String> keys) throws InputException {
    if (!(node instanceof MappingNode mapping)) {
      throw fault("expected keys with values, such as '" + keys.get(0) + ": ...'");
    }
    Map<String, Value> values = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Value word = new Value(file, "", entry.getKeyNode());
      String name = word.text().toLowerCase(Locale.ROOT).replace('_', '-');
      if (!keys.contains(name)) {
        throw word.fault(ConfigValues.unknown("key", word.text(), keys));
      }
      if (values.put(name, new Value(file, name, entry.getValueNode())) != null) {
        throw word.fault("'" + name + "' is given twice");
      }
    }
    return new Section(this, values, Map.of());
  }
}
