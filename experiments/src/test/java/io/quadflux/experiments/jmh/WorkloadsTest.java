package io.quadflux.experiments.jmh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.refine.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is timed here: a ratio means something only if both sides do the same, real work. */
class WorkloadsTest {
  @ParameterizedTest
  @ValueSource(strings = {"double", "double-double", "binary128"})
  void kernelsComputeWhatThePlainLoopsDo(String arithmetic) {
    TriangularSystem<?> system = new TriangularSystem<>(Catalog.arithmetic(arithmetic), 1000);
    assertTrue(Arrays.stream(system.solvePlainly()).filter(x -> x != 0).count() > 300);
    assertArrayEquals(system.solvePlainly(), system.solve(), 1e-12);
    assertArrayEquals(system.pricePlainly(), system.price(), 1e-12);
    assertArrayEquals(system.solvePlainly(), system.solve(), 1e-12);
  }

  @Test
  void theLuHasFullRankAndDenseSolutions() {
    LuBenchmark benchmark = new LuBenchmark();
    benchmark.arithmetic = "double";
    benchmark.setUp();
    assertEquals(0, benchmark.factorize());
    assertEquals(3000, benchmark.rightSolve());
    assertEquals(3000, benchmark.leftSolve());
  }

  @Test
  void slipsShowBeforeAnySuiteRuns() {
    assertThrows(
        IllegalArgumentException.class, () -> new Benchmarks(List.of("quad"), Optional.empty(), 1));
    assertThrows(
        IOException.class, () -> new Benchmarks(List.of(), Optional.of(Path.of("absent.mps")), 1));
  }
}
