package io.quadflux.experiments.config;

import static java.util.Objects.requireNonNull;

import io.quadflux.experiments.entrants.ConfigValues;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.Method;
import io.quadflux.experiments.entrants.Peer;
import io.quadflux.experiments.entrants.StepOptions;
import io.quadflux.model.InputException;
import io.quadflux.refine.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the list of entrants. */
final class EntrantReader {
  private static final List<String> KEYS =
      List.of(
          "strategy",
          "steps",
          "peer",
          "name",
          "algorithm",
          "quad",
          "inner",
          "tolerance",
          "presolve",
          "arguments",
          "repeats",
          "warm-up");

  /** A list of steps out of a sweep, and the end of its name. */
  private record Steps(List<Map<String, String>> options, String suffix) {}

  private final Section root;
  private final Map<String, EntrantSpec> entrants = new LinkedHashMap<>();
  private final Map<String, Schedule> schedules = new LinkedHashMap<>();

  /** The entrants by their own names, and by the names that they had before a sweep. */
  private final Map<String, Set<EntrantSpec>> named = new LinkedHashMap<>();

  EntrantReader(Section root) throws InputException {
    this.root = root;
    for (Value item : root.get("entrants").items()) {
      for (Section section :
          (item.isScalar() ? shorthand(item) : item.section(KEYS)).sweep("steps", "arguments")) {
        read(section);
      }
    }
  }

  List<EntrantSpec> all() {
    return List.copyOf(entrants.values());
  }

  /** By the entrant's name. */
  Map<String, Schedule> schedules() {
    return Collections.unmodifiableMap(schedules);
  }

  int repeats(EntrantSpec entrant) {
    return requireNonNull(schedules.get(entrant.name())).repeats();
  }

  /** The entrants that a name stands for. */
  Set<EntrantSpec> named(Value name) throws InputException {
    return requireNonNull(
        named.get(
            name.as(text -> ConfigValues.choice(text, List.copyOf(named.keySet()), word -> word))));
  }

  /** A bare word is a strategy or a peer. */
  private static Section shorthand(Value word) throws InputException {
    List<String> peers = Arrays.stream(Peer.values()).map(Peer::word).toList();
    List<String> known = Stream.concat(strategies().stream(), peers.stream()).toList();
    String name = word.as(text -> ConfigValues.choice(text, known, each -> each));
    return new Section(word, Map.of(peers.contains(name) ? "peer" : "strategy", word), Map.of());
  }

  private static List<String> strategies() {
    return Catalog.strategies().stream().map(Catalog.Entry::name).toList();
  }

  private void read(Section section) throws InputException {
    String kind = section.oneOf("strategy", "steps", "peer");
    if (kind.equals("strategy")) {
      section.refuseWith(kind, "arguments");
      String strategy =
          section.get(kind).as(text -> ConfigValues.choice(text, strategies(), word -> word));
      add(section, strategy, strategy, null, null);
    } else if (kind.equals("peer")) {
      section.refuseWith(kind, "quad", "inner", "presolve");
      Peer peer =
          section
              .get(kind)
              .as(text -> ConfigValues.choice(text, List.of(Peer.values()), Peer::word));
      if (peer != Peer.HIGHS) {
        section.refuseWith(peer.word(), "algorithm");
      }
      if (peer.program().isEmpty()) {
        section.refuseWith(peer.word(), "arguments");
      }
      add(section, peer.word(), null, null, peer);
    } else {
      section.refuseWith(kind, "algorithm", "quad", "inner", "arguments");
      for (Steps steps : steps(section.get(kind))) {
        add(section, section.get("name").text(), null, steps, null);
      }
    }
  }

  private void add(
      Section section,
      String usualName,
      @Nullable String strategy,
      @Nullable Steps steps,
      @Nullable Peer peer)
      throws InputException {
    String family = section.or("name", text -> text, usualName);
    String suffix =
        section.has("name") ? section.suffix("") : section.suffix("", "strategy", "peer");
    String name = family + suffix + (steps == null ? "" : steps.suffix());
    List<String> arguments = null;
    if (section.has("arguments")) {
      arguments = new ArrayList<>();
      for (Value argument : section.get("arguments").items()) {
        arguments.add(argument.text());
      }
    }
    EntrantSpec entrant =
        new EntrantSpec(
            name,
            strategy,
            steps == null ? null : steps.options(),
            peer,
            arguments,
            section.checked("quad", Catalog::arithmetic),
            section.checked("inner", Catalog::arithmetic),
            (section.has("tolerance") ? section : root)
                .checked("tolerance", text -> ConfigValues.number(text, 0)),
            section.or("presolve", ConfigValues::flag, true),
            section.has("algorithm") ? section.get("algorithm").as(EntrantReader::method) : null);
    if (entrants.put(name, entrant) != null) {
      throw section.whole().fault("two are named '" + name + "'; give one of them a name");
    }
    schedules.put(name, Schedule.USUAL.overriddenBy(root).overriddenBy(section));
    named.computeIfAbsent(family, key -> new LinkedHashSet<>()).add(entrant);
    named.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(entrant);
  }

  private static Method method(String text) {
    return ConfigValues.choice(text, List.of(Method.values()), Method::word);
  }

  private static List<Steps> steps(Value list) throws InputException {
    List<Steps> lists = List.of(new Steps(List.of(), ""));
    for (Value item : list.items()) {
      List<Section> choices = item.section(StepOptions.keys()).sweep();
      if ((long) lists.size() * choices.size() > Section.LARGEST_SWEEP) {
        throw item.fault("a sweep may have at most " + Section.LARGEST_SWEEP + " combinations");
      }
      List<Steps> longer = new ArrayList<>();
      for (Steps before : lists) {
        for (Section choice : choices) {
          Map<String, String> options = options(choice, before.options().size() + 1);
          longer.add(
              new Steps(
                  Stream.concat(before.options().stream(), Stream.of(options)).toList(),
                  before.suffix() + choice.suffix(options.get(StepOptions.NAME) + ".")));
        }
      }
      lists = longer;
    }
    return lists;
  }

  private static Map<String, String> options(Section step, int number) throws InputException {
    Map<String, String> options = new TreeMap<>();
    options.put(StepOptions.NAME, "S" + number);
    options.put(StepOptions.ARITHMETIC, step.get(StepOptions.ARITHMETIC).text());
    for (Value value : step.values().values()) {
      value.as(text -> StepOptions.step(Map.of(value.key(), text)));
      options.put(value.key(), value.text());
    }
    return options;
  }
}
