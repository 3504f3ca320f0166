package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Solver;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConsistencyTest {
  private final Solver solver = Solver.create();

  @Property(seed = "11", tries = 50)
  void passesABalancedNetworkAndFindsAPlantedLeak(@ForAll long seed) {
    Random random = new Random(seed);
    int[] masses = random.ints(4 + random.nextInt(8), 1, 300).toArray();
    LinearProgram.Builder network = LinearProgram.builder("balanced").row("leak", 0, 0);
    for (int i = 0; i < masses.length; i++) {
      network.row("m" + i, 0, 0).column("EX" + i).entry("m" + i, "EX" + i, -1);
    }
    for (int j = 0; j < 2 * masses.length; j++) {
      int[] in = random.ints(0, masses.length).distinct().limit(3).toArray();
      network.column("r" + j).entry("m" + in[2], "r" + j, masses[in[0]] + masses[in[1]]);
      network
          .entry("m" + in[0], "r" + j, -masses[in[2]])
          .entry("m" + in[1], "r" + j, -masses[in[2]]);
    }
    assertTrue(Consistency.of(MetabolicModel.of(network.build())).run(solver).isConsistent());

    // A copy of one reaction that makes something more, out of nothing.
    LinearProgram balanced = network.build();
    int copied = balanced.columnIndex("r0").orElseThrow();
    int leaky = network.addColumn("leaky", Rational.ZERO, null, null);
    for (int k = balanced.columnStart(copied); k < balanced.columnStart(copied + 1); k++) {
      network.entry(balanced.entryRow(k), leaky, balanced.entryValue(k));
    }
    Consistency test =
        Consistency.of(MetabolicModel.of(network.entry("leak", "leaky", 1e-3).build()));
    assertEquals(List.of("leak"), test.run(solver).unconserved());
    assertTrue(test.withInternal("leaky", false).run(solver).isConsistent());
  }

  @Test
  void leavesOutGrowthButNotJustAnyObjective() {
    LinearProgram.Builder network =
        LinearProgram.builder("m")
            .column("v")
            .column("BIOMASS")
            .maximize(Map.of("v", 1))
            .equalTo("a", Map.of("v", -1, "BIOMASS", -7), 0)
            .equalTo("b", Map.of("v", 1000, "BIOMASS", 1), 0);
    Consistency test = Consistency.of(MetabolicModel.of(network.build()));
    assertEquals(List.of("BIOMASS"), test.run(solver).excluded());
    assertTrue(test.run(solver).isConsistent());
    assertFalse(test.withInternal("BIOMASS", true).run(solver).isConsistent());
    assertEquals(
        List.of("b"), test.withMasses(Rational.ONE, Rational.of(10)).run(solver).unconserved());
  }
}
