package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxRange;
import io.quadflux.cobra.FluxRange.End;
import io.quadflux.cobra.batch.Rounding;
import io.quadflux.cobra.batch.Workers;
import io.quadflux.cobra.compression.CompressedProgram;
import io.quadflux.cobra.compression.NetworkCompressor;
import io.quadflux.cobra.optima.NearOptimum;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Solves a compressed model, and shares the ranges of its columns out among {@link Sweep}s. */
public final class RangeFinder {
  /** A sweep pays once for converting the matrix, and the longest decides when threads finish. */
  private static final int LONGEST_SWEEP = 64;

  private static final int FEWEST_SWEEPS = 16;

  private final LinearProgram original;
  private final CompressedProgram compressed;
  private final Solver solver;
  private final Solver warm;
  private final Rational fraction;
  private final Rounding rounding;
  private final Solution origin;
  private int solves;

  /** Finds the optimum, with one solver; the other is for the LPs that start from its basis. */
  public RangeFinder(LinearProgram program, Solver solver, Solver warm, Rational fraction) {
    this.original = program;
    this.compressed = NetworkCompressor.of(program);
    this.solver = solver;
    this.warm = warm;
    this.fraction = fraction;
    this.rounding = new Rounding(solver.tolerance());
    this.origin = solver.solve(compressed.program());
  }

  /** Returns how the model's own LP ended. */
  public Status status() {
    return origin.status();
  }

  /** Returns the model's optimum. */
  public Rational optimum() {
    return rounding.clean(origin.objective());
  }

  /** Reports the ranges of some columns on this thread, and returns the number of LPs solved. */
  public int measure(List<Integer> columns, int threads, Consumer<FluxRange> listener) {
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    End zero = new End(Status.OPTIMAL, Optional.of(Rational.ZERO));
    for (int j : columns) {
      CompressedProgram.Image image = compressed.images().get(j);
      if (image.isBlocked()) {
        listener.accept(new FluxRange(original.columnName(j), zero, zero));
      } else {
        members.computeIfAbsent(image.column(), unused -> new ArrayList<>()).add(j);
      }
    }
    Workers.run(
        sweeps(List.copyOf(members.keySet())),
        threads,
        (Sweep.Extremes found) -> {
          solves += found.solves();
          for (int j : members.getOrDefault(found.column(), List.of())) {
            listener.accept(expand(j, found));
          }
        });
    return solves;
  }

  private List<Workers.Job<Sweep.Extremes>> sweeps(List<Integer> columns) {
    LinearProgram program = NearOptimum.confine(origin.program(), origin, fraction);
    List<Workers.Job<Sweep.Extremes>> sweeps = new ArrayList<>();
    for (List<Integer> share : Workers.batches(columns, LONGEST_SWEEP, FEWEST_SWEEPS)) {
      sweeps.add(results -> new Sweep(program, solver, warm, origin, share).run(results));
    }
    return sweeps;
  }

  private FluxRange expand(int j, Sweep.Extremes group) {
    Rational ratio = compressed.images().get(j).ratio();
    End first = scale(group.min(), ratio);
    End second = scale(group.max(), ratio);
    String id = original.columnName(j);
    return ratio.signum() > 0 ? new FluxRange(id, first, second) : new FluxRange(id, second, first);
  }

  private End scale(End end, Rational ratio) {
    return new End(
        end.status(),
        end.value()
            .map(v -> rounding.isNoise(v) ? Rational.ZERO : rounding.round(v.multiply(ratio))));
  }
}
