package io.quadflux.experiments.config;

import io.quadflux.experiments.entrants.ConfigValues;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.entrants.Peer;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a config file. */
public final class ConfigReader {
  private static final List<String> KEYS =
      List.of(
          "models",
          "entrants",
          "format",
          "title",
          "repeats",
          "limits",
          "warm-up",
          "tolerance",
          "references",
          "baseline",
          "digits",
          "figures");
  private static final List<String> LIMITS = List.of("seconds", "megabytes", "iterations");
  static final int MOST_RUNS = 1_000_000;

  /** A JVM with less does not start reliably. */
  private static final int LEAST_MEGABYTES = 32;

  private final Section root;
  private final Path base;
  private final EntrantReader entrants;
  private final Map<Path, Reference> references = new HashMap<>();

  private ConfigReader(Section root, Path base) throws InputException {
    this.root = root;
    this.base = base;
    entrants = new EntrantReader(root);
    if (root.has("references")) {
      for (Value pattern : root.get("references").items()) {
        for (Path table : Glob.files(pattern, base)) {
          ReferenceTable.read(table).forEach(references::putIfAbsent);
        }
      }
    }
  }

  /**
   * Reads and checks a config. Peers that are not installed are left out, with a warning.
   *
   * @param data where its relative paths start, if not in its own folder
   */
  public static Config read(Path file, Optional<Path> data, Consumer<String> warnings)
      throws InputException {
    String text = YamlText.read(file);
    Section root = YamlText.parse(file, text).section(KEYS);
    if (root.whole("format", 1, Integer.MAX_VALUE, 1) > Config.FORMAT) {
      throw root.get("format").fault("this needs a later Quadflux");
    }
    Path base =
        data.map(Path::toAbsolutePath).orElse(file.toAbsolutePath().resolveSibling("")).normalize();
    return new ConfigReader(root, base)
        .config(root.or("title", title -> title, InputFiles.stem(file)), text, warnings);
  }

  private Config config(String title, String text, Consumer<String> warnings)
      throws InputException {
    List<EntrantSpec> present = new ArrayList<>();
    for (EntrantSpec entrant : entrants.all()) {
      Peer peer = entrant.peer();
      if (peer == null || peer.isInstalled()) {
        present.add(entrant);
      } else {
        warnings.accept(
            entrant.name() + " is left out: " + peer.program().orElse("") + " is not on the PATH");
      }
    }
    if (present.isEmpty()) {
      throw root.get("entrants").fault("none of them is installed");
    }
    EntrantSpec baseline =
        root.has("baseline")
            ? entrants.named(root.get("baseline")).iterator().next()
            : present.get(0);
    return new Config(
        title,
        text,
        pairings(present),
        present,
        entrants.schedules(),
        limits(),
        (present.contains(baseline) ? baseline : present.get(0)).name(),
        (int) root.whole("digits", 0, Reference.MOST_DIGITS, 6),
        (int) root.whole("figures", 0, 1000, 4));
  }

  private List<Config.Pairing> pairings(List<EntrantSpec> present) throws InputException {
    Map<String, Config.Pairing> pairings = new LinkedHashMap<>();
    long runs = 0;
    for (Value item : root.get("models").items()) {
      Section entry =
          item.isScalar()
              ? new Section(item, Map.of("files", item), Map.of())
              : item.section(ModelReader.KEYS);
      List<EntrantSpec> chosen = chosen(entry, present);
      for (Section section : entry.sweep("files", "entrants")) {
        for (ModelSpec model : ModelReader.read(section, base)) {
          if (pairings.put(model.name(), new Config.Pairing(model, chosen, reference(model)))
              != null) {
            throw item.fault(
                "two are named '"
                    + model.name()
                    + "'; tell them apart with a name such as \"other *\"");
          }
          runs += Math.max(1, chosen.stream().mapToLong(entrants::repeats).sum());
          if (runs > MOST_RUNS) {
            throw item.fault("an experiment may have at most " + MOST_RUNS + " runs");
          }
        }
      }
    }
    return List.copyOf(pairings.values());
  }

  private List<EntrantSpec> chosen(Section entry, List<EntrantSpec> present) throws InputException {
    if (!entry.has("entrants")) {
      return present;
    }
    Set<EntrantSpec> named = new HashSet<>();
    for (Value name : entry.get("entrants").items()) {
      named.addAll(entrants.named(name));
    }
    return present.stream().filter(named::contains).toList();
  }

  /** Lifting keeps a file's answer; a perturbation or a growth rate changes it. */
  private @Nullable Reference reference(ModelSpec model) {
    String file = model.source().file();
    return file == null || model.perturb() != null || model.source().growthRate() != null
        ? null
        : references.get(Path.of(file));
  }

  private Limits limits() throws InputException {
    Section limits =
        root.has("limits")
            ? root.get("limits").section(LIMITS)
            : new Section(root.whole(), Map.of(), Map.of());
    return new Limits(
        limits.or("seconds", ConfigValues::seconds, 600.0),
        limits.whole("megabytes", LEAST_MEGABYTES, Integer.MAX_VALUE, 4096),
        limits.has("iterations") ? limits.whole("iterations", 0, Long.MAX_VALUE, 0) : null);
  }
}
