package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.GrowthSearch.Method;
import io.quadflux.cobra.GrowthSearch.Outcome;
import io.quadflux.cobra.GrowthSearch.Result;
import io.quadflux.cobra.GrowthSearch.Trial;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GrowthSearchTest {
  private static final Rational ROOT_THREE_LESS_ONE =
      Rational.parse("0.7320508075688772935274463415058723669428");

  private final Solver solver = Solver.create();
  private final MetabolicModel cell = ModelFiles.read(Path.of("..", "examples", "small-me.json"));
  @TempDir Path folder;

  GrowthSearchTest() throws IOException {}

  @ParameterizedTest
  @EnumSource(Method.class)
  void bracketsTheClosedForm(Method method) {
    Result result = GrowthSearch.of(cell).withMethod(method).run(solver);
    assertBrackets(ROOT_THREE_LESS_ONE, result);
    Networks.assertClose(
        result.feasible().orElseThrow(), result.fluxes().orElseThrow().flux("biomass_dilution"));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void findsTheLimitThatANutrientSets(Method method) {
    MetabolicModel hungry = cell.withLowerBound("EX_glc", Rational.of(-10, 3));
    assertBrackets(Rational.of(1, 3), GrowthSearch.of(hungry).withMethod(method).run(solver));
  }

  @Test
  void directNeedsAThirdOfTheSolves() {
    GrowthSearch search = GrowthSearch.of(cell);
    int bisect = search.withMethod(Method.BISECT).run(solver).trials().size();
    assertTrue(3 * search.withMethod(Method.DIRECT).run(solver).trials().size() <= bisect);
  }

  @Test
  void theNonlinearProblemGivesTheRateInOneSolve() {
    Result result = GrowthSearch.of(cell).withMethod(Method.NONLINEAR).run(solver);
    List<Trial> last = result.trials().stream().dropWhile(trial -> !trial.isNonlinear()).toList();
    assertEquals(List.of(true, false, false), last.stream().map(Trial::isNonlinear).toList());
    assertEquals(0, last.get(0).rate().subtract(ROOT_THREE_LESS_ONE).doubleValue(), 1e-12);
    assertFalse(result.fellBack());
  }

  @Test
  void theDirectMethodGoesOnWhereTheGuessIsWrong() throws IOException {
    // At a triple root, errors of 1e-21 leave the rate uncertain in its seventh digit.
    GrowthSearch search = GrowthSearch.of(oneFlux("0", "(0.7-mu)**3"));
    Result result = search.withMethod(Method.NONLINEAR).run(solver);
    assertTrue(result.fellBack());
    assertBrackets(Rational.parse("0.7"), result);
    assertFalse(search.run(solver).fellBack());
  }

  @Test
  void theDirectMethodGoesOnWhereTheNonlinearSolveHitsALimit() {
    Solver hurried = solver.withIterationLimit(2);
    Result result = GrowthSearch.of(cell).withMethod(Method.NONLINEAR).run(hurried);
    assertEquals(
        List.of(Status.ITERATION_LIMIT),
        result.trials().stream().filter(Trial::isNonlinear).map(Trial::status).toList());
    assertTrue(result.fellBack());
    assertBrackets(ROOT_THREE_LESS_ONE, result);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void raisesAFeasibleMax(Method method) {
    GrowthSearch search = GrowthSearch.of(cell).withMethod(method);
    Result result = search.withBracket(Rational.parse("0.01"), Rational.parse("0.05")).run(solver);
    assertBrackets(ROOT_THREE_LESS_ONE, result);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void looksInsideTheBracketWhenSlowGrowthIsInfeasible(Method method) {
    MetabolicModel overfed = cell.withUpperBound("EX_glc", Rational.of(-6));
    assertBrackets(ROOT_THREE_LESS_ONE, GrowthSearch.of(overfed).withMethod(method).run(solver));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void listsWhatItTriedWhereNothingGrows(Method method) {
    MetabolicModel starved = cell.withLowerBound("EX_glc", Rational.ZERO);
    Result result = GrowthSearch.of(starved).withMethod(method).run(solver);
    assertEquals(Outcome.NO_GROWTH, result.outcome());
    assertTrue(result.trials().size() > 10);
    assertTrue(result.trials().stream().allMatch(trial -> trial.status() == Status.INFEASIBLE));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void followsABoundThatJumpsOrNeverBinds(Method method) throws IOException {
    GrowthSearch steep = GrowthSearch.of(oneFlux("mu**40", "1")).withMethod(method);
    assertBrackets(Rational.ONE, steep.run(solver));
    GrowthSearch free = GrowthSearch.of(oneFlux("mu", "inf")).withMethod(method);
    assertEquals(Outcome.NO_LIMIT, free.run(solver).outcome());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void takesNoUnfinishedSolveForInfeasible(Method method) {
    Solver hurried = solver.withPresolve(false).withIterationLimit(0);
    Result result = GrowthSearch.of(cell).withMethod(method).run(hurried);
    assertEquals(Outcome.NO_CONCLUSION, result.outcome());
    assertTrue(result.infeasible().isEmpty());
  }

  private MetabolicModel oneFlux(String lower, String upper) throws IOException {
    String text = "{'reactions': [{'id': 'v', 'lower_bound': '%s', 'upper_bound': '%s'}]}";
    String json = text.formatted(lower, upper).replace('\'', '"');
    return ModelFiles.read(Files.writeString(folder.resolve("m.json"), json));
  }

  private static void assertBrackets(Rational rate, Result result) {
    assertEquals(Outcome.FOUND, result.outcome(), result.toString());
    Rational low = result.feasible().orElseThrow();
    Rational high = result.infeasible().orElseThrow();
    assertTrue(low.compareTo(rate) <= 0 && rate.compareTo(high) < 0, result.toString());
    assertTrue(high.subtract(low).compareTo(GrowthSearch.DEFAULT_WIDTH) <= 0);
  }
}
