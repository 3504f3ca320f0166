package io.quadflux.cobra;

import static io.quadflux.cobra.Networks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.Knockouts.Result;
import io.quadflux.cobra.genes.GenesBuilder;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnockoutsTest {
  private final Solver solver = Solver.create();

  /** The wild type grows at 5: 4 by the good route and 2 by the poor one, less 1 of maintenance. */
  private final MetabolicModel model =
      withRules(
          Networks.branched().column("idle").build(),
          "t",
          "a and b",
          "p or (q and a)",
          "",
          "",
          "i");

  private static MetabolicModel withRules(LinearProgram program, String... rules) {
    GenesBuilder genes = new GenesBuilder();
    genes.add("a", "alpha");
    IntStream.range(0, rules.length).forEach(j -> genes.rule(j, rules[j]));
    return new MetabolicModel(Network.of(program).withGenes(genes.build(program.columnCount())));
  }

  private static List<String> answers(Result result) {
    return result.knockouts().stream()
        .map(
            k ->
                k.id()
                    + " "
                    + k.objective().map(v -> v.round(4).toString()).orElse(k.status().label()))
        .toList();
  }

  @Test
  void followsTheRulesAndSolvesOnlyWhatIsNew() {
    Result result = Knockouts.of(model).run(solver);
    assertEquals(
        List.of("a 2.333", "t infeasible", "b 2.333", "p 5", "q 5", "i 5"), answers(result));
    assertEquals(2, result.solves());
    assertEquals(Optional.of(Rational.of(5)), result.objective());
  }

  @Test
  void deletingADemandCanRaiseTheOptimumOrCureInfeasibility() {
    List<String> reactions = List.of("maintenance", "idle");
    assertEquals(
        List.of("maintenance 6", "idle 5"),
        answers(Knockouts.of(model, List.of(), reactions).run(solver)));
    MetabolicModel starved = model.withLowerBound("EX_A", Rational.ZERO);
    Result result = Knockouts.of(starved, List.of(), reactions).run(solver);
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(List.of("maintenance 0", "idle infeasible"), answers(result));
  }

  @Test
  void deletesSeveralGenesAtOnce() {
    assertEquals(model.program(), Knockouts.withoutGenes(model, List.of("p")).program());
    MetabolicModel mutant = Knockouts.withoutGenes(model, List.of("p", "q"));
    assertEquals(Rational.of(3), FluxBalance.solve(mutant, solver).objective());
    MetabolicModel single = Knockouts.withoutGenes(model, List.of("p"));
    assertEquals(mutant.program(), Knockouts.withoutGenes(single, List.of("q")).program());
    assertEquals(
        List.of("q 3"), answers(Knockouts.of(single, List.of("q"), List.of()).run(solver)));
  }

  @Test
  void helpsWithAWrongId() {
    for (List<String> pair :
        List.of(List.of("Alpha", "its id, a"), List.of("pp", "nearest are p"))) {
      Exception failure =
          assertThrows(
              IllegalArgumentException.class,
              () -> Knockouts.of(model, pair.subList(0, 1), List.of()));
      assertTrue(failure.getMessage().contains(pair.get(1)), failure.getMessage());
    }
  }

  @Property(seed = "29", tries = 80)
  void agreesWithOneProvedLpForEachReaction(@ForAll long seed) {
    MetabolicModel random = MetabolicModel.of(Networks.random(seed));
    random = seed % 3 == 0 ? random.withBounds("r1", Rational.ONE, Rational.of(2)) : random;
    Knockouts analysis = Knockouts.of(random, List.of(), random.reactions());
    Result result = analysis.withThreads(1).run(solver);
    assertEquals(result, analysis.withThreads(3).run(solver));
    for (Knockout knockout : result.knockouts()) {
      LinearProgram closed =
          random.withBounds(knockout.id(), Rational.ZERO, Rational.ZERO).program();
      Solution expected = solver.withStrategy("exact").solve(closed);
      assertEquals(expected.status(), knockout.status());
      knockout.objective().ifPresent(value -> assertClose(expected.objective(), value));
    }
  }

  @Test
  void resumesAfterAnInterruptButNotWithOtherRules(@TempDir Path folder) throws IOException {
    Path journal = folder.resolve("journal");
    Knockouts analysis = Knockouts.of(model).withThreads(1);
    Result part =
        analysis.resume(
            solver,
            journal,
            knockout -> {
              if (knockout.id().equals("b")) {
                Thread.currentThread().interrupt();
              }
            });
    assertTrue(Thread.interrupted());
    assertEquals("t interrupted", answers(part).get(1));
    assertFalse(part.isComplete());

    Result rest = analysis.resume(solver, journal, knockout -> {});
    assertEquals(1, rest.solves());
    assertEquals(analysis.run(solver).knockouts(), rest.knockouts());
    assertEquals(rest.knockouts(), analysis.resume(solver, journal, knockout -> {}).knockouts());

    Knockouts other =
        Knockouts.of(withRules(model.program(), "t", "a or b", "p or q", "", "", "i"));
    assertThrows(InputException.class, () -> other.resume(solver, journal, knockout -> {}));
  }
}
