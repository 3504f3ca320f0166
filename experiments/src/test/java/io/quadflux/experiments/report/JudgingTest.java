package io.quadflux.experiments.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.config.Reference;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Magnitudes;
import io.quadflux.experiments.results.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgingTest {
  private static final Reference TWO = new Reference("optimal", Rational.of(2), 40, "table");

  private static Row row(String claimed, String checked, String objective, Reference reference) {
    Answer answer = new Answer(claimed, checked, objective, 1.0, null, null, null, List.of(), "");
    return new Row(null, new Result(1, "", null, "", null, 0, answer), reference);
  }

  @ParameterizedTest
  @CsvSource({
    "optimal, optimal, 2.0000001, true, true",
    "optimal, optimal, 2.001, false, true",
    "optimal, inaccurate, 2, false, false",
    "optimal, feasible, 2, true, false",
    "infeasible, unchecked, , false, false",
    "infeasible, infeasible, , false, true",
    "none, crashed, , false, false"
  })
  void solvedMeansRight(
      String claimed, String checked, String objective, boolean withReference, boolean without) {
    assertEquals(withReference, row(claimed, checked, objective, TWO).isSolved(6));
    assertEquals(without, row(claimed, checked, objective, null).isSolved(6));
  }

  @Test
  void digitsEndWhereTheReferenceDoes() {
    assertEquals(25, row("optimal", "optimal", "2.0000000000000000000000002", TWO).digits(), 1e-9);
    assertEquals(40, row("optimal", "optimal", "2", TWO).digits());
    assertEquals(0, row("optimal", "optimal", "-7", TWO).digits());
    assertEquals(-5000, Magnitudes.log10(Rational.decimal(1, -5000)), 1e-9);
  }

  @Test
  void aProfileCountsUnsolvedModelsToo() {
    assertEquals(
        List.of(
            new Figure.Point(1, 0),
            new Figure.Point(1, 0.25),
            new Figure.Point(3, 0.5),
            new Figure.Point(9, 0.5)),
        Figures.staircase(List.of(3.0, 1.0), 4, 9));
  }
}
