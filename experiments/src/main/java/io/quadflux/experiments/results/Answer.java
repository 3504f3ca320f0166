package io.quadflux.experiments.results;

import io.quadflux.arith.Rational;
import io.quadflux.model.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one run ended.
 *
 * @param claimed the entrant's own last word
 * @param checked what the exact check makes of it: a {@link Status} label, or a constant below
 * @param seconds the wall-clock time of the solve; none where the run was lost
 * @param basisOptimal whether a peer's basis, if it gave one, is optimal in Quad
 */
public record Answer(
    String claimed,
    String checked,
    @Nullable String objective,
    @Nullable Double seconds,
    @Nullable Long iterations,
    @Nullable Finding finding,
    @Nullable Boolean basisOptimal,
    List<StepLine> steps,
    String note) {
  /** A peer gave no vectors for its claim. */
  public static final String UNCHECKED = "unchecked";

  /** A peer gave a point that is feasible, and no dual values to show that it is optimal. */
  public static final String FEASIBLE = "feasible";

  /** The entrant does not take the model's kind of problem. */
  public static final String UNSUPPORTED = "unsupported";

  public static final String CRASHED = "crashed";
  public static final String HUNG = "hung";
  public static final String OUT_OF_MEMORY = "out_of_memory";
  public static final String UNREADABLE = "unreadable";

  /** The significant digits to which objectives are kept. A proof's may have thousands. */
  public static final int DIGITS = 70;

  /** A run that gave no answer, with the steps that it had finished. */
  public static Answer lost(String how, List<StepLine> steps, String note) {
    return new Answer("none", how, null, null, null, null, null, List.copyOf(steps), note);
  }

  /** A run that was not made, with the reason. */
  public static Answer unsupported(String reason) {
    return lost(UNSUPPORTED, List.of(), reason);
  }

  /** Whether the run was made, and gave no answer. */
  public boolean wasLost() {
    return seconds == null && !checked.equals(UNSUPPORTED);
  }

  /** The sum of a count over the steps that have it; none if no step has. */
  public @Nullable Long total(Function<StepLine, @Nullable Long> count) {
    return steps.stream().map(count).filter(Objects::nonNull).reduce(Long::sum).orElse(null);
  }

  /** Whether a label is that of an optimum, global or local. */
  public static boolean isOptimum(String label) {
    return label.equals(Status.OPTIMAL.label()) || label.equals(Status.LOCALLY_OPTIMAL.label());
  }

  /** An objective as it is stored. */
  public static @Nullable String objectiveText(@Nullable Rational objective) {
    return objective == null ? null : objective.round(DIGITS).toString();
  }

  /** Whether a label is that of a conclusion. */
  public static boolean concludes(String label) {
    return Arrays.stream(Status.values())
        .anyMatch(status -> status.isConclusion() && status.label().equals(label));
  }
}
