package io.quadflux.simplex.pivoting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.simplex.tableau.Partition;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BreakpointsTest {
  @Property(tries = 200, seed = "1")
  void thoseWithinTheLimitComeInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    double[] ratios = random.ints(random.nextInt(40), 0, 20).asDoubleStream().toArray();
    Breakpoints breakpoints = new Breakpoints(40);
    breakpoints.add(0, -1, 1);
    breakpoints.clear();
    for (int k = 0; k < ratios.length; k++) {
      breakpoints.add(100 + k, ratios[k], 1);
    }
    breakpoints.order(12);
    Set<Integer> taken = new HashSet<>();
    for (double expected : Arrays.stream(ratios).filter(r -> r <= 12).sorted().toArray()) {
      assertEquals(expected, breakpoints.nextRatio());
      int item = breakpoints.item(breakpoints.next());
      assertEquals(expected, ratios[item - 100]);
      assertTrue(taken.add(item));
    }
    assertFalse(breakpoints.hasNext());
  }

  @Test
  void harrisTakesTheLargestPivotWithinTheLimit() {
    Breakpoints breakpoints = new Breakpoints(3);
    breakpoints.add(7, 1, 0.1);
    breakpoints.add(8, 2, 5);
    breakpoints.add(9, 3, 50);
    assertEquals(1, breakpoints.largestPivotWithin(2));
    assertEquals(Partition.NONE, breakpoints.largestPivotWithin(0.5));
  }
}
