package io.quadflux.model;

import io.quadflux.arith.Rational;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** The program that the readers' tests spell in each format. */
abstract class ReadTestBase {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final LinearProgram SAMPLE =
      LinearProgram.builder("sample")
          .column("x", 0, 9)
          .column("y", -INFINITY, INFINITY)
          .sense(Sense.MAXIMIZE)
          .cost("x", Rational.of(1, 3))
          .objectiveConstant(-7)
          .atMost("café", Map.of("x", 0.1, "y", -2), 4)
          .atLeast("floor", Map.of("x", 0.001), 0)
          .between("link", Map.of("y", 0.5), -2, 0)
          .build();

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  /** Returns a text with one line, counted from 1, replaced; a semicolon breaks a line. */
  static String withLine(String text, int number, String replacement) {
    String[] lines = text.split("\n", -1);
    lines[number - 1] = replacement.replace(';', '\n');
    return String.join("\n", lines);
  }
}
