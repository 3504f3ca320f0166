package io.quadflux.cli.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a command line that is plainly right: operands, flags and {@code --name value} pairs. All
 * else, help and every mistake included, is left to {@link CommandParser}. Loading picocli takes a
 * third of the time of a small solve, and most runs need nothing that it offers.
 */
public final class PlainWords {
  private PlainWords() {}

  public static Optional<Arguments> parse(Syntax syntax, List<String> words) {
    Map<String, Option<?>> named = new HashMap<>();
    Deque<Option<?>> operands = new ArrayDeque<>();
    for (Option<?> option : syntax.options()) {
      if (option.isOperand()) {
        operands.add(option);
      } else {
        named.put(option.name, option);
      }
    }
    Map<Option<?>, List<String>> given = new LinkedHashMap<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      Option<?> option = word.startsWith("-") ? named.get(word) : operands.peek();
      if (option == null) {
        return Optional.empty();
      }
      given.putIfAbsent(option, new ArrayList<>());
      List<String> values = given.getOrDefault(option, List.of());
      boolean repeats = option.kind == Option.Kind.REPEATED || option.kind == Option.Kind.OPERANDS;
      if (!repeats && !values.isEmpty()) {
        return Optional.empty();
      }
      if (option.kind == Option.Kind.OPERAND) {
        operands.remove();
      } else if (option.kind == Option.Kind.VALUE || option.kind == Option.Kind.REPEATED) {
        word = rest.hasNext() ? rest.next() : "-";
        if (word.startsWith("-")) {
          return Optional.empty();
        }
      }
      values.add(word);
    }
    for (Option<?> option : syntax.options()) {
      if (option.required && !given.containsKey(option)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Arguments(given));
  }
}
