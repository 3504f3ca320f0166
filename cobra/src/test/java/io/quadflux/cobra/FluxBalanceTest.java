package io.quadflux.cobra;

import static io.quadflux.cobra.Networks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Session;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FluxBalanceTest {
  private final Solver solver = Solver.create();
  private final MetabolicModel model = MetabolicModel.of(Networks.branched().build());

  @Test
  void givesFluxesAndPrices() {
    FluxBalance result = FluxBalance.solve(model, solver);
    assertClose(Rational.of(5), result.objective());
    assertClose(Rational.of(2), result.flux("poor"));
    assertClose(Rational.of(-1, 3), result.shadowPrice("A"));
    assertClose(Rational.of(2, 3), result.reducedCost("good"));
    assertEquals(Rational.ZERO, result.reducedCost("poor"));
  }

  @Test
  void keepsARatioBetweenFluxes() {
    MetabolicModel atMost = model.withCoupling("good", "poor", null, Rational.ONE);
    assertClose(Rational.of(4), FluxBalance.solve(atMost, solver).objective());
    MetabolicModel atLeast = model.withCoupling("good", "poor", Rational.of(4), null);
    assertClose(Rational.of(4), FluxBalance.solve(atLeast, solver).objective());
  }

  @Test
  void namesWhatConflicts() {
    MetabolicModel starved = model.withLowerBound("EX_A", Rational.ZERO);
    FluxBalance result = FluxBalance.solve(starved, solver);
    Conflict conflict = result.conflict().orElseThrow();
    assertEquals(
        List.of("maintenance"), conflict.bounds().stream().map(Conflict.Part::id).toList());
    assertTrue(conflict.closed().stream().anyMatch(p -> p.id().equals("EX_A") && !p.isUpper()));
    assertEquals(2, conflict.metabolites().size());
    assertThrows(IllegalStateException.class, result::objective);
  }

  @Test
  void writesCsvInWhichTextStaysText(@TempDir Path folder) throws IOException {
    LinearProgram program =
        LinearProgram.builder("odd")
            .column("=1+1", Rational.of(-1, 4), Rational.of(-1, 4))
            .column("é,\"b\"", null, null)
            .equalTo("@m", Map.of("=1+1", 1, "é,\"b\"", 1), 0)
            .build();
    FluxBalance result = FluxBalance.solve(MetabolicModel.of(program), solver);
    result.writeFluxes(folder.resolve("f.csv"));
    result.writeShadowPrices(folder.resolve("p.csv"));
    assertEquals(
        List.of(
            "\ufeffreaction,name,flux,reduced_cost,lower_bound,upper_bound",
            "'=1+1,,-0.25,0,-0.25,-0.25",
            "\"é,\"\"b\"\"\",,0.25,0,-inf,inf"),
        Files.readAllLines(folder.resolve("f.csv")));
    assertEquals("'@m,,0", Files.readAllLines(folder.resolve("p.csv")).get(1));
  }

  @Property(seed = "5", tries = 60)
  void restoringBoundsGivesTheColdResult(@ForAll long seed) {
    LinearProgram program = Networks.random(seed);
    Solution cold = solver.solve(program);
    assertEquals(Status.OPTIMAL, cold.status());
    Session session = solver.session();
    Random random = new Random(seed);
    for (int round = 0; round < 3; round++) {
      String id = program.columnName(random.nextInt(program.columnCount()));
      Rational flux = Rational.of(random.nextInt(5) - 2);
      session.solve(MetabolicModel.of(program).withBounds(id, flux, flux).program());
      assertClose(cold.objective(), session.solve(program).objective());
    }
  }
}
