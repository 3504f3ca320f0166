package io.quadflux.simplex.pivoting;

import static io.quadflux.simplex.fixture.Setups.settings;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.fixture.InEachArithmetic;
import io.quadflux.simplex.fixture.Planted;
import io.quadflux.simplex.tableau.Tableau;
import org.junit.jupiter.api.Test;

class PerturbationTest {
  private static final LinearProgram LP = Planted.small(2).lp();

  @InEachArithmetic
  <S> void costsMoveToTheirFeasibleSideAndBoundsOutward(Field<S> field) {
    Tableau<S> plain = tableau(LP, field);
    Tableau<S> tableau = perturbed(field, 1e-6);
    for (int j = 0; j < LP.columnCount(); j++) {
      assertTrue(tableau.reducedCosts.violation(j) < plain.reducedCosts.violation(j));
      assertEquals(
          perturbed(field, 1e-6).reducedCosts.workingCost(j), tableau.reducedCosts.workingCost(j));
    }
    for (int j = LP.columnCount(); j < tableau.program.variableCount(); j++) {
      boolean fixed = plain.bounds.isFixed(j);
      assertEquals(
          !fixed && plain.bounds.hasLower(j), tableau.bounds.lower(j) < plain.bounds.lower(j));
      assertEquals(
          !fixed && plain.bounds.hasUpper(j), tableau.bounds.upper(j) > plain.bounds.upper(j));
    }
  }

  @Test
  void aShiftOutdoesTheRoundingOfItsViolation() {
    assertEquals(0, violationAfterShift(Rational.ONE.scalb(70).add(Rational.ONE)));
  }

  @Test
  void aShiftAtTheEndOfTheDoublesDoesNotOverflow() {
    assertEquals(0, violationAfterShift(Rational.exactly(Double.MAX_VALUE)));
  }

  private static double violationAfterShift(Rational lower) {
    LinearProgram lp = LinearProgram.builder("far").row("r", lower, null).build();
    Tableau<Rational> tableau = tableau(lp, RationalField.INSTANCE);
    new Perturbation<>(tableau).shiftBound(0, tableau.values.violation(0));
    return tableau.values.violation(0);
  }

  private static <S> Tableau<S> perturbed(Field<S> field, double size) {
    Tableau<S> tableau = tableau(LP, field, settings(field, SimplexMethod.DUAL, 0, size));
    Perturbation<S> perturbation = new Perturbation<>(tableau);
    perturbation.perturbCosts();
    perturbation.perturbBounds();
    return tableau;
  }
}
