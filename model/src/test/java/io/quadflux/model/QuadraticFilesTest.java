package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadraticFilesTest {
  /** Each takes the quadratic part on line 10 or 2, and a semicolon there for a line's end. */
  private static final String MPS =
      "NAME bowl;ROWS; N cost; G floor;COLUMNS; x cost 1 floor 1; y floor 1;RHS; b floor 1;%s;ENDATA";

  private static final String LP = "Minimize; x %s;Subject To; floor: x + y >= 1;End";

  private static final LinearProgram PLANE =
      LinearProgram.builder("bowl")
          .column("x", 0, Double.POSITIVE_INFINITY)
          .column("y", 0, Double.POSITIVE_INFINITY)
          .minimize(Map.of("x", 1))
          .atLeast("floor", Map.of("x", 1, "y", 1), 1)
          .build();
  private static final QuadraticProgram BOWL =
      QuadraticProgram.builder(PLANE)
          .term("x", "x", 3)
          .term("x", "y", -1)
          .term("y", "y", 0.5)
          .build();

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path save(String format, String part) throws IOException {
    String text = (format.equals("lp") ? LP : MPS).formatted(part).replace(';', '\n');
    return Files.writeString(folder.resolve("bowl." + format), text + "\n");
  }

  private Problem read(Path file) throws InputException {
    return Mps.readProblem(file, Mps.Options.DEFAULT.withWarnings(warnings::add));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qps | QUADOBJ; x x 6; x y -1; y y 1                  |
          qps | quadobj; x x 6 y -1 $ a pair; y y 1            |
          qps | QUADOBJ; y y 1; y x -1;BOUNDS;QUADOBJ; x x 6   |
          qps | QUADOBJ; x x 6; x y -1; y x -1; y y 1          | counts once
          mps | QMATRIX; x x 6; x y -1; y x -1; y y 1          |
          mps | QMATRIX; x x 6; x y -1; y y 1                  | lacks its mirror image
          mps | QSECTION cost; x x 6; x y -1; y y 1            |
          mps | QSECTION cost; x x 6; x y -1; y x -1; y y 1    |
          mps | ENDATA;NAME bowl;QUADOBJ; x x 6; x y -1; y y 1 |
          lp  | + [ 6 x ^ 2 - 2 x * y + y ^ 2 ] / 2            |
          lp  | +[6x^2-x*y-y*x+y*y]/2                          |
          lp  | - [ 2 * x * y;] /;2 + [ 6 x ^2 + y^2 ]/2.0 + 0 y |
          """)
  void everySpellingIsTheSameProgram(String format, String part, String warning)
      throws IOException {
    assertEquals(BOWL, read(save(format, part)));
    assertEquals(warning == null ? 0 : 1, warnings.size(), warnings.toString());
    warnings.forEach(line -> assertTrue(line.contains(warning), line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mps | QMATRIX; x y 1; y x 2        | 12 | another value on line 11, and Q must be symmetric
          mps | QUADOBJ; x x 1; x x 2        | 12 | another value on line 11
          mps | QUADOBJ; x y                 | 11 | pairs of a column and a value
          mps | QUADOBJ; x y inf             | 11 | only as a bound
          mps | QSECTION floor; x x 1        | 10 | quadratic constraint
          mps | QMATRIX floor; x x 1         | 10 | quadratic constraint
          mps | QCMATRIX floor; x x 1        | 10 | quadratic constraint
          mps | ENDATA;ROWS;QUADOBJ; x x 1   | 12 | its model is unclear
          lp  | + [ x ^ 2 ]                  | 3  | expected / 2
          lp  | + [ x ^ 2 ] / 4              | 2  | expected the divisor 2
          lp  | + [ x ^ 3 ] / 2              | 2  | expected the exponent 2
          lp  | + [ x * y * x ] / 2          | 2  | expected +, - or ]
          lp  | + [ x + y ^ 2 ] / 2          | 2  | expected ^ 2
          lp  | + y ^ 2                      | 2  | is written as
          lp  | + 2 [ y ^ 2 ] / 2            | 2  | is written as
          """)
  void namesLineAndCause(String format, String part, int line, String cause) throws IOException {
    Path file = save(format, part);
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.startsWith(file + ":" + line + ": ") && message.contains(cause), message);
  }

  @Test
  void aReaderOfLinearProgramsSaysWhatToUse() throws IOException {
    Path mps = save("qps", "QUADOBJ; x x 1");
    String message = assertThrows(InputException.class, () -> Mps.read(mps)).getMessage();
    assertTrue(message.contains(":11: ") && message.contains("Mps.readProblem"), message);
    Path lp = save("lp", "+ [ x ^ 2 ] / 2");
    message = assertThrows(InputException.class, () -> LpFile.read(lp)).getMessage();
    assertTrue(message.contains(":2: ") && message.contains("LpFile.readProblem"), message);
  }

  @Test
  void termsThatAddUpToNothingLeaveALinearProgram() throws IOException {
    assertEquals(PLANE, Mps.read(save("mps", "QUADOBJ; x y 0")));
    assertEquals(PLANE, LpFile.read(save("lp", "+ [ x * y - y * x ] / 2 + [ ] / 2")));
  }

  @Test
  void aColumnMayStandInQAlone() throws IOException {
    QuadraticProgram qp =
        assertInstanceOf(QuadraticProgram.class, read(save("mps", "QUADOBJ; z z 2")));
    assertEquals(List.of(new QuadraticProgram.Term(2, 2, Rational.ONE)), qp.terms());
    assertTrue(warnings.get(0).contains("column 'z' is not in COLUMNS"));
  }

  @Test
  void aPortableFileNegatesAndRoundsQToo() throws IOException {
    LinearProgram hill = PLANE.toBuilder().sense(Sense.MAXIMIZE).build();
    Problem qp = QuadraticProgram.builder(hill).term(0, 0, Rational.of(-1, 3)).build();
    Path file = folder.resolve("hill.mps");
    Mps.writePortable(qp, file, warnings::add);
    QuadraticProgram written = assertInstanceOf(QuadraticProgram.class, read(file));
    assertEquals(Sense.MINIMIZE, written.linearPart().sense());
    assertEquals(Rational.shortestDecimal(2.0 / 3), written.hessianValue(0));
  }

  @Test
  void aNonlinearProblemIsNotWritten() {
    Path file = folder.resolve("bowl.lp");
    assertThrows(IOException.class, () -> LpFile.write(NonlinearProgram.of(BOWL), file));
    assertFalse(Files.exists(file));
  }

  @Property(tries = 150, seed = "12")
  void aWrittenProgramReadsBack(@ForAll long seed, @ForAll boolean isLp, @ForAll boolean spaces)
      throws IOException {
    Random random = new Random(seed);
    LinearProgram lp =
        isLp
            ? RandomPrograms.create(random, RandomPrograms.LP_WORDS)
            : RandomPrograms.create(random, spaces);
    QuadraticProgram.Builder builder = QuadraticProgram.builder(lp);
    int n = lp.columnCount();
    for (int k = 0; k < 2 * n; k++) {
      builder.term(random.nextInt(n), random.nextInt(n), RandomPrograms.number(random, spaces));
    }
    QuadraticProgram qp = builder.build();
    Path file = Files.createTempFile("random", isLp ? ".lp" : ".qps");
    try {
      if (isLp) {
        LpFile.write(qp, file);
      } else {
        Mps.write(qp, file);
      }
      assertEquals(qp.terms().isEmpty() ? lp : qp, read(file));
    } finally {
      Files.delete(file);
    }
  }
}
