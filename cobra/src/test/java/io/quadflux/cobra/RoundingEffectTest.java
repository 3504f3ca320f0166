package io.quadflux.cobra;

import static io.quadflux.cobra.Networks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.RoundingEffect.Mismatch;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingEffectTest {
  private static final Solver SOLVER = Solver.create();

  /** Food is loaded on a carrier and on a dimer of another, and growth frees both. Optimum: 4. */
  private static LinearProgram.Builder cell() {
    return LinearProgram.builder("cell")
        .column("eat", 0, 10)
        .column("load")
        .column("pair")
        .column("grow")
        .maximize(Map.of("grow", 1))
        .equalTo("food", Map.of("eat", 1, "load", -1, "pair", -1), 0)
        .equalTo("acp", Map.of("load", -1, "grow", 1.75), 0)
        .equalTo("acyl_acp", Map.of("load", 1, "grow", -1.75), 0)
        .equalTo("gsh", Map.of("pair", -2, "grow", 1.5), 0)
        .equalTo("gssg", Map.of("pair", 1, "grow", -0.75), 0);
  }

  private static LinearProgram.Builder leaking(String amount) {
    return cell().entry("acp", "grow", Rational.parse(amount));
  }

  private static Optional<RoundingEffect> effect(LinearProgram.Builder lp) {
    return RoundingEffect.find(SOLVER.solve(lp.build()), SOLVER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-6", "-3e-7", "1.234567e-9", "-1e-10", "1e-12", "-2e-15", "1e-25"})
  void aLeakIsNamedWithTheValueThatWouldBalanceIt(String amount) {
    Solution solution = SOLVER.solve(leaking(amount).build());
    assertEquals(Rational.ZERO, solution.objective());
    RoundingEffect effect = RoundingEffect.find(solution, SOLVER).orElseThrow();
    Rational right = Rational.of(7, 4);
    Map<String, Rational> written =
        Map.of("acp", right.add(Rational.parse(amount)), "acyl_acp", right.negate());
    assertEquals(List.of(new Mismatch("grow", written, "acp", right)), effect.mismatches());
    assertClose(Rational.of(4), effect.balanced().orElseThrow().objective());
  }

  @Test
  void theRelaxedOptimumIsWhatTheToleranceOfBothFormsPaysFor() {
    assertClose(Rational.of(1, 5), effect(leaking("1e-6")).orElseThrow().relaxed().objective());
  }

  @Test
  void aLeakThatHidesAnotherIsFollowedUp() {
    RoundingEffect effect = effect(leaking("1e-14").entry("gsh", "pair", 1e-8)).orElseThrow();
    assertEquals(
        Set.of("grow acp 1.75", "pair gsh -2"),
        effect.mismatches().stream()
            .map(m -> m.reaction() + " " + m.metabolite() + " " + m.balanced())
            .collect(Collectors.toSet()));
    assertClose(Rational.of(4), effect.balanced().orElseThrow().objective());
  }

  @Test
  void aLeakThatOnlyLowersTheOptimumIsNamedToo() {
    LinearProgram.Builder lp = leaking("1e-9").column("poor").entry("food", "poor", -5);
    Solution solution = SOLVER.solve(lp.cost("poor", 1).build());
    assertClose(Rational.of(2), solution.objective());
    RoundingEffect effect = RoundingEffect.find(solution, SOLVER).orElseThrow();
    assertClose(Rational.of(4), effect.balanced().orElseThrow().objective());
  }

  @Test
  void aLeakThatMakesTheModelInfeasibleIsNamedThoughNoToleranceHelps() {
    RoundingEffect effect =
        effect(leaking("1e-6").columnBounds("grow", Rational.ONE, null)).orElseThrow();
    assertEquals("acp", effect.mismatches().get(0).metabolite());
    assertEquals(Status.OPTIMAL, effect.balanced().orElseThrow().status());
    assertEquals(Status.INFEASIBLE, effect.relaxed().status());
  }

  @Test
  void aCoarseMismatchCountsOnlyWhereTheToleranceHidesIt() {
    assertEquals(Optional.empty(), effect(leaking("1e-3")));
    LinearProgram.Builder trace =
        cell()
            .column("make")
            .equalTo("lipid", Map.of("make", 1, "grow", -1e-4), 0)
            .entry("acyl_acp", "make", -3.706)
            .entry("acp", "make", 3.705);
    assertEquals("make", effect(trace).orElseThrow().mismatches().get(0).reaction());
  }

  @Test
  void boundsThatOnlyJustConflictAreNamed() {
    RoundingEffect effect =
        effect(cell().columnBounds("grow", Rational.parse("4.0000000001"), null)).orElseThrow();
    assertEquals(List.of("grow", "eat"), effect.bounds().stream().map(Conflict.Part::id).toList());
    assertEquals(Status.OPTIMAL, effect.relaxed().status());
    assertEquals(
        Optional.empty(), effect(cell().columnBounds("grow", Rational.parse("4.0001"), null)));
  }

  @Test
  void aLeakIsNotBlamedWhereTheCellCouldNotGrowAnyway() {
    LinearProgram.Builder starved = leaking("1e-12").equalTo("zinc", Map.of("grow", -1), 0);
    assertEquals(Optional.empty(), effect(starved));
    assertEquals(Optional.empty(), effect(cell().equalTo("zinc", Map.of("grow", -1e-9), 0)));
  }

  @Test
  void aLossThatIsResuppliedIsReal() throws IOException {
    LinearProgram.Builder supplied =
        leaking("-1e-9").column("make_acp", 0, 1e-9).entry("acp", "make_acp", 1);
    assertClose(Rational.ONE, SOLVER.solve(supplied.build()).objective());
    assertEquals(Optional.empty(), effect(supplied));
    LinearProgram trace = Mps.read(Path.of("..", "examples", "trace-cofactor.mps"));
    assertEquals(Optional.empty(), effect(trace.toBuilder()));
  }

  @Test
  void dilutionAmongCouplingsOfItsSizeIsRealEvenWithoutSupply() {
    LinearProgram.Builder me = leaking("-4.273504e-7").column("translate");
    assertTrue(effect(me).isPresent());
    me.equalTo("enzyme", Map.of("translate", 1, "load", -2.136752e-7), 0);
    assertEquals(Optional.empty(), effect(me));
  }

  @Test
  void aSolveThatIsCutShortConfirmsNothing() {
    Solution solution = SOLVER.solve(leaking("1e-10").build());
    assertEquals(
        Optional.empty(), RoundingEffect.find(solution, SOLVER.withTimeLimit(Duration.ZERO)));
    Thread.currentThread().interrupt();
    Optional<RoundingEffect> effect = RoundingEffect.find(solution, SOLVER);
    assertTrue(Thread.interrupted());
    assertEquals(Optional.empty(), effect);
  }

  @Property(tries = 300, seed = "1")
  void networksWithWideButHonestCoefficientsAreLeftAlone(@ForAll long seed) {
    assertEquals(Optional.empty(), effect(Networks.random(seed).toBuilder()));
  }
}
