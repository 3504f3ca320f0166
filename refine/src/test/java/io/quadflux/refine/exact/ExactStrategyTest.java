package io.quadflux.refine.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.ProgressListener;
import io.quadflux.refine.Solver;
import io.quadflux.refine.exact.RandomPrograms.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExactStrategyTest {
  private static final Solver EXACT = Solver.create().withStrategy("exact");

  private static List<String> steps(Solution solution) {
    return solution.steps().stream().map(StepReport::name).toList();
  }

  /** Returns min Σ x with a cycle of rows 7.3 x(i) + (i + 1) / 997 x(i + 1) ≥ 1, all tight. */
  private static LinearProgram cycle(int size) {
    LinearProgram.Builder builder = LinearProgram.builder("cycle");
    for (int i = 0; i < size; i++) {
      builder.addColumn("x" + i, Rational.ONE, Rational.ZERO, null);
      builder.addRow("r" + i, Rational.ONE, null);
    }
    for (int i = 0; i < size; i++) {
      builder.entry(i, i, Rational.parse("7.3")).entry(i, (i + 1) % size, Rational.of(i + 1, 997));
    }
    return builder.build();
  }

  @Example
  void provesLongFractionsOnTwoThreads() {
    Solution solution = EXACT.solve(cycle(250));
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(List.of("D", "Q1", "Q2", "X"), steps(solution));
    assertTrue(solution.objective().denominator().bitLength() > 2500);
    assertEquals(
        Rational.ONE,
        Rational.parse("7.3")
            .multiply(solution.primal("x0"))
            .add(solution.primal("x1").divide(Rational.of(997))));
  }

  @Example
  void provesAGivenBasisWithoutAnySimplexStep() {
    LinearProgram program = cycle(5);
    Basis basis = Solver.create().withStrategy("double").solve(program).basis().orElseThrow();
    Solution solution = EXACT.solve(program, basis);
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(List.of("X"), steps(solution));
  }

  @Property(seed = "1", tries = 100)
  void recoversFromAnyWrongBasis(@ForAll Kind kind, @ForAll Random random) {
    LinearProgram program = RandomPrograms.draw(kind, 5, random);
    BasisStatus[] columns = new BasisStatus[program.columnCount()];
    BasisStatus[] rows = new BasisStatus[program.rowCount()];
    Arrays.setAll(columns, j -> BasisStatus.values()[random.nextInt(random.nextBoolean() ? 1 : 4)]);
    Arrays.setAll(rows, i -> BasisStatus.values()[random.nextInt(4)]);
    Solution cold = EXACT.solve(program);
    Solution warm = EXACT.solve(program, Basis.of(columns, rows));
    assertEquals(cold.status(), warm.status());
    if (cold.status() == Status.OPTIMAL) {
      assertEquals(cold.objective(), warm.objective());
    }
  }

  @Example
  void pivotsOnACostThatQuadCannotSee() {
    Rational cheaper = Rational.ONE.subtract(Rational.decimal(1, -70));
    for (String best : List.of("x", "y")) {
      LinearProgram.Builder builder = LinearProgram.builder("tie").column("x").column("y");
      builder.row("r", Rational.ONE, null).entry("r", "x", 1).entry("r", "y", 1);
      builder.cost(best, cheaper).cost(best.equals("x") ? "y" : "x", 1);
      assertEquals(cheaper, EXACT.solve(builder.build()).objective());
    }
  }

  /** Neither a rational simplex step nor luck with rounding gives these certificates. */
  @Property(seed = "2", tries = 150)
  void liftsFarkasVectorsAndRaysFromQuadBases(@ForAll Random random) {
    Solution solution = EXACT.solve(RandomPrograms.draw(Kind.PLAIN, 12, random));
    assertTrue(solution.check().orElseThrow().holds(Rational.ZERO));
    assertEquals(List.of("D", "Q1", "Q2", "X"), steps(solution));
  }

  @Example
  void anInterruptDuringTheProofKeepsTheBasis() {
    ProgressListener interrupter =
        new ProgressListener() {
          @Override
          public void stepStarted(String name) {
            if (name.equals("X")) {
              Thread.currentThread().interrupt();
            }
          }
        };
    Solution solution = EXACT.withListener(interrupter).solve(cycle(250));
    assertTrue(Thread.interrupted());
    assertEquals(Status.INTERRUPTED, solution.status());
    assertEquals(List.of("X"), steps(EXACT.solve(cycle(250), solution.basis().orElseThrow())));
  }

  @Example
  void aStopReachesTheSecondThreadWhileTheFirstWaits() {
    AtomicBoolean working = new AtomicBoolean();
    Checkpoint checkpoint = new Checkpoint(working::get);
    Supplier<Integer> endless =
        () -> {
          try {
            while (true) {
              working.set(true);
              checkpoint.run();
            }
          } finally {
            working.set(false);
          }
        };
    assertThrows(CancellationException.class, () -> checkpoint.both(() -> 1, endless, Math::max));
    assertFalse(working.get());
  }
}
