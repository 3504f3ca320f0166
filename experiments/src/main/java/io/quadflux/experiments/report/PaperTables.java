package io.quadflux.experiments.report;

import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.StepLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables in the shapes of Tables 2 to 5 of Ma et al., Sci. Rep. 7:40863 (2017). */
final class PaperTables {
  private static final List<String> FACTS =
      List.of("m", "n", "nnz(S)", "max |S|", "max |v|", "max |y|");
  private static final String INFEASIBILITIES =
      " Pinf and Dinf are log10 of the largest primal and dual infeasibility on the unscaled LP; a dash means 0.";

  /** Table 2 has a column for each model, and this many fit a page. */
  private static final int MODELS_ACROSS = 4;

  private static final int OBJECTIVE_PLACES = 10;

  private final Study study;

  PaperTables(Study study) {
    this.study = study;
  }

  Chapter effort() {
    return new Chapter(
        "table2",
        "Effort by step (Table 2)",
        "Sizes, and the iterations and seconds of each step. The total includes the exact check.",
        perEntrant(
            (title, runs) -> {
              List<Table> tables = new ArrayList<>();
              for (int from = 0; from < runs.size(); from += MODELS_ACROSS) {
                tables.add(
                    effort(
                        title + (from == 0 ? "" : ", continued"),
                        runs.subList(from, Math.min(runs.size(), from + MODELS_ACROSS))));
              }
              return tables;
            }));
  }

  private Table effort(String title, List<Row> runs) {
    List<String> header = Stream.concat(Stream.of("Model"), runs.stream().map(Row::model)).toList();
    Table table = new Table(title, "l" + "r".repeat(runs.size()), header, new ArrayList<>());
    BiConsumer<String, Function<Row, String>> line =
        (label, cell) ->
            table.rows().add(Stream.concat(Stream.of(label), runs.stream().map(cell)).toList());
    for (String fact : FACTS) {
      line.accept(fact, run -> facts(run.cell().model()).get(FACTS.indexOf(fact)));
    }
    for (String step :
        runs.stream()
            .flatMap(run -> run.answer().steps().stream())
            .map(StepLine::name)
            .distinct()
            .toList()) {
      line.accept(
          step + " itns",
          run -> Numbers.fixed(total(run, step, each -> (double) each.iterations()), 0));
      line.accept(step + " time", run -> Numbers.seconds(total(run, step, StepLine::seconds)));
    }
    line.accept("Total time", run -> Numbers.seconds(run.answer().seconds()));
    return table;
  }

  /** The sum over the steps of one name, since a strategy may take a step again. */
  private static @Nullable Double total(Row run, String name, Function<StepLine, Double> measure) {
    return run.answer().steps().stream()
        .filter(step -> step.name().equals(name))
        .map(measure)
        .reduce(Double::sum)
        .orElse(null);
  }

  Chapter accuracy() {
    return new Chapter(
        "table3",
        "Accuracy by step (Table 3)",
        "The objective after each step." + INFEASIBILITIES,
        perEntrant(
            (title, runs) ->
                List.of(
                    byStep(
                        new Table(title, "llrrr", "Model", "Step", "Objective", "Pinf", "Dinf"),
                        runs,
                        PaperTables::accuracy))));
  }

  private static Stream<String> accuracy(StepLine step) {
    return Stream.of(
        Numbers.scientific(step.objective(), OBJECTIVE_PLACES),
        Numbers.exponent(step.pinf()),
        Numbers.exponent(step.dinf()));
  }

  Chapter models() {
    return new Chapter(
        "table4",
        "Models (Table 4)",
        "Rows, columns, nonzeros and largest entry of the matrix S, without the objective; and the largest primal value v and dual value y of the most accurate optimum.",
        study.perGroup(this::models));
  }

  private Table models(String group, List<ModelSpec> models) {
    List<List<String>> rows =
        models.stream().map(model -> prepend(model.name(), facts(model).stream())).toList();
    return new Table("Models: " + group, "lrrrrrr", prepend("Model", FACTS.stream()), rows);
  }

  private List<String> facts(ModelSpec model) {
    Optional<ModelFacts> facts = study.facts(model);
    Optional<Finding> optimum = study.bestOptimum(model);
    return Stream.of(
            facts.map(known -> Integer.toString(known.rows())),
            facts.map(known -> Integer.toString(known.columns())),
            facts.map(known -> Integer.toString(known.entries())),
            facts.map(known -> Numbers.largest(known.matrix())),
            optimum.map(known -> Numbers.largest(known.primal())),
            optimum.map(known -> Numbers.largest(known.dual())))
        .map(cell -> cell.orElse(""))
        .toList();
  }

  Chapter steps() {
    return new Chapter(
        "table5",
        "Steps (Table 5)",
        "A line for each step, with the status that it claimed." + INFEASIBILITIES,
        perEntrant(
            (title, runs) ->
                List.of(
                    byStep(
                        new Table(
                            title,
                            "lllrrrrr",
                            "Model",
                            "Step",
                            "Claimed",
                            "Itns",
                            "Times",
                            "Final objective",
                            "Pinf",
                            "Dinf"),
                        runs,
                        step ->
                            Stream.concat(
                                Stream.of(
                                    step.status(),
                                    Long.toString(step.iterations()),
                                    Numbers.seconds(step.seconds())),
                                accuracy(step))))));
  }

  private static Table byStep(
      Table table, List<Row> runs, Function<StepLine, Stream<String>> cells) {
    for (Row run : runs) {
      String label = run.model();
      for (StepLine step : run.answer().steps()) {
        table.rows().add(Stream.concat(Stream.of(label, step.name()), cells.apply(step)).toList());
        label = "";
      }
    }
    return table;
  }

  /** The tables for each group and each entrant that reports steps. */
  private List<Table> perEntrant(BiFunction<String, List<Row>, List<Table>> make) {
    List<Table> tables = new ArrayList<>();
    study
        .groups()
        .forEach(
            (group, models) -> {
              for (String entrant : study.entrants()) {
                List<Row> runs =
                    study.runsOf(models, entrant).stream()
                        .filter(run -> !run.answer().steps().isEmpty())
                        .toList();
                tables.addAll(make.apply(entrant + " on " + group, runs));
              }
            });
    return tables;
  }

  private static List<String> prepend(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}
