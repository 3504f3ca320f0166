package io.quadflux.simplex.presolve;

import static io.quadflux.simplex.fixture.Setups.PATIENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.lu.LuSettings;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.scaling.Scaling;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** In exact arithmetic presolve has no excuse: the basis that it returns must be final. */
class PresolveTest {
  private static final Field<Rational> FIELD = RationalField.INSTANCE;
  private static final SimplexSettings SETTINGS =
      new SimplexSettings(
          SimplexMethod.DUAL, 0, 0, false, 0, 1000, 0x1p-40, false, LuSettings.of(FIELD, 10, 10));

  @Property(tries = 3000, seed = "1")
  void theRestoredBasisNeedsNoPivot(@ForAll long seed) {
    NumericProgram<Rational> program = NumericProgram.of(reducible(new Random(seed)), FIELD);
    Simplex<Rational> direct = simplex(program);
    Status expected = direct.solve(SETTINGS, PATIENT);
    Presolve<Rational> presolve = Presolve.of(program);
    Simplex<Rational> reduced = simplex(presolve.reduced());
    assertEquals(expected, reduced.solve(SETTINGS, PATIENT));
    if (expected == Status.OPTIMAL) {
      assertEquals(direct.objective(), reduced.objective().add(presolve.reduced().offset()));
      assertFinal(
          program, presolve.restore(reduced.basis(), reduced.values(), reduced.duals()), expected);
    } else if (reduced.basis().conflict() != BasisSnapshot.NO_CONFLICT) {
      BasisSnapshot basis =
          presolve.restoreConflict(
              reduced.basis(), reduced.values(), reduced.leftSolve(reduced.farkasCosts()));
      assertFinal(program, basis, expected);
    }
  }

  @Test
  void aConflictMayCountOnBoundsThatNoVariableWasFlippedTo() {
    theRestoredBasisNeedsNoPivot(5_788_652);
  }

  @Test
  void aChainOfReactionsDisappears() {
    LinearProgram.Builder chain = LinearProgram.builder("chain").column("v0", 0, 10);
    for (int k = 1; k <= 50; k++) {
      chain.column("v" + k, 0, 1000).equalTo("m" + k, Map.of("v" + (k - 1), 1, "v" + k, -2), 0);
    }
    NumericProgram<Rational> reduced =
        Presolve.of(NumericProgram.of(chain.maximize(Map.of("v50", 1)).build(), FIELD)).reduced();
    assertEquals(0, reduced.variableCount());
    assertEquals(Rational.of(-10).scalb(-50), reduced.offset());
  }

  private static void assertFinal(
      NumericProgram<Rational> program, BasisSnapshot basis, Status expected) {
    Simplex<Rational> simplex = simplex(program);
    simplex.load(basis);
    assertEquals(expected, simplex.solve(SETTINGS, PATIENT));
    assertTrue(simplex.statistics().iterations() == 0, "pivots after presolve");
  }

  private static Simplex<Rational> simplex(NumericProgram<Rational> program) {
    return new Simplex<>(program, Scaling.none(program), SETTINGS);
  }

  /**
   * Sparse, with many equations, ties, and repeated rows and columns, so that every rule applies.
   */
  private static LinearProgram reducible(Random random) {
    int m = 1 + random.nextInt(9);
    int n = 1 + random.nextInt(11);
    int[][] a = new int[m + 1][n];
    for (int j = 0; j < n; j++) {
      int factor = j > 0 && random.nextInt(5) == 0 ? random.nextInt(5) - 2 : 0;
      for (int i = 0; i <= m; i++) {
        boolean copies = factor != 0 && (i < m || random.nextBoolean());
        a[i][j] = copies ? factor * a[i][j - 1] : random.nextInt(5) < 2 ? random.nextInt(7) - 3 : 0;
      }
    }
    for (int i = 1; i < m; i++) {
      int factor = random.nextInt(8) == 0 ? random.nextInt(5) - 2 : 0;
      for (int j = 0; j < n && factor != 0; j++) {
        a[i][j] = factor * a[i - 1][j];
      }
    }
    LinearProgram.Builder builder = LinearProgram.builder("reducible");
    int[] point = random.ints(n, -1, 3).toArray();
    for (int j = 0; j < n; j++) {
      builder.addColumn(
          "x" + j, Rational.of(a[m][j]), bound(random, point[j], -1), bound(random, point[j], 1));
    }
    for (int i = 0; i < m; i++) {
      int level = random.nextInt(3 * m) == 0 ? random.nextInt(21) - 10 : 0;
      for (int j = 0; j < n; j++) {
        level += a[i][j] * point[j];
      }
      boolean equation = random.nextBoolean();
      builder.addRow(
          "r" + i,
          equation ? Rational.of(level) : bound(random, level, -1),
          equation ? Rational.of(level) : bound(random, level, 1));
      for (int j = 0; j < n; j++) {
        builder.entry(i, j, Rational.of(a[i][j]));
      }
    }
    return builder.build();
  }

  private static Rational bound(Random random, int level, int side) {
    return random.nextInt(3) == 0 ? null : Rational.of(level + side * random.nextInt(3));
  }
}
