package io.quadflux.refine;

import io.quadflux.arith.Field;
import io.quadflux.arith.FieldProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.StringJoiner;

/**
 * The strategies and arithmetics on the class path, plug-ins included. Names ignore letter case.
 */
public final class Catalog {
  /**
   * A strategy or an arithmetic as a list shows it.
   *
   * @param name the name to ask for
   * @param description one line on what it is
   */
  public record Entry(String name, String description) {}

  private Catalog() {}

  /** All strategies. */
  public static List<Entry> strategies() {
    List<Entry> entries = new ArrayList<>();
    for (Strategy strategy : ServiceLoader.load(Strategy.class)) {
      entries.add(new Entry(strategy.name(), strategy.description()));
    }
    return List.copyOf(entries);
  }

  /** All arithmetics. */
  public static List<Entry> arithmetics() {
    List<Entry> entries = new ArrayList<>();
    for (FieldProvider provider : ServiceLoader.load(FieldProvider.class)) {
      entries.add(new Entry(provider.name(), provider.description()));
    }
    return List.copyOf(entries);
  }

  /**
   * The strategy of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Strategy strategy(String name) {
    for (Strategy strategy : ServiceLoader.load(Strategy.class)) {
      if (strategy.name().equalsIgnoreCase(name)) {
        return strategy;
      }
    }
    throw unknown("strategy", name, strategies());
  }

  /**
   * The arithmetic of a name, such as {@code binary128} or {@code apfloat:80}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Field<?> arithmetic(String name) {
    for (FieldProvider provider : ServiceLoader.load(FieldProvider.class)) {
      Optional<Field<?>> field = provider.find(name.toLowerCase(Locale.ROOT));
      if (field.isPresent()) {
        return field.get();
      }
    }
    throw unknown("arithmetic", name, arithmetics());
  }

  private static IllegalArgumentException unknown(String kind, String name, List<Entry> known) {
    StringJoiner names = new StringJoiner(", ");
    known.forEach(entry -> names.add(entry.name()));
    return new IllegalArgumentException("no " + kind + " is named '" + name + "'; known: " + names);
  }
}
