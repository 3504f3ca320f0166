package io.quadflux.simplex;

import static io.quadflux.simplex.fixture.Setups.INF;
import static io.quadflux.simplex.fixture.Setups.PATIENT;
import static io.quadflux.simplex.fixture.Setups.assertNear;
import static io.quadflux.simplex.fixture.Setups.exact;
import static io.quadflux.simplex.fixture.Setups.settings;
import static io.quadflux.simplex.fixture.Setups.simplex;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.fixture.Setups;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole solves by each method, without presolve or refinement to cover for it. */
class SimplexTest {
  private static <S> Simplex<S> solve(
      LinearProgram lp, Field<S> field, SimplexMethod method, Status expected) {
    Simplex<S> simplex = simplex(lp, field);
    assertEquals(expected, simplex.solve(settings(field, method), PATIENT), method.name());
    return simplex;
  }

  @InEachArithmetic
  <S> void phaseOneLeadsToTheOptimumOfTheTrueDataDespiteCoarsePerturbation(Field<S> field) {
    for (SimplexMethod method : SimplexMethod.values()) {
      for (int seed = 0; seed < 20; seed++) {
        Planted planted =
            Planted.of(
                seed % 2 == 0 ? Planted.Kind.PLAIN : Planted.Kind.DEGENERATE,
                seed + 1,
                2 * seed,
                seed);
        Simplex<S> simplex = simplex(planted.lp(), field);
        SimplexSettings coarse = settings(field, method, Math.pow(field.epsilon(), 0.7), 0.125);
        assertEquals(Status.OPTIMAL, simplex.solve(coarse, PATIENT));
        assertNear(planted.optimum(), field, simplex.objective());
      }
    }
  }

  @InEachArithmetic
  <S> void theDualPhaseOneLeavesThePrimalMethodNothingToDo(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("no dual start")
            .column("x")
            .column("y")
            .maximize(Map.of("x", 3, "y", 2))
            .atMost("r", Map.of("x", 2, "y", 1), 4)
            .atMost("s", Map.of("x", 1, "y", 2), 5)
            .build();
    Simplex<S> simplex = solve(lp, field, SimplexMethod.DUAL, Status.OPTIMAL);
    assertNear(Rational.of(-7), field, simplex.objective());
    assertEquals(
        (double) simplex.statistics().iterations(),
        simplex.statistics().details().get("dual iterations"));
  }

  @InEachArithmetic
  <S> void infeasibilityComesWithAFarkasVector(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("apart")
            .column("x", -INF, INF)
            .column("y", -INF, INF)
            .atLeast("high", Map.of("x", 1, "y", 2), 3)
            .atMost("low", Map.of("x", 2, "y", 4), 5)
            .build();
    for (SimplexMethod method : SimplexMethod.values()) {
      Simplex<S> simplex = solve(lp, field, method, Status.INFEASIBLE);
      Vector<S> farkas = simplex.leftSolve(simplex.farkasCosts());
      assertTrue(farkas.approximations()[0] > 0);
      assertNear(exact(farkas, 0).divide(Rational.of(-2)), farkas, 1);
    }
  }

  @InEachArithmetic
  <S> void unboundednessComesWithAFeasiblePointAndADirection(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("open")
            .column("x", -INF, 0)
            .cost("x", 1)
            .atMost("r", Map.of("x", 1), -3)
            .build();
    for (SimplexMethod method : SimplexMethod.values()) {
      Simplex<S> simplex = solve(lp, field, method, Status.UNBOUNDED);
      assertEquals(List.of(1, -1), List.of(simplex.rayVariable(), simplex.rayDirection()));
      assertNear(Rational.of(-3), simplex.values(), 0);
    }
  }

  @InEachArithmetic
  <S> void aRayDoesNotMakeAnInfeasibleProgramUnbounded(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("both")
            .column("x")
            .column("y")
            .cost("x", -1)
            .atMost("r", Map.of("y", 1), -1)
            .build();
    for (SimplexMethod method : SimplexMethod.values()) {
      solve(lp, field, method, Status.INFEASIBLE);
    }
  }

  @InEachArithmetic
  <S> void aBasisOfAnySizeOrRankIsRepaired(Field<S> field) {
    for (int seed = 0; seed < 40; seed++) {
      Planted planted = Planted.small(seed);
      Random random = new Random(seed);
      int tenthsBasic = seed % 11;
      BasisStatus[] statuses =
          new BasisStatus[planted.lp().columnCount() + planted.lp().rowCount()];
      Arrays.setAll(
          statuses,
          j -> random.nextInt(10) < tenthsBasic ? BasisStatus.BASIC : BasisStatus.AT_UPPER);
      Simplex<S> simplex = simplex(planted.lp(), field);
      simplex.load(new BasisSnapshot(statuses, BasisSnapshot.NO_CONFLICT));
      assertEquals(
          Status.OPTIMAL, simplex.solve(settings(field, SimplexMethod.AUTOMATIC), PATIENT));
      assertNear(planted.optimum(), field, simplex.objective());
    }
  }

  @ParameterizedTest
  @EnumSource(SimplexMethod.class)
  void aStoppedSolveGoesOnFromItsBasisAndAFinishedOneNeedsNoPivot(SimplexMethod method) {
    Planted planted = Planted.of(Planted.Kind.PLAIN, 20, 40, 1);
    SimplexSettings settings = settings(RationalField.INSTANCE, method);
    Simplex<Rational> first = simplex(planted.lp(), RationalField.INSTANCE);
    assertEquals(Status.ITERATION_LIMIT, first.solve(settings, Setups.stoppingAt(5)));
    assertEquals(5, first.statistics().iterations());
    Simplex<Rational> second = simplex(planted.lp(), RationalField.INSTANCE);
    second.load(first.basis());
    assertEquals(Status.OPTIMAL, second.solve(settings, PATIENT));
    first.load(second.basis());
    assertEquals(Status.OPTIMAL, first.solve(settings, Setups.stoppingAt(0)));
    assertEquals(planted.optimum(), first.objective());
  }

  @InEachArithmetic
  <S> void theRowThatProvedInfeasibilityIsTriedFirst(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("known")
            .column("x")
            .column("y")
            .atLeast("curable", Map.of("x", 1), 100)
            .atMost("hopeless", Map.of("y", 1), -1)
            .build();
    BasisStatus[] statuses = {
      BasisStatus.AT_LOWER, BasisStatus.AT_LOWER, BasisStatus.BASIC, BasisStatus.BASIC
    };
    Simplex<S> simplex = simplex(lp, field);
    simplex.load(new BasisSnapshot(statuses, 3));
    assertEquals(
        Status.INFEASIBLE,
        simplex.solve(settings(field, SimplexMethod.DUAL), Setups.stoppingAt(0)));
  }

  @InEachArithmetic
  <S> void aSolveWithTheBasisDropsNothingOfATinyResidual(Field<S> field) {
    LinearProgram lp =
        LinearProgram.builder("one").column("x").equalTo("r", Map.of("x", 4), 1).build();
    Simplex<S> simplex = solve(lp, field, SimplexMethod.DUAL, Status.OPTIMAL);
    Vector<S> residual = field.vector(2);
    residual.setDouble(0, 0x1p-300);
    assertEquals(0x1p-302, simplex.rightSolve(residual).approximations()[0]);
    assertEquals(0x1p-302, simplex.leftSolve(residual).approximations()[0]);
  }
}
