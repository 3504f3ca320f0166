package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxRange;
import io.quadflux.cobra.FluxRange.End;
import io.quadflux.cobra.batch.Findings;
import io.quadflux.cobra.store.Fingerprint;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.util.List;
import java.util.Optional;

/** A range in a journal: its minimum and its maximum. */
public final class RangeFormat implements Findings.Format<FluxRange> {
  /** Returns the first line of an analysis's journal. */
  public static String header(LinearProgram program, Rational fraction, Rational tolerance) {
    return "quadflux-fva-journal 1 "
        + Fingerprint.ofAnalysis(program, List.of(fraction, tolerance));
  }

  @Override
  public String id(FluxRange range) {
    return range.reaction();
  }

  @Override
  public List<String> words(FluxRange range) {
    return range.status() == Status.OPTIMAL
        ? List.of(range.minText().orElseThrow(), range.maxText().orElseThrow())
        : List.of();
  }

  @Override
  public FluxRange parse(String id, String min, String max) {
    return new FluxRange(id, end(min, "-inf"), end(max, "inf"));
  }

  private static End end(String text, String infinity) {
    return text.equals(infinity)
        ? new End(Status.UNBOUNDED, Optional.empty())
        : new End(Status.OPTIMAL, Optional.of(Rational.parse(text)));
  }
}
