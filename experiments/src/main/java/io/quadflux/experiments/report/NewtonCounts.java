package io.quadflux.experiments.report;

import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.StepLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work of the steps that solve Newton's equations, in counts, which no machine changes. */
final class NewtonCounts {
  private static final List<Function<StepLine, @Nullable Long>> COUNTS =
      List.of(
          step -> step.linearIterations() == null ? null : step.iterations(),
          StepLine::linearIterations,
          StepLine::factorizations);

  private final Study study;

  NewtonCounts(Study study) {
    this.study = study;
  }

  Chapter chapter() {
    List<Table> tables = new ArrayList<>(study.perGroup(this::ratios));
    tables.addAll(study.perGroup(this::runs));
    return new Chapter(
        "newton",
        "Newton's equations",
        "Iterations of the interior and active-set steps, those of the linear solver inside them, and its factorizations."
            + " A ratio is the geometric mean of the entrant's count over the other's, on the models that both solved at one tolerance."
            + " Fewer: the models on which the entrant took fewer iterations of the linear solver.",
        tables);
  }

  private Table runs(String group, List<ModelSpec> models) {
    Table table =
        new Table(
            "Counts: " + group,
            "lllrrrr",
            "Model",
            "Entrant",
            "Checked",
            "Steps",
            "Iterations",
            "Linear solver",
            "Factorizations");
    for (ModelSpec model : models) {
      for (Row run : study.runsOf(model).stream().filter(NewtonCounts::isCounted).toList()) {
        Answer answer = run.answer();
        table
            .rows()
            .add(
                Stream.concat(
                        Stream.of(
                            run.model(),
                            run.entrant(),
                            answer.checked(),
                            Integer.toString(answer.steps().size())),
                        COUNTS.stream().map(count -> Numbers.text(answer.total(count))))
                    .toList());
      }
    }
    return table;
  }

  /** Each entrant against each that the config names before it. */
  private Table ratios(String group, List<ModelSpec> models) {
    Table table =
        new Table(
            "Ratios: " + group,
            "llrrrrr",
            "Entrant",
            "Against",
            "Models",
            "Fewer",
            "Iterations",
            "Linear solver",
            "Factorizations");
    List<String> entrants = study.entrants();
    for (int k = 0; k < entrants.size(); k++) {
      List<Row> runs =
          study.runsOf(models, entrants.get(k)).stream().filter(this::isComparable).toList();
      for (String other : runs.isEmpty() ? List.<String>of() : entrants.subList(0, k)) {
        List<Pair> pairs = runs.stream().flatMap(run -> pair(run, other)).toList();
        if (!pairs.isEmpty()) {
          long fewer =
              pairs.stream().filter(pair -> pair.logRatio(StepLine::linearIterations) < 0).count();
          table
              .rows()
              .add(
                  Stream.concat(
                          Stream.of(
                              entrants.get(k),
                              other,
                              Integer.toString(pairs.size()),
                              Long.toString(fewer)),
                          COUNTS.stream().map(count -> meanRatio(pairs, count)))
                      .toList());
        }
      }
    }
    return table;
  }

  private Stream<Pair> pair(Row run, String other) {
    return study.run(run.model(), other).stream()
        .filter(each -> isComparable(each) && tolerance(each).equals(tolerance(run)))
        .map(each -> new Pair(run.answer(), each.answer()));
  }

  private boolean isComparable(Row run) {
    return isCounted(run) && study.isSolved(run) && run.answer().finding() != null;
  }

  private static boolean isCounted(Row run) {
    return run.answer().total(StepLine::linearIterations) != null;
  }

  private static String tolerance(Row run) {
    return Objects.requireNonNull(run.answer().finding()).tolerance();
  }

  private static String meanRatio(List<Pair> pairs, Function<StepLine, @Nullable Long> count) {
    return Numbers.fixed(
        Math.exp(pairs.stream().mapToDouble(pair -> pair.logRatio(count)).average().orElseThrow()),
        2);
  }

  private record Pair(Answer run, Answer other) {
    double logRatio(Function<StepLine, @Nullable Long> count) {
      return log(run.total(count)) - log(other.total(count));
    }

    /** A count of none is taken as one, so that every ratio has a value. */
    private static double log(@Nullable Long count) {
      return count == null ? 0 : Math.log((double) Math.max(1, count));
    }
  }
}
