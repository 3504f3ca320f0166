package io.quadflux.experiments.config;

import io.quadflux.experiments.entrants.ConfigValues;
import io.quadflux.model.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A mapping of the YAML file.
 *
 * @param swept the values that a sweep chose for it, by key
 */
record Section(Value whole, Map<String, Value> values, Map<String, String> swept) {
  /** More combinations than this in one place are a slip. */
  static final int LARGEST_SWEEP = 10_000;

  boolean has(String key) {
    return values.containsKey(key);
  }

  Value get(String key) throws InputException {
    Value value = values.get(key);
    if (value == null) {
      throw whole.fault("'" + key + "' is missing");
    }
    return value;
  }

  <T> T or(String key, Function<String, T> parser, T absent) throws InputException {
    return has(key) ? get(key).as(parser) : absent;
  }

  long whole(String key, long least, long most, long absent) throws InputException {
    return or(key, text -> ConfigValues.whole(text, least, most), absent);
  }

  /** A value's text once a check has passed it, or null where it is absent or "no". */
  @Nullable String checked(String key, Consumer<String> check) throws InputException {
    if (!has(key) || ConfigValues.isNo(get(key).text())) {
      return null;
    }
    return get(key)
        .as(
            text -> {
              check.accept(text);
              return text;
            });
  }

  /** Which of some keys is given, of which exactly one must be. */
  String oneOf(String... keys) throws InputException {
    List<String> given = Arrays.stream(keys).filter(this::has).toList();
    if (given.size() != 1) {
      throw whole.fault("give exactly one of " + String.join(", ", keys));
    }
    return given.get(0);
  }

  /** Refuses keys that would have no effect beside another. */
  void refuseWith(String chosen, String... keys) throws InputException {
    for (String key : keys) {
      if (has(key)) {
        throw get(key).fault("this does not go with '" + chosen + "'");
      }
    }
  }

  /** One section for each combination of the values that are lists, but for keys that take one. */
  List<Section> sweep(String... listKeys) throws InputException {
    List<Section> sections = List.of(this);
    for (Value value : values.values()) {
      if (value.isList() && !List.of(listKeys).contains(value.key())) {
        List<Value> choices = value.items();
        if ((long) sections.size() * choices.size() > LARGEST_SWEEP) {
          throw value.fault("a sweep may have at most " + LARGEST_SWEEP + " combinations");
        }
        List<Section> longer = new ArrayList<>();
        for (Section section : sections) {
          for (Value choice : choices) {
            longer.add(section.with(choice));
          }
        }
        sections = longer;
      }
    }
    return sections;
  }

  private Section with(Value choice) throws InputException {
    Map<String, Value> chosen = new LinkedHashMap<>(values);
    chosen.put(choice.key(), choice);
    Map<String, String> words = new LinkedHashMap<>(swept);
    words.put(choice.key(), choice.text());
    return new Section(whole, chosen, words);
  }

  /** The sweep's choices as the end of a name, such as " quad=binary128". */
  String suffix(String prefix, String... except) {
    return swept.entrySet().stream()
        .filter(choice -> !List.of(except).contains(choice.getKey()))
        .map(choice -> " " + prefix + choice.getKey() + "=" + choice.getValue())
        .collect(Collectors.joining());
  }
}
