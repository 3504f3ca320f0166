package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Small programs with every kind of bound and number, and awkward names. */
final class RandomPrograms {
  private static final List<String> WORDS =
      List.of("x", "OBJ", "RHS", "BOUND", "ENDATA", "$", "*", "1", "é", "a_very_long_name[c]", "α");
  private static final List<String> SPACED = List.of("A ", "B  ", "1 ", "c d ", "x");

  static final List<String> LP_WORDS =
      List.of(
          "x", "obj", "e", "E1", "2nd", "1e5x", "inflow", "st_", "é", "atp[c]", "EX_a(e)", "a/b");
  private static final List<String> PIECES =
      List.of(
          ("x|e|1|.|/|[|]|(|)|-|+|*|^|:|<|=|\\| |$|;|é|inf|nan|free|end|st|subject|to|semi|gen|min"
                  + "|RHS|NAME|BOUND|OBJ|obj|constant|'MARKER'|"
                  + "long".repeat(40))
              .split("\\|", -1));

  private RandomPrograms() {}

  /** Returns a name made of what means something in MPS or LP. */
  static String oddName(Random random) {
    StringBuilder name = new StringBuilder();
    do {
      name.append(PIECES.get(random.nextInt(PIECES.size())));
    } while (random.nextBoolean());
    return name.toString();
  }

  /** Returns a program in which a row's and a column's name stand in every place that one can. */
  static LinearProgram named(String row, String column) {
    return LinearProgram.builder("m")
        .column(column, -3, Double.POSITIVE_INFINITY)
        .column("other", 0, 4)
        .minimize(Map.of(column, 1, "other", -1))
        .atLeast(row, Map.of(column, 1, "other", -2), 1)
        .build();
  }

  /** With spaces in its names, a program has numbers short enough for the fixed format. */
  static LinearProgram create(Random random, boolean spaces) {
    return create(random, spaces ? SPACED : WORDS, spaces);
  }

  static LinearProgram create(Random random, List<String> stems) {
    return create(random, stems, false);
  }

  private static LinearProgram create(Random random, List<String> stems, boolean spaces) {
    LinearProgram.Builder builder = LinearProgram.builder("random model");
    builder.sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
    builder.objectiveConstant(number(random, spaces));
    int rows = random.nextInt(7);
    for (int i = 0; i < rows; i++) {
      Rational lower = bound(random, spaces);
      Rational width = bound(random, spaces);
      Rational upper = lower == null || width == null ? width : lower.add(width.abs());
      builder.addRow(name(random, stems, spaces, i), lower, upper);
    }
    for (int j = 0, columns = random.nextInt(7); j < columns; j++) {
      builder.addColumn(
          name(random, stems, spaces, j + 10),
          number(random, spaces),
          bound(random, spaces),
          bound(random, spaces));
      for (int k = 0; k < rows; k++) {
        builder.entry(random.nextInt(rows), j, number(random, spaces));
      }
    }
    return builder.build();
  }

  private static String name(Random random, List<String> stems, boolean spaces, int serial) {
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
