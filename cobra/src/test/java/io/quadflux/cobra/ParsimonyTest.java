package io.quadflux.cobra;

import static io.quadflux.cobra.Networks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParsimonyTest {
  private final Solver solver = Solver.create();

  @Test
  void takesTheShortRouteEvenBackwards() {
    LinearProgram program =
        LinearProgram.builder("routes")
            .column("EX_A", -10, 10)
            .column("first")
            .column("second")
            .column("short", -4, 100)
            .column("grow")
            .maximize(Map.of("grow", 1))
            .equalTo("A", Map.of("EX_A", -1, "first", -1, "short", 1), 0)
            .equalTo("X", Map.of("first", 1, "second", -1), 0)
            .equalTo("B", Map.of("second", 1, "short", -1, "grow", -1), 0)
            .build();
    FluxBalance least = FluxBalance.solve(MetabolicModel.of(program), solver).parsimonious(solver);
    assertEquals(Rational.of(10), least.objective());
    assertEquals(Rational.of(-4), least.flux("short"));
    assertEquals(Rational.of(10 + 6 + 6 + 4 + 10), least.totalFlux());
  }

  @Test
  void claimsNoOptimumIfTheSecondLpIsStopped() {
    FluxBalance first = FluxBalance.solve(MetabolicModel.of(Networks.branched().build()), solver);
    Solver stopped = solver.withPresolve(false).withIterationLimit(0);
    assertEquals(Status.ITERATION_LIMIT, first.parsimonious(stopped).solution().status());
  }

  /** The reference bounds each magnitude by a variable of its own, and is solved in rationals. */
  @Property(seed = "31", tries = 120)
  void agreesWithAProvedLpOfMagnitudes(@ForAll long seed, @ForAll boolean proves) {
    LinearProgram program = Networks.random(seed);
    Solver exact = solver.withStrategy("exact");
    Rational best = exact.solve(program).objective();
    Rational level = best.subtract(program.objectiveConstant());
    LinearProgram.Builder reference = program.withObjective(Sense.MINIMIZE, Map.of()).toBuilder();
    reference.row("optimal", level, level).entry("optimal", "r0", program.cost(0));
    for (int j = 0; j < program.columnCount(); j++) {
      String flux = program.columnName(j);
      reference.column("size" + j).cost("size" + j, 1);
      reference.atLeast("above" + j, Map.of("size" + j, 1, flux, -1), 0);
      reference.atLeast("below" + j, Map.of("size" + j, 1, flux, 1), 0);
    }
    Solver used = proves ? exact : solver;
    FluxBalance least = FluxBalance.solve(MetabolicModel.of(program), used).parsimonious(used);
    assertClose(best, least.objective());
    assertClose(exact.solve(reference.build()).objective(), least.totalFlux());
  }
}
