package io.quadflux.cobra.knockout;

import io.quadflux.cobra.Knockout;
import io.quadflux.cobra.compression.CompressedProgram;
import io.quadflux.cobra.compression.NetworkCompressor;
import io.quadflux.cobra.network.Interval;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Solves knockouts on the compressed model, where the steps of a pathway are one column and so one
 * LP. That column has the bounds of all its steps. If they demand a flux, deleting one step may or
 * may not lift the demand, so such knockouts are solved on the model itself.
 */
public final class Screen {
  private final LinearProgram original;
  private final Solver solver;
  private final CompressedProgram compressed;
  private final Mutants mutants;

  /** Solves the wild type. */
  public Screen(LinearProgram program, Solver solver) {
    this.original = program;
    this.solver = solver;
    this.compressed = NetworkCompressor.of(program);
    this.mutants = new Mutants(compressed.program(), solver);
  }

  /** Returns the wild type's answer, under an id. */
  public Knockout wildType(String id) {
    return mutants.wildType(id);
  }

  /**
   * Reports each knockout on this thread, and returns the number of LPs solved.
   *
   * @param closed the columns that each id closes, in rising order
   */
  public int run(Map<String, List<Integer>> closed, int threads, Consumer<Knockout> listener) {
    Map<String, List<Integer>> plain = new LinkedHashMap<>();
    Map<String, List<Integer>> demanded = new LinkedHashMap<>();
    closed.forEach(
        (id, columns) -> {
          List<Integer> images = images(columns);
          if (images.stream().allMatch(j -> Interval.ofColumn(compressed.program(), j).hasZero())) {
            plain.put(id, images);
          } else {
            demanded.put(id, columns);
          }
        });
    int solves = mutants.run(plain, threads, listener);
    if (demanded.isEmpty() || Thread.currentThread().isInterrupted()) {
      return solves;
    }
    return solves + new Mutants(original, solver).run(demanded, threads, listener);
  }

  private List<Integer> images(List<Integer> columns) {
    return columns.stream()
        .map(compressed.images()::get)
        .filter(image -> !image.isBlocked())
        .map(CompressedProgram.Image::column)
        .distinct()
        .sorted()
        .toList();
  }
}
