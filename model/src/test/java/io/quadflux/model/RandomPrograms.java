package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Small programs with every kind of bound and number, and awkward names. */
final class RandomPrograms {
  private static final List<String> WORDS =
      List.of("x", "OBJ", "RHS", "BOUND", "ENDATA", "$", "*", "1", "é", "a_very_long_name[c]", "α");
  private static final List<String> SPACED = List.of("A ", "B  ", "1 ", "c d ", "x");

  private RandomPrograms() {}

  /** With spaces in its names, a program has numbers short enough for the fixed format. */
  static LinearProgram create(Random random, boolean spaces) {
    LinearProgram.Builder builder = LinearProgram.builder("random model");
    builder.sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
    builder.objectiveConstant(number(random, spaces));
    int rows = random.nextInt(7);
    for (int i = 0; i < rows; i++) {
      Rational lower = bound(random, spaces);
      Rational width = bound(random, spaces);
      Rational upper = lower == null || width == null ? width : lower.add(width.abs());
      builder.addRow(name(random, spaces, i), lower, upper);
    }
    for (int j = 0, columns = random.nextInt(7); j < columns; j++) {
      builder.addColumn(
          name(random, spaces, j + 10),
          number(random, spaces),
          bound(random, spaces),
          bound(random, spaces));
      for (int k = 0; k < rows; k++) {
        builder.entry(random.nextInt(rows), j, number(random, spaces));
      }
    }
    return builder.build();
  }

  private static String name(Random random, boolean spaces, int serial) {
    List<String> stems = spaces ? SPACED : WORDS;
    String stem = stems.get(random.nextInt(stems.size()));
    return serial % 10 == 0 && stem.length() > 2 && !spaces ? stem : stem + serial;
  }

  private static @Nullable Rational bound(Random random, boolean isShort) {
    return random.nextInt(3) == 0 ? null : number(random, isShort);
  }

  static Rational number(Random random, boolean isShort) {
    return switch (random.nextInt(isShort ? 2 : 5)) {
      case 0 -> Rational.of(random.nextInt(-1, 2));
      case 1 -> Rational.decimal(random.nextInt(-99_999, 99_999), -random.nextInt(4));
      case 2 -> Rational.of(random.nextInt(-50, 50), random.nextInt(1, 50));
      case 3 ->
          Rational.shortestDecimal(Math.scalb(random.nextGaussian(), random.nextInt(-300, 80)));
      default -> Rational.decimal(new BigInteger(150, random), -random.nextInt(25, 80));
    };
  }
}
