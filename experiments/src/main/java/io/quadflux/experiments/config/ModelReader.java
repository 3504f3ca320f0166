package io.quadflux.experiments.config;

import io.quadflux.experiments.entrants.ConfigValues;
import io.quadflux.experiments.models.Generator;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.models.Source;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads one item of the list of models. */
final class ModelReader {
  static final List<String> KEYS =
      List.of(
          "files",
          "generate",
          "name",
          "group",
          "entrants",
          "growth-rate",
          "relax",
          "rows",
          "decades",
          "seed",
          "lift",
          "perturb");

  private static final int MOST_ROWS = 10_000_000;
  private static final int MOST_DECADES = 300;

  private ModelReader() {}

  /** The models of one combination of a sweep. Relative paths start at the base folder. */
  static List<ModelSpec> read(Section section, Path base) throws InputException {
    String kind = section.oneOf("files", "generate");
    if (kind.equals("generate")) {
      section.refuseWith(kind, "growth-rate", "relax");
      Generator generator =
          section
              .get(kind)
              .as(text -> ConfigValues.choice(text, List.of(Generator.values()), Generator::word));
      Source.Recipe recipe =
          new Source.Recipe(
              generator,
              (int) section.whole("rows", 1, MOST_ROWS, 100),
              (int) section.whole("decades", 0, MOST_DECADES, 12),
              section.whole("seed", 0, Long.MAX_VALUE, 1));
      return List.of(spec(section, generator.word(), "generated", Source.of(recipe)));
    }
    section.refuseWith(kind, "rows", "decades", "seed");
    String growthRate = section.checked("growth-rate", text -> ConfigValues.number(text, 0));
    boolean relax = section.or("relax", ConfigValues::flag, false);
    Set<Path> files = new LinkedHashSet<>();
    for (Value pattern : section.get(kind).items()) {
      files.addAll(Glob.files(pattern, base));
    }
    List<ModelSpec> models = new ArrayList<>();
    for (Path file : files) {
      String folder = Objects.toString(file.resolveSibling("").getFileName(), "files");
      models.add(
          spec(
              section,
              InputFiles.stem(file),
              folder,
              new Source(file.toString(), growthRate, relax, null)));
    }
    return models;
  }

  private static ModelSpec spec(Section section, String usualName, String usualGroup, Source source)
      throws InputException {
    String original =
        section.has("name")
            ? section.get("name").text().replace("*", usualName)
                + section.suffix("", "lift", "perturb")
            : usualName + section.suffix("", "lift", "perturb", "generate");
    String seed = section.checked("perturb", ModelReader::seed);
    String lift = section.checked("lift", text -> ConfigValues.number(text, 2));
    return new ModelSpec(
        original + (seed == null ? "" : " perturb=" + seed) + (lift == null ? "" : " lift=" + lift),
        original,
        section.or("group", text -> text, usualGroup),
        source,
        seed == null ? null : seed(seed),
        lift);
  }

  private static long seed(String text) {
    return ConfigValues.whole(text, 0, Long.MAX_VALUE);
  }
}
