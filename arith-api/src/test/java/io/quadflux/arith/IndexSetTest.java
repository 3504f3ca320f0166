package io.quadflux.arith;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IndexSetTest {
  @Property(seed = "1", tries = 50)
  void givesItsMembersUpInOrder(@ForAll Random random) {
    int capacity = 1 + random.nextInt(20_000);
    int[] added = random.ints(random.nextInt(200), 0, capacity).toArray();
    int[] sorted = Arrays.stream(added).distinct().sorted().toArray();
    IndexSet set = new IndexSet(capacity);
    for (int step : new int[] {1, -1}) {
      set.addAll(added, 0, added.length);
      int last = step > 0 ? 0 : capacity - 1;
      for (int k = 0; k < sorted.length; k++) {
        last = set.take(last, step);
        assertEquals(sorted[step > 0 ? k : sorted.length - 1 - k], last);
      }
      assertEquals(-1, set.take(last, step));
    }
    set.addAll(added, 0, added.length);
    int[] drained = new int[capacity];
    assertArrayEquals(sorted, Arrays.copyOf(drained, set.drainTo(drained)));
    assertEquals(-1, set.take(0, 1));
  }
}
