package io.quadflux.refine.exact;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.util.Arrays;
import java.util.Random;

/**
 * Small programs with every kind of bound. Rows are laid through or near one integer point, so that
 * optimal, infeasible, unbounded and degenerate programs are all common.
 */
final class RandomPrograms {
  /** How the data are drawn. */
  enum Kind {
    /** Small integers. */
    PLAIN,
    /** Small integers, with every bound through the one point. */
    DEGENERATE,
    /** Rows and columns scaled by 1e-6 to 1e6. */
    BADLY_SCALED,
    /** Rows that differ from one another only from the 6th to the 12th digit. */
    NEARLY_DEPENDENT,
    /** Degenerate, with bounds and costs then moved by 1e-25 to 1e-60: beyond what Quad sees. */
    KNIFE_EDGE
  }

  private final Kind kind;
  private final Random random;

  private RandomPrograms(Kind kind, Random random) {
    this.kind = kind;
    this.random = random;
  }

  /** Returns a program with up to so many rows and so many columns. */
  static LinearProgram draw(Kind kind, int size, Random random) {
    return new RandomPrograms(kind, random)
        .draw(random.nextInt(size + 1), 1 + random.nextInt(size));
  }

  private LinearProgram draw(int m, int n) {
    LinearProgram.Builder builder = LinearProgram.builder(kind.name());
    builder.sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
    builder.objectiveConstant(small());
    Rational[] point = new Rational[n];
    Rational[] scales = new Rational[n];
    for (int j = 0; j < n; j++) {
      scales[j] = scale();
      Rational level = small();
      point[j] = level.divide(scales[j]);
      Rational[] bounds = bounds(point[j], Rational.ONE.divide(scales[j]), 0);
      builder.addColumn("x" + j, nudged(small()).multiply(scales[j]), bounds[0], bounds[1]);
    }
    Rational[] row = new Rational[n];
    for (int i = 0; i < m; i++) {
      Rational scale = scale();
      Rational[] last = row.clone();
      boolean repeats = kind == Kind.NEARLY_DEPENDENT && i > 0 && random.nextBoolean();
      Rational change = Rational.decimal(1, -6 - random.nextInt(7));
      Arrays.setAll(
          row,
          j ->
              repeats
                  ? last[j].add(small().multiply(change))
                  : small().multiply(scale).multiply(scales[j]));
      Rational[] bounds = bounds(Gauss.dot(row, point), repeats ? change : scale, 2 * m);
      builder.addRow("r" + i, bounds[0], bounds[1]);
      for (int j = 0; j < n; j++) {
        builder.entry(i, j, row[j]);
      }
    }
    return builder.build();
  }

  /** Returns a lower and an upper bound, which miss the level one time in so many, or never. */
  private Rational[] bounds(Rational level, Rational unit, int missesOneIn) {
    boolean misses = missesOneIn > 0 && random.nextInt(missesOneIn) == 0;
    Rational centre = nudged(misses ? level.add(small().multiply(unit).scalb(2)) : level);
    boolean tight = kind == Kind.DEGENERATE || kind == Kind.KNIFE_EDGE;
    Rational lower = tight ? centre : centre.subtract(small().abs().multiply(unit));
    Rational upper = tight ? centre : centre.add(small().abs().multiply(unit));
    return switch (random.nextInt(8)) {
      case 0 -> new Rational[] {null, null};
      case 1 -> new Rational[] {centre, centre};
      case 2, 3 -> new Rational[] {lower, upper.add(unit)};
      case 4, 5 -> new Rational[] {null, upper};
      default -> new Rational[] {lower, null};
    };
  }

  private Rational small() {
    return random.nextInt(4) == 0 ? Rational.ZERO : Rational.of(random.nextInt(9) - 4);
  }

  private Rational scale() {
    return Rational.decimal(1, kind == Kind.BADLY_SCALED ? random.nextInt(13) - 6 : 0);
  }

  private Rational nudged(Rational value) {
    return kind == Kind.KNIFE_EDGE
        ? value.add(Rational.decimal(random.nextInt(3) - 1, -25 - random.nextInt(36)))
        : value;
  }
}
