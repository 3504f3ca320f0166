package io.quadflux.cobra.knockout;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.Knockout;
import io.quadflux.cobra.batch.Findings;
import io.quadflux.cobra.store.Fingerprint;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A knockout in a journal: its status, and its objective or a dash. */
public final class KnockoutFormat implements Findings.Format<Knockout> {
  private static final String NO_OBJECTIVE = "-";

  /** Returns the first line of an analysis's journal, given the columns that each id closes. */
  public static String header(
      LinearProgram program, Map<String, List<Integer>> closed, Rational tolerance) {
    return "quadflux-knockout-journal 1 "
        + Fingerprint.ofAnalysis(program, List.of(new TreeMap<>(closed), tolerance));
  }

  @Override
  public String id(Knockout knockout) {
    return knockout.id();
  }

  @Override
  public List<String> words(Knockout knockout) {
    String objective = knockout.objective().map(Rational::toString).orElse(NO_OBJECTIVE);
    return knockout.status().isConclusion()
        ? List.of(knockout.status().label(), objective)
        : List.of();
  }

  @Override
  public Knockout parse(String id, String label, String objective) {
    Status status =
        Stream.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("expected a status"));
    return new Knockout(
        id,
        status,
        Optional.of(objective).filter(text -> !text.equals(NO_OBJECTIVE)).map(Rational::parse));
  }
}
