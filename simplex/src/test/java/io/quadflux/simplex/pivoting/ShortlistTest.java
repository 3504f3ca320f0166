package io.quadflux.simplex.pivoting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.simplex.tableau.Partition;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ShortlistTest {
  @Property(tries = 20, seed = "1")
  void alwaysFindsTheGreatestMerit(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 500) int levels) {
    Random random = new Random(seed);
    double[] merits = new double[1500];
    Shortlist shortlist = new Shortlist(merits.length);
    for (int item = 0; item < merits.length; item++) {
      merits[item] = random.nextInt(levels);
      shortlist.set(item, merits[item]);
    }
    for (int best = shortlist.best(); best != Partition.NONE; best = shortlist.best()) {
      assertEquals(Arrays.stream(merits).max().orElseThrow(), merits[best]);
      merits[best] = 0;
      shortlist.set(best, 0);
      if (random.nextInt(3) == 0) {
        int changed = random.nextInt(merits.length);
        merits[changed] = random.nextInt(levels);
        shortlist.set(changed, merits[changed]);
      }
    }
    assertEquals(0, Arrays.stream(merits).max().orElseThrow());
  }
}
