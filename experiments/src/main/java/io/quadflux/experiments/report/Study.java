package io.quadflux.experiments.report;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.config.Config;
import io.quadflux.experiments.config.Reference;
import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.Magnitudes;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.run.Cell;
import io.quadflux.experiments.run.Plan;
import io.quadflux.model.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The results of a plan so far, with the references and times that all reports share. */
final class Study {
  /** A run that is no proof serves as a reference only if its error is at most this. */
  private static final Rational TRUSTED_ERROR = Rational.decimal(1, -20);

  /** The objective of such a run is trusted to this many digits fewer than its error shows. */
  private static final int DOUBTED_DIGITS = 2;

  final Plan plan;
  final Config config;
  final List<Row> rows = new ArrayList<>();

  /** For each model and entrant, the repeat that stands for all of them. */
  private final Map<List<String>, Row> typical = new HashMap<>();

  /**
   * A peer's program cannot be timed apart from its reading, so beside one all read on the clock.
   */
  final boolean timesReading;

  Study(Plan plan, Map<String, Result> results) {
    this.plan = plan;
    config = plan.config();
    timesReading = config.entrants().stream().anyMatch(EntrantSpec::runsOutside);
    Map<String, List<Row>> byModel = new HashMap<>();
    for (Cell cell : plan.cells()) {
      Result result = results.get(cell.id());
      if (result != null) {
        byModel
            .computeIfAbsent(cell.model().name(), name -> new ArrayList<>())
            .add(new Row(cell, result, null));
      }
    }
    for (Config.Pairing pairing : config.pairings()) {
      List<Row> runs = byModel.getOrDefault(pairing.model().name(), List.of());
      Reference reference = reference(runs, pairing.reference());
      runs.forEach(run -> rows.add(new Row(run.cell(), run.result(), reference)));
    }
    rows.stream()
        .collect(Collectors.groupingBy(row -> List.of(row.model(), row.entrant())))
        .forEach((key, repeats) -> typical.put(key, median(repeats)));
  }

  /** The generator's optimum, else a proof, else the table's answer, else the most accurate run. */
  private static @Nullable Reference reference(List<Row> runs, @Nullable Reference table) {
    Row best = null;
    Rational least = TRUSTED_ERROR;
    for (Row run : runs) {
      ModelFacts facts = run.result().facts();
      if (facts != null && facts.optimum() != null) {
        return new Reference(
            Status.OPTIMAL.label(),
            Rational.parse(facts.optimum()),
            Reference.MOST_DIGITS,
            "generator");
      }
      Rational error = run.error();
      if (error != null
          && Answer.concludes(run.answer().checked())
          && error.compareTo(least) <= 0) {
        best = run;
        least = error;
      }
    }
    // First-order conditions prove no optimum, even where they hold exactly.
    boolean proved =
        best != null
            && least.isZero()
            && !best.answer().checked().equals(Status.LOCALLY_OPTIMAL.label());
    if (best == null || (table != null && !proved)) {
      return table;
    }
    int digits = (int) Math.min(-Magnitudes.log10(least) - DOUBTED_DIGITS, Reference.MOST_DIGITS);
    return new Reference(
        best.answer().checked(), best.objective(), digits, proved ? "proof" : "best run");
  }

  /** The repeat of median time; but if any failed, that one, so that no failure is hidden. */
  private Row median(List<Row> repeats) {
    List<Row> byTime = repeats.stream().sorted(Comparator.comparingDouble(this::seconds)).toList();
    return repeats.stream().allMatch(this::isSolved) || repeats.stream().noneMatch(this::isSolved)
        ? byTime.get(byTime.size() / 2)
        : repeats.stream().filter(row -> !isSolved(row)).findFirst().orElseThrow();
  }

  boolean isSolved(Row row) {
    return row.isSolved(config.digits());
  }

  /** The time by which runs are compared; NaN for a lost one. */
  double seconds(Row row) {
    boolean addsReading = timesReading && !row.cell().entrant().runsOutside();
    return Objects.requireNonNullElse(row.answer().seconds(), Double.NaN)
        + (addsReading ? row.result().readSeconds() : 0);
  }

  List<String> entrants() {
    return config.entrants().stream().map(EntrantSpec::name).toList();
  }

  /** The models by group, both in the order of the config. */
  Map<String, List<ModelSpec>> groups() {
    return config.pairings().stream()
        .map(Config.Pairing::model)
        .collect(Collectors.groupingBy(ModelSpec::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** Something for each group, from its name and its models. */
  <T> List<T> perGroup(BiFunction<String, List<ModelSpec>, T> make) {
    return groups().entrySet().stream()
        .map(group -> make.apply(group.getKey(), group.getValue()))
        .toList();
  }

  Optional<Row> run(String model, String entrant) {
    return Optional.ofNullable(typical.get(List.of(model, entrant)));
  }

  List<Row> runsOf(ModelSpec model) {
    return entrants().stream().flatMap(entrant -> run(model.name(), entrant).stream()).toList();
  }

  List<Row> runsOf(List<ModelSpec> models, String entrant) {
    return models.stream().flatMap(model -> run(model.name(), entrant).stream()).toList();
  }

  Optional<ModelFacts> facts(ModelSpec model) {
    return runsOf(model).stream()
        .map(row -> row.result().facts())
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** The check of the model's most accurate optimum. */
  Optional<Finding> bestOptimum(ModelSpec model) {
    return runsOf(model).stream()
        .filter(row -> Answer.isOptimum(row.answer().checked()) && isSolved(row))
        .map(row -> row.answer().finding())
        .filter(Objects::nonNull)
        .min(Comparator.comparing(finding -> Rational.parse(finding.error())));
  }
}
