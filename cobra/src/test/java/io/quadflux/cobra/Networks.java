package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.util.Map;
import java.util.Random;

/** Models for the tests of the analyses. */
final class Networks {
  private static final double[] COEFFICIENTS = {1, 1, 1, 1, 2, 3, 0.25, 0.007, 4096.5, 3e7};

  private Networks() {}

  /** Two routes from A to B, one wasteful and without limit, and maintenance that burns B. */
  static LinearProgram.Builder branched() {
    return LinearProgram.builder("branched")
        .column("EX_A", -10, 0)
        .column("good", 0, 4)
        .column("poor")
        .column("maintenance", 1, 1000)
        .column("grow", 0, 1000)
        .maximize(Map.of("grow", 1))
        .equalTo("A", Map.of("EX_A", -1, "good", -1, "poor", -3), 0)
        .equalTo("B", Map.of("good", 1, "poor", 1, "maintenance", -1, "grow", -1), 0);
  }

  /** A sparse network with chains, dead ends and loops, in which no flux at all is feasible. */
  static LinearProgram random(long seed) {
    Random random = new Random(seed);
    int metabolites = 3 + random.nextInt(5);
    LinearProgram.Builder builder = LinearProgram.builder("random");
    for (int i = 0; i < metabolites; i++) {
      builder.row("m" + i, 0, random.nextInt(8) == 0 ? 2 : 0);
    }
    for (int j = 0; j < metabolites + 4; j++) {
      double limit =
          j > 0 && random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(9);
      builder.column(
          "r" + j, random.nextBoolean() ? -limit : 0, random.nextInt(9) == 0 ? 0 : limit);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (random.nextInt(4) > 0) {
          double size = COEFFICIENTS[random.nextInt(COEFFICIENTS.length)];
          builder.entry("m" + random.nextInt(metabolites), "r" + j, sign * size);
        }
      }
    }
    Sense sense = random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE;
    return builder.cost("r0", 1.5).objectiveConstant(random.nextInt(3) - 1).sense(sense).build();
  }

  /** Asserts agreement to 18 digits, or to 1e-24 near zero. */
  static void assertClose(Rational expected, Rational actual) {
    Rational allowed =
        expected.abs().multiply(Rational.decimal(1, -18)).add(Rational.decimal(1, -24));
    assertTrue(
        expected.subtract(actual).abs().compareTo(allowed) <= 0, actual + " is not " + expected);
  }
}
