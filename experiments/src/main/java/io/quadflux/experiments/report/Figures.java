package io.quadflux.experiments.report;

import io.quadflux.experiments.config.Reference;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.Magnitudes;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.StepLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a study. Files are numbered, since a name from a config need not suit a file. */
final class Figures {
  /** The figures of one kind, and how to read them. */
  record Gallery(String title, String legend, List<Figure> figures) {
    Gallery {
      figures = figures.stream().filter(figure -> !figure.series().isEmpty()).toList();
    }
  }

  /** A residual of zero is drawn this many decades under the least other one. */
  private static final int BELOW = 5;

  private final Study study;

  Figures(Study study) {
    this.study = study;
  }

  List<Gallery> all() {
    List<Figure> profiles = new ArrayList<>();
    List<Figure> digits = new ArrayList<>();
    List<Figure> residuals = new ArrayList<>();
    List<Figure> magnitudes = new ArrayList<>();
    study
        .groups()
        .forEach(
            (group, models) -> {
              profiles.add(profile("profile-" + (profiles.size() + 1), group, models));
              digits.add(digits("digits-" + (digits.size() + 1), group, models));
              for (ModelSpec model :
                  models.subList(0, Math.min(models.size(), study.config.figures()))) {
                residuals.add(residuals("residuals-" + (residuals.size() + 1), model));
                magnitudes.add(magnitudes("magnitudes-" + (magnitudes.size() + 1), model));
              }
            });
    return List.of(
        new Gallery(
            "Performance profiles",
            "The share of its models in a group that an entrant solved within a factor of the fastest solving run (Dolan and Moré, 2002). Higher is better.",
            profiles),
        new Gallery(
            "Correct digits against time",
            "A point for each run that has an objective and a reference. At most "
                + Reference.MOST_DIGITS
                + " digits are counted, and no more than the reference has.",
            digits),
        new Gallery(
            "Residuals by step or zoom round",
            "The larger of Pinf and Dinf after each step. A residual of zero is drawn at the level that the axis names.",
            residuals),
        new Gallery(
            "Magnitudes of data and solution",
            "How many nonzero values lie in each decade. The solution is the most accurate optimum.",
            magnitudes));
  }

  private Figure profile(String file, String group, List<ModelSpec> models) {
    Map<String, List<Double>> ratios = new HashMap<>();
    double widest = 2;
    for (ModelSpec model : models) {
      List<Row> solved = study.runsOf(model).stream().filter(study::isSolved).toList();
      double best = solved.stream().mapToDouble(study::seconds).min().orElse(1);
      for (Row run : solved) {
        ratios
            .computeIfAbsent(run.entrant(), name -> new ArrayList<>())
            .add(study.seconds(run) / best);
        widest = Math.max(widest, 1.5 * study.seconds(run) / best);
      }
    }
    double end = widest;
    return new Figure(
        file,
        group,
        Figure.Kind.PROFILE,
        "time over the best time",
        "share of models solved",
        perEntrant(
            entrant ->
                study.runsOf(models, entrant).isEmpty()
                    ? List.of()
                    : staircase(
                        ratios.getOrDefault(entrant, List.of()),
                        study.runsOf(models, entrant).size(),
                        end)));
  }

  static List<Figure.Point> staircase(List<Double> ratios, int models, double end) {
    List<Figure.Point> points = new ArrayList<>(List.of(new Figure.Point(1, 0)));
    ratios.stream()
        .sorted()
        .forEachOrdered(
            ratio -> points.add(new Figure.Point(ratio, (double) points.size() / models)));
    points.add(new Figure.Point(end, (double) ratios.size() / models));
    return points;
  }

  private Figure digits(String file, String group, List<ModelSpec> models) {
    return new Figure(
        file,
        group,
        Figure.Kind.SCATTER,
        "seconds",
        "correct digits of the objective",
        perEntrant(
            entrant ->
                study.runsOf(models, entrant).stream()
                    .flatMap(
                        run ->
                            Stream.ofNullable(run.digits())
                                .map(digits -> new Figure.Point(study.seconds(run), digits)))
                    .toList()));
  }

  private Figure residuals(String file, ModelSpec model) {
    double zero =
        Math.floor(
                study.runsOf(model).stream()
                    .flatMap(run -> run.answer().steps().stream())
                    .mapToDouble(Figures::residual)
                    .filter(Double::isFinite)
                    .min()
                    .orElse(0))
            - BELOW;
    return new Figure(
        file,
        model.name(),
        Figure.Kind.LINES,
        "step or round",
        "log10 residual (zero at " + (int) zero + ")",
        perEntrant(
            entrant -> {
              List<StepLine> steps =
                  study
                      .run(model.name(), entrant)
                      .map(run -> run.answer().steps())
                      .orElse(List.of());
              return IntStream.range(0, steps.size())
                  .mapToObj(k -> new Figure.Point(k + 1, Math.max(zero, residual(steps.get(k)))))
                  .filter(point -> Double.isFinite(point.y()))
                  .toList();
            }));
  }

  private static double residual(StepLine step) {
    return Math.log10(Math.max(step.pinf(), step.dinf()));
  }

  private Figure magnitudes(String file, ModelSpec model) {
    Optional<ModelFacts> facts = study.facts(model);
    Optional<Finding> optimum = study.bestOptimum(model);
    return new Figure(
        file,
        model.name(),
        Figure.Kind.COUNTS,
        "log10 of the magnitude",
        "values",
        List.of(
            counts("matrix", 0, facts.map(ModelFacts::matrix)),
            counts("costs and bounds", 1, facts.map(ModelFacts::vectors)),
            counts("primal values", 2, optimum.map(Finding::primal)),
            counts("dual values", 3, optimum.map(Finding::dual))));
  }

  /** A point that is not a number breaks the line where decades are empty. */
  private static Figure.Series counts(String name, int style, Optional<Magnitudes> magnitudes) {
    List<Figure.Point> points = new ArrayList<>();
    magnitudes
        .map(Magnitudes::decades)
        .ifPresent(
            decades ->
                decades.forEach(
                    (decade, count) -> {
                      if (!points.isEmpty() && !decades.containsKey(decade - 1)) {
                        points.add(new Figure.Point(decade - 1, Double.NaN));
                      }
                      points.add(new Figure.Point(decade, count));
                    }));
    return new Figure.Series(name, style, points);
  }

  private List<Figure.Series> perEntrant(Function<String, List<Figure.Point>> points) {
    List<String> entrants = study.entrants();
    return IntStream.range(0, entrants.size())
        .mapToObj(k -> new Figure.Series(entrants.get(k), k, points.apply(entrants.get(k))))
        .toList();
  }
}
