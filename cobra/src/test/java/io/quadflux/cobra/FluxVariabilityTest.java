package io.quadflux.cobra;

import static io.quadflux.cobra.Networks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxVariability.Result;
import io.quadflux.cobra.FluxVariability.WarmStart;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FluxVariabilityTest {
  private final Solver solver = Solver.create();
  private final MetabolicModel model = MetabolicModel.of(Networks.branched().build());
  private final FluxVariability analysis =
      FluxVariability.of(model).withFraction(Rational.of(4, 5));

  @Test
  void findsRangesKnownByHand() {
    assertEquals(
        List.of("-10 -7", "2.5 4", "1 2.5", "1 2", "4 5"),
        analysis.run(solver).ranges().stream()
            .map(range -> range.minText().orElseThrow() + " " + range.maxText().orElseThrow())
            .toList());
  }

  @Property(seed = "13", tries = 80)
  void agreesWithOneProvedLpForEachEnd(
      @ForAll long seed, @ForAll @IntRange(max = 4) int quarters, @ForAll WarmStart warmStart) {
    LinearProgram program = Networks.random(seed);
    Rational fraction = Rational.of(quarters, 4);
    FluxVariability fva =
        FluxVariability.of(MetabolicModel.of(program))
            .withFraction(fraction)
            .withWarmStart(warmStart);
    Result result = fva.withThreads(1).run(solver);
    assertEquals(result, fva.withThreads(3).run(solver));

    Solver exact = solver.withStrategy("exact");
    Rational best = exact.solve(program).objective();
    Rational loss = best.abs().multiply(Rational.ONE.subtract(fraction));
    Rational level = best.subtract(program.objectiveConstant());
    LinearProgram.Builder near =
        program.toBuilder().row("near", level.subtract(loss), level.add(loss));
    LinearProgram held = near.entry("near", "r0", program.cost(0)).build();
    for (int j = 0; j < program.columnCount(); j++) {
      for (Sense sense : Sense.values()) {
        Solution expected = exact.solve(held.withObjective(sense, Map.of(j, Rational.ONE)));
        FluxRange range = result.ranges().get(j);
        FluxRange.End end = sense == Sense.MINIMIZE ? range.min() : range.max();
        assertEquals(expected.status(), end.status());
        end.value().ifPresent(value -> assertClose(expected.objective(), value));
      }
    }
  }

  @Test
  void hasNoRangesWithoutAnOptimum() {
    Result result = FluxVariability.of(model.withLowerBound("EX_A", Rational.ZERO)).run(solver);
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(List.of(), result.ranges());
  }

  @Test
  void resumesFromAJournalThatWasCutOff(@TempDir Path folder) throws IOException {
    Path journal = folder.resolve("journal");
    Result whole = analysis.resume(solver, journal, range -> {});
    String text = Files.readString(journal);
    Files.writeString(journal, text.substring(0, text.length() - 2));
    Result resumed = analysis.resume(solver, journal, range -> {});
    assertEquals(whole.ranges(), resumed.ranges());
    assertTrue(resumed.solves() <= 2 && whole.solves() > 2);
    assertEquals(text, Files.readString(journal));

    FluxVariability other = analysis.withFraction(Rational.ONE);
    assertThrows(InputException.class, () -> other.resume(solver, journal, range -> {}));
    assertEquals(text, Files.readString(journal));
  }

  /** Version 0.1.0 wrote the journal, which may not be edited to make this pass. */
  @Test
  void resumesFromAReleasedJournal(@TempDir Path folder) throws IOException {
    Path released = Path.of("src", "test", "resources", "released");
    FluxVariability routes =
        FluxVariability.of(ModelFiles.read(released.resolve("routes.json")))
            .withFraction(Rational.of(3, 4));
    Path journal = Files.copy(released.resolve("ranges.csv.journal"), folder.resolve("journal"));
    Result resumed = routes.resume(solver, journal, range -> {});
    assertEquals(0, resumed.solves());
    assertEquals(routes.run(solver).ranges(), resumed.ranges());
  }

  @Test
  void returnsWhatItHasWhenInterrupted() {
    Result result =
        analysis.withThreads(1).run(solver, range -> Thread.currentThread().interrupt());
    assertTrue(Thread.interrupted());
    assertFalse(result.isComplete());
    assertEquals(Status.OPTIMAL, result.ranges().get(0).status());
    assertEquals(Status.INTERRUPTED, result.ranges().get(4).status());
  }
}
