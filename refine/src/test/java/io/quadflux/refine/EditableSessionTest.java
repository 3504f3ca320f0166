package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import java.util.HashMap;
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
  void quadraticCostsFollowTheirColumnsThroughEdits() {
    EditableSession session = SOLVER.edit(LinearProgram.builder("qp").column("gone").build());
    session.setSolver(SOLVER.withStrategy("exact"));
    int x = session.addColumn("x", Rational.ZERO, Rational.of(10));
    int y = session.addColumn("y", Rational.ZERO, Rational.of(10));
    session.setCost(x, Rational.of(-6));
    session.setQuadraticCost(0, 0, Rational.of(9));
    session.setQuadraticCost(0, x, Rational.ONE);
    session.setQuadraticCost(x, x, Rational.of(5));
    session.setQuadraticCost(x, x, Rational.ONE);
    session.setQuadraticCost(y, y, Rational.ONE);
    session.setQuadraticCost(x, y, Rational.of(7));
    session.setQuadraticCost(y, x, Rational.of(-1));
    session.deleteColumns(0);
    // x² − xy + y² − 6x is least at (4, 2).
    assertEquals(Rational.of(-12), session.solve().objective());
    session.setCoefficient(session.addRow("cap", null, Rational.ONE), 1, Rational.ONE);
    assertEquals(Rational.of(-45, 4), session.solve().objective());
    session.setQuadraticCost(0, 1, Rational.ZERO);
    assertEquals(Rational.of(-9), session.solve().objective());
    session.clearCosts();
    session.setCost(0, Rational.of(-6));
    assertEquals(session.program(), session.problem());
    assertEquals(Rational.of(-60), session.solve().objective());
  }

  @Property(seed = "2", tries = 8)
  void anEditedQpGivesWhatOneBuiltAfreshDoes(@ForAll Random random) {
    EditableSession session =
        SOLVER.edit(planted(random.nextInt(5), 3 + random.nextInt(5), random));
    Map<String, Integer> weights = new HashMap<>();
    for (int round = 0; round < 8 && session.columnCount() > 0; round++) {
      int j = random.nextInt(session.columnCount());
      int weight = 1 + random.nextInt(4);
      weights.put(session.program().columnName(j), weight);
      session.setQuadraticCost(j, j, Rational.of(weight));
      edit(session, random);
      session.setSense(Sense.MINIMIZE);
      LinearProgram lp = session.program();
      weights.keySet().removeIf(name -> lp.columnIndex(name).isEmpty());
      QuadraticProgram.Builder afresh = QuadraticProgram.builder(lp);
      weights.forEach((name, value) -> afresh.term(name, name, value));
      Solution truth = SOLVER.withStrategy("exact").solve(afresh.build());
      Solution edited = session.solve();
      assertTrue(truth.status().isConclusion());
      assertEquals(truth.status(), edited.status());
      if (truth.status() == Status.OPTIMAL) {
        assertEquals(0, truth.objective().subtract(edited.objective()).doubleValue(), 1e-18);
      }
    }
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
