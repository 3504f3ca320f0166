package io.quadflux.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.mps.LineScanner;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReadTest extends ReadTestBase {
  private static final String CLEAN =
      """
      NAME sample
      OBJSENSE
       MAX
      ROWS
       N gain
       L café
       G floor
       E link
      COLUMNS
       x gain 1/3 café 0.1
       x floor 1D-3
       y café -2. link .5
      RHS
       set café 4 gain 7
      RANGES
       set link -2
      BOUNDS
       UP set x 9
       MI set y
      ENDATA
      """;

  private LinearProgram read(byte[] content, boolean relax) throws IOException {
    Path file = Files.write(folder.resolve("model.mps"), content);
    return Mps.read(file, Mps.Options.DEFAULT.withRelax(relax).withWarnings(warnings::add));
  }

  private LinearProgram read(String text) throws IOException {
    return read(text.getBytes(UTF_8), false);
  }

  private static String withLine(int number, String replacement) {
    return withLine(CLEAN, number, replacement);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutMark(String encoding) throws IOException {
    assertEquals(SAMPLE, read(CLEAN.getBytes(Charset.forName(encoding)), false));
    assertEquals(SAMPLE, read(((char) 0xfeff + CLEAN).getBytes(Charset.forName(encoding)), false));
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsLegacyCodePageAndSaysSo() throws IOException {
    assertEquals(SAMPLE, read(CLEAN.getBytes(Charset.forName("windows-1252")), false));
    assertTrue(warnings.get(0).contains("Windows-1252"));
  }

  @Test
  void readsAsPeopleSave() throws IOException {
    for (String variant :
        List.of(
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.replace(' ', '\t'),
            CLEAN.replace(' ', (char) 0xa0),
            CLEAN.replace("\n", "  \n\n* remark\n"),
            CLEAN.replace("\n", " $ a remark\n").replace("sample $ a remark", "sample"),
            CLEAN.replace("\n ", "\n"),
            CLEAN.replace("\n ", "\n").replace("set", "RHS"),
            CLEAN.indent(2),
            CLEAN.toLowerCase(Locale.ROOT),
            CLEAN.replace(" set", ""),
            CLEAN.replace("OBJSENSE\n MAX", "OBJSENSE MAXIMIZE"),
            CLEAN.replace("sample", "sample FREE").strip())) {
      assertEquals(SAMPLE, read(variant), variant);
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsNamesWithSpaces() throws IOException {
    String fixed =
        """
        NAME
        ROWS
         N  COST
         G  ROW  1
        COLUMNS
            COL 1     COST                2.   ROW  1              3.
        RHS
            MY RHS    ROW  1              4.
        BOUNDS
         UP           COL 1               5.
        ENDATA
        """;
    LinearProgram expected =
        LinearProgram.builder("model")
            .column("COL 1", 0, 5)
            .cost("COL 1", 2)
            .atLeast("ROW  1", Map.of("COL 1", 3), 4)
            .build();
    assertEquals(expected, read(fixed));
    assertEquals(expected, read(Pattern.compile("(?<!ROW) {2,}").matcher(fixed).replaceAll("\t")));
  }

  @ParameterizedTest
  @CsvSource({
    "L, 4, -3, 1, 4",
    "G, 4, -3, 4, 7",
    "E, 4, 3, 4, 7",
    "E, 4, -3, 1, 4",
    "L, 4, 0, 4, 4",
    "E, 4, -inf, , 4",
    "L, 4, 1e30, , 4",
    "E, 4, -1e31, , 4",
    "G, 0, 9e29, 0, 9e29"
  })
  void rangesWiden(String type, String side, String range, String lower, String upper)
      throws IOException {
    LinearProgram program =
        read("ROWS\n %s r\nRHS\n r %s\nRANGES\n r %s\nENDATA".formatted(type, side, range));
    assertEquals(lower == null ? null : Rational.parse(lower), program.rowLower(0));
    assertEquals(Rational.parse(upper), program.rowUpper(0));
  }

  @ParameterizedTest
  @CsvSource({
    "' LO set x -1', -1, , 0",
    "' FX set x 2', 2, 2, 0",
    "' UP set x 3; FR set x 0', , , 0",
    "' UP set x 3; PL set x', 0, , 0",
    "' UP set x 1e30; LO set x -Infinity', , , 0",
    "' UP set x 999999999999999999999999999999', 0, 999999999999999999999999999999, 0",
    "' UP set x -1', , -1, 1",
    "' LO set x 0; UP set x -1', 0, -1, 0",
    "' BV set x', 0, 1, 1",
    "' LI set x 2; UI set x 5', 2, 5, 1"
  })
  void readsEveryBoundType(String lines, String lower, String upper, int warned)
      throws IOException {
    LinearProgram program = read(withLine(18, lines).getBytes(UTF_8), true);
    assertEquals(lower == null ? null : Rational.parse(lower), program.columnLower(0));
    assertEquals(upper == null ? null : Rational.parse(upper), program.columnUpper(0));
    assertEquals(warned, warnings.size());
  }

  @Test
  void sumsRepeatedEntriesWithWarning() throws IOException {
    assertEquals(SAMPLE, read(withLine(11, " x floor 0.0004 link 1; x floor 0.0006 link -1")));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("model.mps:12: the entry of column 'x' in row 'floor'"));
    assertTrue(warnings.get(0).endsWith("(1 more like it)"));
  }

  @Test
  void readsTheSenseThatPulpPutsInAComment() throws IOException {
    String unstated = CLEAN.replace("OBJSENSE\n MAX\n", "");
    assertEquals(SAMPLE, read("*SENSE:Maximize\n" + unstated));
    assertEquals(SAMPLE, read("OBJSENSE\n MAX\n" + unstated));
    assertEquals(SAMPLE, read("*SENSE:Minimize\n" + CLEAN));
    assertEquals(Sense.MINIMIZE, read("*SENSE:Minimize\n" + unstated).sense());
    assertEquals(Sense.MINIMIZE, read("*SENSE:Maximize\n" + withLine(3, " MIN")).sense());
  }

  @ParameterizedTest
  @ValueSource(strings = {"LIM_2", "LIM 2"})
  void blankNameRepeatsTheLast(String row) throws IOException {
    String fixed =
        """
        ROWS
         N  COST
         G  LIM1
         L  LIM_2
        COLUMNS
            A         COST                2.
                      LIM1                3.   LIM_2               4.
            B         LIM1                5.
                      LIM_2               6.   $ a remark
        RHS
            SIDES     LIM1                7.
                      LIM_2               8.
        RANGES
            WIDTHS    LIM1                1.
                      LIM_2               2.
        BOUNDS
         UP LIMITS    A                   9.
         FR           B
        ENDATA
        """;
    LinearProgram expected =
        LinearProgram.builder("model")
            .column("A", 0, 9)
            .column("B", -INFINITY, INFINITY)
            .cost("A", 2)
            .between("LIM1", Map.of("A", 3, "B", 5), 7, 8)
            .between(row, Map.of("A", 4, "B", 6), 6, 8)
            .build();
    assertEquals(expected, read(fixed.replace("LIM_2", row)));
    assertEquals(expected, read(fixed.replace("LIM_2", row).replaceAll(" {2,}", "\t")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void columnMayBeKnownOnlyInBounds() throws IOException {
    assertEquals(
        SAMPLE.toBuilder().column("z", 1, 5).column("w", -INFINITY, INFINITY).build(),
        read(withLine(19, " UP set z 5; MI set y; FR set w; LO z 1")));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains(":19: column 'z' is not in COLUMNS"));
  }

  @ParameterizedTest
  @CsvSource({
    "14, ' set café 4; other gain 7', right-hand side",
    "16, ' set link -2; other gain 0', range",
    "19, ' MI other y', bound"
  })
  void everySetAppliesWithWarning(int line, String lines, String kind) throws IOException {
    assertEquals(SAMPLE, read(withLine(line, lines)));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("the " + kind + " set 'other' applies on top of 'set'"));
  }

  @Test
  void relaxedIntegerWithoutBoundsIsNamed() throws IOException {
    String lines =
        " m 'MARKER' 'INTORG'; y café -2 link .5; n gain 0; m 'MARKER' 'INTEND'; c gain 0";
    assertEquals(
        SAMPLE.toBuilder().column("n").column("c").build(),
        read(withLine(12, lines).getBytes(UTF_8), true));
    assertTrue(warnings.get(1).contains("integer column 'n' has no bounds"));
    assertTrue(warnings.get(1).endsWith("0 to 1"));
  }

  @Test
  void objectiveNameChoosesAmongFreeRows() throws IOException {
    String text = withLine(4, "OBJNAME gain;ROWS; N other").replace("1D-3", "1D-3 other 5");
    assertEquals(SAMPLE, read(text));
    assertTrue(warnings.get(0).contains("row 'other'"));
    assertNull(read(withLine(14, " café inf")).rowUpper(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1  | Chapter                     | expected an MPS section
          3  | " UPWARD"                   | MIN or MAX
          4  | OBJNAME floor;ROWS          | OBJNAME
          7  | " X floor"                  | unknown row type 'X'
          7  | " G café"                   | declared twice
          11 | " x flor 1"                 | unknown row 'flor'
          11 | " x floor 1 lnk 2"          | unknown row 'lnk'
          11 | " x floor"                  | pairs of a row and a value
          11 | " x link 1 floor 1,5"       | '1,5' is not a number
          11 | " x floor 1e999999999"      | exponent beyond
          11 | " x floor 1/0"              | divides by zero
          11 | " x floor inf"              | only as a bound
          11 | " m 'MARKER' 'INTORG'"      | --relax
          11 | " S1 m 'MARKER' 'SOSORG'"   | SOS
          14 | " set floor"                | has no value
          14 | " set floor 1e30"           | cannot reach
          15 | RANGERS                     | unknown section 'RANGERS'
          15 | QSECTION floor              | quadratic constraint
          15 | SOS                         | SOS
          18 | " UP set z one"             | 'one' is not a number
          18 | " UP set x"                 | needs a set name, a column and a value
          18 | " LO set x inf"             | cannot reach
          18 | " BV set x"                 | --relax
          18 | " SC set x 1"               | semi-continuous
          21 | QCMATRIX floor              | quadratic constraint section
          """)
  void namesLineAndCause(int line, String replacement, String cause) {
    for (String ending : List.of("\n", "\r\n")) {
      String text = withLine(line, replacement).replace("\n", ending);
      InputException fault = assertThrows(InputException.class, () -> read(text));
      assertTrue(fault.getMessage().startsWith(folder.resolve("model.mps") + ":" + line + ": "));
      assertTrue(fault.reason().contains(cause), fault.reason());
    }
  }

  @Test
  void refusesEveryTruncation() {
    for (int length = 1; length < CLEAN.strip().length(); length++) {
      String cut = CLEAN.substring(0, length);
      InputException fault = assertThrows(InputException.class, () -> read(cut));
      assertTrue(fault.reason().contains("cut short"), fault.reason());
    }
    assertTrue(assertThrows(InputException.class, () -> read("")).reason().contains("empty"));
    String endless = "x".repeat(2 * LineScanner.MAX_LINE);
    assertTrue(assertThrows(InputException.class, () -> read(endless)).reason().contains("long"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zip"})
  void tellsCompressionByContentAndNoticesItsTruncation(String suffix) throws IOException {
    Path file = folder.resolve("packed.mps." + suffix);
    Mps.write(SAMPLE, file);
    byte[] packed = Files.readAllBytes(file);
    assertEquals(SAMPLE, read(packed, false));
    assertThrows(InputException.class, () -> read(Arrays.copyOf(packed, packed.length / 2), false));
  }

  @Test
  void largeFileKeepsItsValuesAndLineNumbers() throws IOException {
    int columns = 70_000;
    StringBuilder text = new StringBuilder("ROWS\r\n E première\r\n E r\r\nCOLUMNS\r\n");
    for (int j = 1; j <= columns; j++) {
      text.append(" column_number_").append(j).append(" r ").append(j).append(" première 2\r\n");
    }
    LinearProgram program = read(text + "ENDATA");
    Rational[] ones = new Rational[columns];
    Arrays.fill(ones, Rational.ONE);
    assertEquals(
        List.of(Rational.of(2L * columns), Rational.of(columns * (columns + 1L) / 2)),
        List.of(program.rowActivities(ones)));
    assertEquals(
        columns + 5, assertThrows(InputException.class, () -> read(text + " c r ?\n")).line());
    assertEquals(1, assertThrows(InputException.class, () -> read("junk\n" + text)).line());
  }

  @Test
  void namesWhatCannotBeOpened() {
    Path missing = folder.resolve("missing.mps");
    assertEquals(
        missing + ": no such file or folder",
        assertThrows(InputException.class, () -> Mps.read(missing)).getMessage());
    assertTrue(
        assertThrows(InputException.class, () -> Mps.read(folder)).reason().contains("folder"));
  }
}
