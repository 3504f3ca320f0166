package io.quadflux.experiments.report;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.config.Reference;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.Magnitudes;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.run.Cell;
import org.jspecify.annotations.Nullable;

/** A run with its result, judged against its model's reference. */
record Row(Cell cell, Result result, @Nullable Reference reference) {
  Answer answer() {
    return result.answer();
  }

  String model() {
    return cell.model().name();
  }

  String entrant() {
    return cell.entrant().name();
  }

  @Nullable Rational objective() {
    String text = answer().objective();
    return text == null ? null : Rational.parse(text);
  }

  @Nullable Rational error() {
    Finding finding = answer().finding();
    return finding == null ? null : Rational.parse(finding.error());
  }

  /** The correct digits of the objective, where there is a reference. */
  @Nullable Double digits() {
    Rational objective = objective();
    if (reference == null || reference.objective() == null || objective == null) {
      return null;
    }
    return Math.min(commonDigits(objective, reference.objective()), reference.digits());
  }

  /** −log10 of the relative difference, or of the absolute one from a true value of zero. */
  static double commonDigits(Rational value, Rational truth) {
    double scale = truth.isZero() ? 0 : Magnitudes.log10(truth);
    return Math.min(
        Math.max(0, scale - Magnitudes.log10(value.subtract(truth))), Reference.MOST_DIGITS);
  }

  /**
   * Whether the run has the right answer. It must not contradict the reference, and needs one where
   * the check could not confirm its claim. A failed check is never right.
   */
  boolean isSolved(int leastDigits) {
    String checked = answer().checked();
    boolean unconfirmed = checked.equals(Answer.UNCHECKED) || checked.equals(Answer.FEASIBLE);
    if (reference == null || !(unconfirmed || Answer.concludes(checked))) {
      return Answer.concludes(checked);
    }
    Double digits = digits();
    String status = unconfirmed ? answer().claimed() : checked;
    return (Answer.isOptimum(status)
            ? Answer.isOptimum(reference.status())
            : reference.status().equals(status))
        && (digits == null || digits >= Math.min(leastDigits, reference.digits()));
  }
}
