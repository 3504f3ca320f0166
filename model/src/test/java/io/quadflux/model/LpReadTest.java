package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReadTest extends ReadTestBase {
  private static final String CLEAN =
      """
      \\Problem name: sample
      Maximize
       gain: 1/3 x + 0 y - 7
      Subject To
       café: 0.1 x - 2. y <= 4
       floor: 1e-3 x >= 0
       link: -2 <= .5 y <= 0
      Bounds
       x <= 9
       y free
      End
      """;

  private LinearProgram read(String text, boolean relax) throws IOException {
    Path file = Files.writeString(folder.resolve("model.lp"), text);
    return LpFile.read(file, Mps.Options.DEFAULT.withRelax(relax).withWarnings(warnings::add));
  }

  private LinearProgram read(String text) throws IOException {
    return read(text, false);
  }

  private static String withLine(int number, String replacement) {
    return withLine(CLEAN, number, replacement);
  }

  @Test
  void readsAsPeopleWrite() throws IOException {
    for (String variant :
        List.of(
            CLEAN,
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r").strip(),
            CLEAN.replace(' ', (char) 0xa0),
            CLEAN.replace("\n ", "\n\t"),
            CLEAN.replace("\n ", "\n"),
            CLEAN.indent(2),
            CLEAN.replace("\n ", " \\ a remark\n\n "),
            CLEAN.replace("\n ", " ").replace("Subject To", "s.t."),
            CLEAN.replace("Maximize\n gain:", "MAX").replace("Subject To", "SUCH  THAT:"),
            CLEAN.replace("<=", "=<").replace(">=", ">"),
            withLine(5, "café:.1x-2y<4"),
            withLine(5, " café : 0.3 * x + -2 y - - 1 - .2 x <= + 5"),
            withLine(5, "café:;+0.1 x;-2;y;<=;4"),
            withLine(7, " link: 1 >= .5 y + 1 >= -1"),
            withLine(9, " 9 >= x"),
            withLine(9, " x <= 9;Generals;Binaries;Semi-Continuous;SOS;Bound"),
            withLine(10, " -inf <= y <= +Infinity"),
            withLine(10, " y >= -1e+30"))) {
      assertEquals(SAMPLE, read(variant), variant);
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsGlpksConstantAndName() throws IOException {
    String text = withLine(3, " gain: + 1/3 x + 0 y;\\* constant term = -7 *\\");
    assertEquals(SAMPLE, read(text.replace("Problem name: sample", "* Problem: sample *\\")));
    assertTrue(warnings.get(0).contains("model.lp:4: the constant in GLPK's comment"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\ Model m;\\ LP format - for model browsing. Use MPS.;Minimize;  - 2nd | 2nd
          \\ LP format - for model browsing.;Minimize; obj: - EX_glc-D          | EX_glc-D
          \\* m *\\;Minimize;OBJ: - 12f                                         | 12f
          min; obj: -1 13dpg                                                  | 13dpg
          min;o:;-1 x(1_a)                                                    | x(1_a)
          Minimize; - flow[a-b,(2)]                                           | flow[a-b,(2)]
          Minimize; obj: - e1                                                 | e1
          Minimize; obj: -1 end                                               | end
          Minimize; obj: - inflow#1                                           | inflow#1
          """)
  void readsTheNamesOfEachWriter(String start, String name) throws IOException {
    String rest = ";Subject To; r: " + name + " >= 1;Bounds; " + name + " <= 4;End";
    assertEquals(
        LinearProgram.builder("model")
            .column(name, 0, 4)
            .cost(name, -1)
            .atLeast("r", Map.of(name, 1), 1)
            .build(),
        read((start + rest).replace(';', '\n')));
    assertEquals(List.of(), warnings);
  }

  @Test
  void warnsWhereAProductCouldBeAName() throws IOException {
    assertEquals("x", read("min 2x + 1 3y\nend").columnName(0));
    assertTrue(warnings.get(0).contains("'2x' is read as a number times a column"));
    assertEquals("2x", read("\\* m *\\\nMinimize\nOBJ: 2x + x\nEnd").columnName(0));
    assertTrue(warnings.get(1).contains("'2x' is read as a name"));
  }

  @Test
  void namesEveryRowOnceAndKeepsEmptyOnes() throws IOException {
    assertEquals(
        LinearProgram.builder("model")
            .column("x")
            .column("z", 2, 2)
            .atLeast("c1~2", Map.of("x", 1), 1)
            .atMost("c1", Map.of(), 0)
            .equalTo("c3", Map.of("x", -1), 2)
            .atLeast("c1~3", Map.of(), -5)
            .row("2-r", -INFINITY, INFINITY)
            .build(),
        read(
            "min\nst\nx >= 1\nc1: <= +0\n-x == 2\nc1: 0 >= -5\n2-r: 0 x >= -inf\nbounds\nz = 2\nend"));
    assertTrue(warnings.get(0).contains(":6: row 'c1' comes again"));
  }

  @Test
  void relaxesIntegersOnRequest() throws IOException {
    String text =
        "\\* m *\\\nMaximize\nOBJ: a + bin + c + gen\nBounds\n c = 1\n gen free\nGenerals\na\ngen\nBinaries\nbin\nc\nEnd\n";
    assertTrue(assertThrows(InputException.class, () -> read(text)).reason().contains("--relax"));
    assertEquals(
        LinearProgram.builder("model")
            .column("a")
            .column("bin", 0, 1)
            .column("c", 1, 1)
            .column("gen", -INFINITY, INFINITY)
            .maximize(Map.of("a", 1, "bin", 1, "c", 1, "gen", 1))
            .build(),
        read(text, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2  | 2  | Optimize                    | expected Minimize or Maximize
          2  | 2  | max: 3 x                    | lp_solve
          2  | 2  | Maximize multi-objectives   | several objectives
          3  | 3  | gain: x y                   | expected +, - or Subject To, not 'y'
          5  | 5  | c: [ x * y ] <= 1           | quadratic constraint
          5  | 5  | c: x^2 <= 1                 | quadratic constraint
          5  | 5  | c: y = 1 -> x <= 2          | indicator
          5  | 5  | c: x <= 2 y                 | one number
          5  | 5  | c: x <= y                   | expected a number
          5  | 5  | c: 1,5 x <= 2               | not '1,5'
          5  | 5  | c: x <= 2,5                 | not '2,5'
          5  | 5  | c: 2 3 x <= 2               | the name of a column
          5  | 5  | c: x + <= 2                 | the name of a column
          5  | 5  | c: 1 <= x >= 2              | on both
          5  | 5  | c: 1e99999 x <= 2           | exponent
          5  | 5  | c: x >= inf                 | infinite
          9  | 9  | x 9                         | 'free' after column 'x'
          9  | 9  | Minimize                    | second objective
          10 | 11 | Binaries; x                 | --relax
          10 | 11 | Semi-continuous; x          | semi-continuous
          10 | 11 | SOS; s1: S1:: x:1 y:2       | SOS
          10 | 11 | Lazy Constraints; x <= 1    | lazy
          10 | 11 | General Constraints; x = 1  | general constraints
          """)
  void namesLineAndCause(int replaced, int line, String replacement, String cause) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = withLine(replaced, replacement).replace("\n", ending);
      InputException fault = assertThrows(InputException.class, () -> read(text));
      assertTrue(fault.reason().contains(cause), fault.reason());
      assertEquals(line, fault.line());
    }
  }

  @Test
  void refusesEveryTruncation() {
    for (int length = 1; length < CLEAN.strip().length(); length++) {
      String cut = CLEAN.substring(0, length);
      InputException fault = assertThrows(InputException.class, () -> read(cut));
      assertTrue(fault.reason().contains("cut short"), fault.reason());
    }
  }

  @Test
  void linesHaveNoLimitButWordsDo() throws IOException {
    int columns = 100_000;
    StringBuilder text = new StringBuilder("min\r\n\\" + "remark ".repeat(columns) + "\r\nst r:");
    for (int j = 1; j <= columns; j++) {
      text.append(" - ").append(j).append(" column_").append(j);
    }
    text.append("\r\n".repeat(columns));
    Rational[] ones = new Rational[columns];
    Arrays.fill(ones, Rational.ONE);
    assertEquals(
        Rational.of(-columns * (columns + 1L) / 2), read(text + "= 1 end").rowActivities(ones)[0]);
    assertEquals(columns + 3, assertThrows(InputException.class, () -> read(text + "= ?")).line());
    for (String letter : List.of("x", "1", "(")) {
      String endless = "min " + letter.repeat(1_000_000) + " end";
      assertTrue(assertThrows(InputException.class, () -> read(endless)).reason().contains("long"));
    }
  }
}
