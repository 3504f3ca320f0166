package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EditableSessionTest {
  private static final Solver SOLVER = Solver.create();

  private static LinearProgram planted(int rows, int columns, Random random) {
    return new PlantedProgram(rows, columns, random.nextBoolean(), random).plain();
  }

  @Property(seed = "1", tries = 60)
  void anySequenceOfEditsGivesWhatAColdSolveDoes(@ForAll Random random) {
    EditableSession session =
        SOLVER.edit(planted(random.nextInt(9), 1 + random.nextInt(12), random));
    for (int round = 0; round < 25; round++) {
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        edit(session, random);
      }
      Solution warm = session.solve();
      Solution cold = SOLVER.solve(session.program().toBuilder().build());
      assertTrue(cold.status().isConclusion());
      assertEquals(cold.status(), warm.status());
      if (cold.status() == Status.OPTIMAL) {
        assertEquals(cold.objective().round(30), warm.objective().round(30));
      }
      assertEquals(
          ExactCheck.of(warm.program(), warm.evidence().orElseThrow()).errors(),
          warm.check().orElseThrow().errors());
    }
  }

  private static void edit(EditableSession session, Random random) {
    int m = session.rowCount();
    int n = session.columnCount();
    Rational lower = random.nextInt(6) == 0 ? null : Rational.of(random.nextInt(15) - 14);
    Rational upper = random.nextInt(6) == 0 ? null : Rational.of(random.nextInt(15) - 1);
    Rational value = Rational.decimal(random.nextInt(19) - 9, -random.nextInt(2));
    String name = "n" + random.nextLong();
    int kind = random.nextInt(m == 0 || n == 0 ? 2 : 16);
    switch (kind) {
      case 0 -> session.addColumn(name, lower, upper);
      case 1 -> session.addRow(name, lower, upper);
      case 2 -> session.deleteColumns(random.nextInt(n));
      case 3 -> session.deleteRows(random.nextInt(m), random.nextInt(m));
      case 4, 5, 6 -> session.setCoefficient(random.nextInt(m), random.nextInt(n), value);
      case 7, 8, 9 -> session.setColumnBounds(random.nextInt(n), lower, upper);
      case 10, 11 -> session.setRowBounds(random.nextInt(m), lower, upper);
      case 12, 13 -> session.setCost(random.nextInt(n), value);
      case 14 -> session.setSense(Sense.values()[random.nextInt(2)]);
      default -> session.setSolver(random.nextBoolean() ? SOLVER : SOLVER.withStrategy("exact"));
    }
  }

  @Test
  void editsBuildTheProgramThatTheyDescribe() {
    EditableSession session = SOLVER.edit(LinearProgram.builder("lp").column("gone").build());
    session.addColumn("x", Rational.ZERO, Rational.of(4));
    session.addRow("spare", null, null);
    session.addRow("cap", null, Rational.of(6));
    session.setCoefficient(1, 1, Rational.of(2));
    session.setCoefficient(0, 1, Rational.of(5));
    session.setCost(1, Rational.ONE);
    session.setSense(Sense.MAXIMIZE);
    session.setConstant(Rational.of(7));
    session.deleteColumns(0);
    session.deleteRows(0);
    assertEquals(
        LinearProgram.builder("lp")
            .column("x", 0, 4)
            .atMost("cap", Map.of("x", 2), 6)
            .maximize(Map.of("x", 1))
            .objectiveConstant(7)
            .build(),
        session.program());
    assertEquals(Rational.of(10), session.solve().objective());
  }

  @Test
  void aRefusedEditChangesNothing() {
    LinearProgram lp = planted(3, 4, new Random(1));
    EditableSession session = SOLVER.edit(lp);
    assertThrows(IndexOutOfBoundsException.class, () -> session.deleteColumns(0, 4));
    assertThrows(IllegalArgumentException.class, () -> session.addRow("r0", null, null));
    assertEquals(lp, session.program());
  }

  @Test
  void theBasisSurvivesEditsThatLeaveItOptimal() {
    EditableSession session = SOLVER.edit(planted(30, 50, new Random(2)));
    session.solve();
    session.setCoefficient(session.addRow("loose", null, Rational.of(1000)), 0, Rational.ONE);
    session.addColumn("idle", Rational.ZERO, null);
    assertEquals(0, session.solve().steps().stream().mapToLong(StepReport::iterations).sum());
    session.setRowBounds(30, null, Rational.of(999));
    assertEquals(0.0, session.solve().steps().get(0).details().get("factorizations"));
  }

  @Test
  void aWarmStartThatDragsOnIsGivenUp() {
    int n = 400;
    LinearProgram.Builder chain = LinearProgram.builder("singletons");
    for (int j = 0; j < n; j++) {
      chain.column("x" + j).cost("x" + j, 1).atMost("cap" + j, Map.of("x" + j, 1), 1);
    }
    EditableSession session = SOLVER.edit(chain.build());
    session.solve();
    session.setSense(Sense.MAXIMIZE);
    Solution solution = session.solve();
    assertEquals(Rational.of(n), solution.objective());
    assertTrue(solution.steps().stream().mapToLong(StepReport::iterations).sum() < n / 2);
  }
}
