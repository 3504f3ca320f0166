package io.quadflux.experiments.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.store.Fingerprint;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelsTest {
  private static final Solver EXACT = Solver.create().withStrategy("exact");

  @Property(seed = "6", tries = 24)
  void theStatedOptimumIsTheProvedOne(
      @ForAll Generator generator,
      @ForAll @IntRange(min = 1, max = 18) int rows,
      @ForAll @IntRange(max = 20) int decades,
      @ForAll long seed) {
    Generator.Instance instance = generator.generate(rows, decades, seed);
    assertEquals(instance.optimum(), EXACT.solve(instance.program()).objective());
  }

  @ParameterizedTest
  @EnumSource(Generator.class)
  void theSeedAloneDecidesTheProgram(Generator generator) {
    String hash = Fingerprint.ofNumbers(generator.generate(12, 8, 1).program());
    assertEquals(hash, Fingerprint.ofNumbers(generator.generate(12, 8, 1).program()));
    assertNotEquals(hash, Fingerprint.ofNumbers(generator.generate(12, 8, 2).program()));
  }

  @Test
  void aPerturbationMovesOnlyNonIntegerEntriesAndByAMillionthAtMost() {
    LinearProgram before = Generator.ME_LIKE.generate(90, 8, 1).program();
    LinearProgram after = MatrixNoise.of(before, 7);
    List<Double> changes = new ArrayList<>();
    for (int k = 0; k < before.entryCount(); k++) {
      Rational change = after.entryValue(k).divide(before.entryValue(k)).subtract(Rational.ONE);
      assertEquals(before.entryValue(k).denominator().equals(BigInteger.ONE), change.isZero());
      changes.add(change.doubleValue());
    }
    assertTrue(Collections.min(changes) >= -1e-6 && Collections.min(changes) < -9e-7);
    assertTrue(Collections.max(changes) <= 1e-6 && Collections.max(changes) > 9e-7);
    assertEquals(after, MatrixNoise.of(before, 7));
    assertNotEquals(after, MatrixNoise.of(before, 8));
  }

  @Test
  void liftingKeepsTheKnownOptimumAndAPerturbationForgetsIt() throws IOException {
    Source source = Source.of(new Source.Recipe(Generator.ME_LIKE, 9, 4, 1));
    Model lifted = new ModelSpec("m", "m", "g", source, null, "16").load();
    assertTrue(
        lifted.problem().linearPart().rowCount() > source.load().problem().linearPart().rowCount());
    assertEquals(lifted.optimum(), EXACT.solve(lifted.problem()).objective());
    assertNull(new ModelSpec("m", "m", "g", source, 1L, null).load().optimum());
  }
}
