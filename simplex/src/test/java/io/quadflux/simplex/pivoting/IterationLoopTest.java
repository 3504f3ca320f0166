package io.quadflux.simplex.pivoting;

import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.arith.rational.RationalField;
import io.quadflux.simplex.fixture.Planted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IterationLoopTest {
  /** Finds a pivot after each of so many verdicts, as noise in fresh values would make it. */
  private static final class Restless extends IterationLoop<Rational> {
    private final int overturned;
    private int verdicts;

    Restless(int overturned) {
      super(tableau(Planted.small(1).lp(), RationalField.INSTANCE));
      this.overturned = overturned;
    }

    @Override
    protected void resume() {}

    @Override
    protected Outcome iterate() {
      if (verdicts++ < overturned) {
        tableau.statistics.countIteration(true);
      }
      return Outcome.OPTIMAL;
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "3, 4", "1000, 11"})
  void aVerdictIsCheckedAfreshButNotWithoutEnd(int overturned, int verdicts) {
    Restless loop = new Restless(overturned);
    assertEquals(Outcome.OPTIMAL, loop.iterateToVerdict());
    assertEquals(verdicts, loop.verdicts);
  }
}
