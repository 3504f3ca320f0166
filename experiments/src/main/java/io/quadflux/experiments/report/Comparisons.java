package io.quadflux.experiments.report;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.config.Config;
import io.quadflux.experiments.models.ModelSpec;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The tables that set entrants, or the forms of a model, side by side. */
final class Comparisons {
  private final Study study;

  Comparisons(Study study) {
    this.study = study;
  }

  Chapter summary() {
    String baseline = study.config.baseline();
    Table table =
        new Table(
            "Summary",
            "llrrrrrrr",
            "Group",
            "Entrant",
            "Models",
            "Claimed",
            "Checked",
            "Solved",
            "Least digits",
            "Seconds",
            "Ratio (models)");
    study
        .groups()
        .forEach(
            (group, models) -> {
              for (String entrant : study.entrants()) {
                addSummary(table, group, entrant, study.runsOf(models, entrant));
              }
            });
    return new Chapter(
        "summary",
        "Summary",
        "Claimed: the entrant reached a conclusion. Checked: the exact check confirms it, at the entrant's own tolerance."
            + " Solved: it did not fail that check, and agrees with the reference in status and in "
            + study.config.digits()
            + " digits. Seconds: the sum over all models, blank if a run was lost. Ratio: the geometric mean of the time over that of "
            + baseline
            + ", on the models that the entrant solved and on which "
            + baseline
            + " claimed a conclusion, right or wrong.",
        List.of(table));
  }

  private void addSummary(Table table, String group, String entrant, List<Row> runs) {
    if (runs.isEmpty()) {
      return;
    }
    String baseline = study.config.baseline();
    Optional<Double> leastDigits =
        runs.stream().map(Row::digits).filter(Objects::nonNull).min(Double::compare);
    table.add(
        group,
        entrant,
        Integer.toString(runs.size()),
        count(runs, run -> Answer.concludes(run.answer().claimed())),
        count(runs, run -> Answer.concludes(run.answer().checked())),
        count(runs, study::isSolved),
        Numbers.digits(leastDigits.orElse(null)),
        Numbers.seconds(runs.stream().mapToDouble(study::seconds).sum()),
        entrant.equals(baseline) ? "1" : ratio(runs, baseline));
  }

  private static String count(List<Row> runs, Predicate<Row> test) {
    return Long.toString(runs.stream().filter(test).count());
  }

  private String ratio(List<Row> runs, String baseline) {
    List<Double> logs = new ArrayList<>();
    for (Row run : runs) {
      study
          .run(run.model(), baseline)
          .filter(other -> study.isSolved(run) && Answer.concludes(other.answer().claimed()))
          .ifPresent(other -> logs.add(Math.log(study.seconds(run) / study.seconds(other))));
    }
    double mean = Math.exp(logs.stream().mapToDouble(log -> log).average().orElse(Double.NaN));
    return logs.isEmpty() ? "" : Numbers.fixed(mean, mean < 0.1 ? 3 : 2) + " (" + logs.size() + ")";
  }

  Chapter runs() {
    return new Chapter(
        "runs",
        "Claimed and checked",
        "What each entrant claimed, and what the exact check makes of that. Error is the largest that the check found; 0 is a proof."
            + " Digits are those of the objective that agree with the reference. A peer's basis is checked apart, in Quad at 1e-20.",
        study.perGroup(this::runs));
  }

  private Table runs(String group, List<ModelSpec> models) {
    Table table =
        new Table(
            "Runs: " + group,
            "llllrrrlrrl",
            "Model",
            "Entrant",
            "Claimed",
            "Checked",
            "Tolerance",
            "Error",
            "Digits",
            "Solved",
            "Iterations",
            "Seconds",
            "Note");
    models.forEach(model -> study.runsOf(model).forEach(run -> addRun(table, run)));
    return table;
  }

  private void addRun(Table table, Row run) {
    Answer answer = run.answer();
    Finding finding = answer.finding();
    table.add(
        run.model(),
        run.entrant(),
        answer.claimed(),
        answer.checked(),
        finding == null ? "" : Numbers.scientific(finding.tolerance(), 0),
        finding == null ? "" : Numbers.scientific(finding.error(), 1),
        Numbers.digits(run.digits()),
        study.isSolved(run) ? "yes" : "no",
        Numbers.text(answer.iterations()),
        Numbers.seconds(study.seconds(run)),
        answer.basisOptimal() == null
            ? answer.note()
            : answer.basisOptimal() ? "basis optimal" : "basis not optimal");
  }

  Chapter transformations() {
    Table table =
        new Table(
            "Transformed against original models",
            "lllrrrrr",
            "Model",
            "Entrant",
            "Checked",
            "Iterations",
            "Original's",
            "Iteration ratio",
            "Time ratio",
            "Common digits");
    for (Config.Pairing pairing : study.config.pairings()) {
      ModelSpec model = pairing.model();
      for (Row run : model.name().equals(model.original()) ? List.<Row>of() : study.runsOf(model)) {
        study
            .run(model.original(), run.entrant())
            .ifPresent(original -> addChange(table, run, original));
      }
    }
    return new Chapter(
        "transformations",
        "Lifting and perturbation",
        "Each lifted or perturbed model against its original, by the same entrant. Common digits are those that the two objectives share.",
        List.of(table));
  }

  private void addChange(Table table, Row run, Row original) {
    Long after = run.answer().iterations();
    Long before = original.answer().iterations();
    Rational changed = run.objective();
    Rational unchanged = original.objective();
    table.add(
        run.model(),
        run.entrant(),
        run.answer().checked(),
        Numbers.text(after),
        Numbers.text(before),
        after == null || before == null ? "" : Numbers.fixed(after.doubleValue() / before, 2),
        Numbers.fixed(study.seconds(run) / study.seconds(original), 2),
        changed == null || unchanged == null
            ? ""
            : Numbers.digits(Row.commonDigits(changed, unchanged)));
  }
}
