package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.batch.Findings;
import io.quadflux.cobra.batch.Workers;
import io.quadflux.cobra.fva.DoubleFirst;
import io.quadflux.cobra.fva.RangeFinder;
import io.quadflux.cobra.fva.RangeFormat;
import io.quadflux.cobra.store.Spreadsheet;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Flux variability analysis, equation 8 of Ma et al. (2017): how far can each flux move while the
 * objective stays near its optimum? The result is the same at any number of threads.
 *
 * <pre>{@code
 * List<FluxRange> ranges = FluxVariability.of(model).run(Solver.create()).ranges();
 * }</pre>
 */
public final class FluxVariability {
  /** The usual share of the optimum that must be kept. */
  public static final Rational DEFAULT_FRACTION = Rational.decimal(99, -2);

  /** How each LP continues from the basis of an earlier one. */
  public enum WarmStart {
    /** As the solver's strategy does: by default a few pivots in Quad, and any more in double. */
    AUTOMATIC,
    /** In double, then in Quad. */
    DOUBLE_THEN_QUAD,
    /** In Quad alone. */
    QUAD
  }

  /**
   * What the analysis found.
   *
   * @param status how the model's own LP ended; unless it is {@code OPTIMAL} there are no ranges
   * @param objective the model's optimum
   * @param ranges in the order that the reactions were given
   * @param solves the number of LPs solved for the ranges
   */
  public record Result(
      Status status, Optional<Rational> objective, List<FluxRange> ranges, int solves) {
    /** Copies the list. */
    public Result {
      ranges = List.copyOf(ranges);
    }

    /** Returns whether the model has an optimum and every range is known. */
    public boolean isComplete() {
      return status == Status.OPTIMAL
          && ranges.stream().allMatch(range -> range.status() == Status.OPTIMAL);
    }

    /** Writes CSV with a line a reaction: its id, minimum, maximum and status. */
    public void writeRanges(Path file) throws IOException {
      Spreadsheet.write(
          file,
          List.of("reaction", "minimum", "maximum", "status"),
          ranges.size(),
          k ->
              List.of(
                  Spreadsheet.text(ranges.get(k).reaction()),
                  cell(ranges.get(k).min(), "-inf"),
                  cell(ranges.get(k).max(), "inf"),
                  ranges.get(k).status().label()));
    }

    private static String cell(FluxRange.End end, String infinity) {
      return Spreadsheet.number(end.value().orElse(null), end.isKnown() ? infinity : "");
    }
  }

  private final MetabolicModel model;
  private final List<String> reactions;
  private final Rational fraction;
  private final WarmStart warmStart;
  private final int threads;

  private FluxVariability(
      MetabolicModel model,
      List<String> reactions,
      Rational fraction,
      WarmStart warmStart,
      int threads) {
    this.model = model;
    this.reactions = reactions;
    this.fraction = fraction;
    this.warmStart = warmStart;
    this.threads = threads;
  }

  /** Prepares to analyse, on all cores, every reaction of a model at a fixed growth rate. */
  public static FluxVariability of(MetabolicModel model) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new FluxVariability(
        model, model.reactions(), DEFAULT_FRACTION, WarmStart.AUTOMATIC, cores);
  }

  /** Returns the reactions that are analysed. */
  public List<String> reactions() {
    return reactions;
  }

  /** Returns a copy that analyses only some reactions, each once. */
  public FluxVariability withReactions(List<String> ids) {
    ids.forEach(model::column);
    return new FluxVariability(
        model, ids.stream().distinct().toList(), fraction, warmStart, threads);
  }

  /** Returns a copy that keeps the objective within (1 − γ)|Z₀| of its optimum Z₀, 0 ≤ γ ≤ 1. */
  public FluxVariability withFraction(Rational gamma) {
    if (gamma.signum() < 0 || gamma.compareTo(Rational.ONE) > 0) {
      throw new IllegalArgumentException("the fraction must be from 0 to 1, not " + gamma);
    }
    return new FluxVariability(model, reactions, gamma, warmStart, threads);
  }

  /** Returns a copy with another kind of warm start. */
  public FluxVariability withWarmStart(WarmStart kind) {
    return new FluxVariability(model, reactions, fraction, kind, threads);
  }

  /** Returns a copy that solves so many LPs at once. */
  public FluxVariability withThreads(int count) {
    return new FluxVariability(model, reactions, fraction, warmStart, Workers.checkThreads(count));
  }

  /** Runs the analysis. */
  public Result run(Solver solver) {
    return run(solver, range -> {});
  }

  /**
   * Runs the analysis. The solver's limits hold for each LP, and one that fails costs only its own
   * end. Interrupting the thread returns the ranges so far, and the rest as {@code INTERRUPTED}.
   *
   * @param listener is given each range as it is found, in any order, on the calling thread
   */
  public Result run(Solver solver, Consumer<FluxRange> listener) {
    return run(solver, Map.of(), listener);
  }

  /**
   * Runs the analysis, adding each range to a journal as it is found and skipping those that are
   * there already, so that a run that was killed resumes. The listener is given all of them.
   *
   * @throws IOException if the journal cannot be written, or belongs to another analysis
   */
  public Result resume(Solver solver, Path journal, Consumer<FluxRange> listener)
      throws IOException {
    return Findings.resume(
        journal,
        RangeFormat.header(model.program(), fraction, solver.tolerance()),
        new RangeFormat(),
        (earlier, record) -> run(solver, earlier, record.andThen(listener)));
  }

  private Result run(Solver solver, Map<String, FluxRange> earlier, Consumer<FluxRange> listener) {
    LinearProgram program = model.program();
    RangeFinder finder = new RangeFinder(program, solver, warm(solver), fraction);
    if (finder.status() != Status.OPTIMAL) {
      return new Result(finder.status(), Optional.empty(), List.of(), 0);
    }
    Map<String, FluxRange> found = new HashMap<>();
    Consumer<FluxRange> keep = range -> found.put(range.reaction(), range);
    Consumer<FluxRange> report = keep.andThen(listener);
    reactions.stream().filter(earlier::containsKey).map(earlier::get).forEach(report);
    List<Integer> open =
        reactions.stream().filter(id -> !earlier.containsKey(id)).map(model::column).toList();
    int solves = finder.measure(open, threads, report);
    FluxRange.End missing = new FluxRange.End(Status.INTERRUPTED, Optional.empty());
    List<FluxRange> ranges =
        reactions.stream()
            .map(id -> found.getOrDefault(id, new FluxRange(id, missing, missing)))
            .toList();
    return new Result(Status.OPTIMAL, Optional.of(finder.optimum()), ranges, solves);
  }

  private Solver warm(Solver solver) {
    return switch (warmStart) {
      case AUTOMATIC -> solver;
      case DOUBLE_THEN_QUAD -> solver.withStrategy(new DoubleFirst(solver.strategy()));
      case QUAD -> solver.withStrategy("quad").withTolerance(solver.tolerance());
    };
  }
}
