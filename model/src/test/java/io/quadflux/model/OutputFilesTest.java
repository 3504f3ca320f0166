package io.quadflux.model;

import static io.quadflux.model.BasisStatus.AT_UPPER;
import static io.quadflux.model.BasisStatus.BASIC;
import static io.quadflux.model.ExactCheckTest.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stored forms, which every later release must go on reading, and their faults. */
class OutputFilesTest {
  private static final LinearProgram PROGRAM =
      LinearProgram.builder("café")
          .column("x 1")
          .column("y", 0, 1)
          .maximize(Map.of("x 1", 1, "y", 1))
          .atMost("cap", Map.of("x 1", 3), 1)
          .build();
  private static final Evidence OPTIMUM =
      new Evidence.Optimum(Rational.of(4, 3), values("1/3 1"), values("1/3"));

  @TempDir Path folder;

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("file"), text);
  }

  @Test
  void summaryIsOneLineOfAscii() {
    StepReport step =
        new StepReport("D", "double", Status.TIME_LIMIT, 8, 0.25, null, 1.234e-9, 0, Map.of());
    Solution solution =
        Solution.builder(PROGRAM)
            .strategy("exact")
            .status(Status.OPTIMAL)
            .evidence(OPTIMUM)
            .steps(List.of(step))
            .solveSeconds(1.5)
            .build();
    assertEquals(
        """
        {"format":1,"model":"caf\\u00E9","strategy":"exact","status":"optimal","objective":"4/3",\
        "tolerance":"0","errors":{"primal":"0","dual":"0","objective":"0"},\
        "seconds":{"read":0.02,"solve":1.5},"steps":[{"name":"D","arithmetic":"double",\
        "status":"time_limit","iterations":8,"seconds":0.25,"pinf":"1.2e-9","dinf":"0"}]}\
        """,
        SolutionFile.summary(solution.withReadSeconds(0.02)));
  }

  @Test
  void readsSolutionOfFormatOne() throws IOException {
    Path file =
        save(
            """
            {"dual": {"cap": "1/3"}, "later": [{"a": 1}], "format": 1, "status": "optimal",
             "objective": "4/3", "primal": {"y": 1.0, "x 1": "2/6"}}
            """);
    assertEquals(OPTIMUM, SolutionFile.read(file, PROGRAM).evidence().orElseThrow());
  }

  @Test
  void namesTheFaultOfSolution() throws IOException {
    Map<String, String> faults =
        Map.of(
            "{'format': 2}",
            "reads format 1",
            "{'status': 'fine'}",
            "unknown status",
            "{'status': 'infeasible'}",
            "no 'farkas'",
            "{'primal': {'z': '1'}}",
            "no column 'z'",
            "{'primal': {'y': '1', 'y': '2'}}",
            "Duplicate",
            "{'primal': {'y': '1e999999999'}}",
            "exponent",
            "{'primal': {'y': [1]}}",
            "not a number",
            "{'primal': {'y'",
            "cut short",
            "{'a': " + "[".repeat(5000),
            "nests",
            "",
            "JSON object");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path file = save(fault.getKey().replace('\'', '"'));
      String reason =
          assertThrows(InputException.class, () -> SolutionFile.read(file, PROGRAM)).reason();
      assertTrue(reason.contains(fault.getValue()), reason);
    }
  }

  /** Clp needs the second name and no spaces; QSopt_ex needs XL on a row without a range. */
  @Test
  void writesBasesAsOtherSolversReadThem() throws IOException {
    Path file = folder.resolve("model.bas");
    BasisFile.write(
        file, PROGRAM, Basis.of(new BasisStatus[] {BASIC, AT_UPPER}, new BasisStatus[] {AT_UPPER}));
    assertEquals(
        "NAME          café\n XL x1        cap\n UL y         _dummy_\nENDATA\n",
        Files.readString(file));
  }

  @Test
  void readsBasesAsOtherSolversWriteThem() throws IOException {
    Basis expected = Basis.of(new BasisStatus[] {BASIC, AT_UPPER}, new BasisStatus[] {AT_UPPER});
    for (String lines :
        List.of(
            " XU x 1       cap\n UL y",
            " XU x1        cap       0.33\n UL y         _dummy_   1.",
            " xl x_1 cap\r\n ul y")) {
      assertEquals(expected, BasisFile.read(save("NAME\n" + lines + "\nENDATA\n"), PROGRAM));
    }
    for (String lines : List.of(" XU z cap", " XU y", " ZZ y", " XU y cap\n UL y", " UL y")) {
      Path file = save(lines + (lines.equals(" UL y") ? "" : "\nENDATA"));
      assertEquals(
          lines.lines().count(),
          assertThrows(InputException.class, () -> BasisFile.read(file, PROGRAM)).line());
    }
  }

  @Test
  void spellsNumbersAsOtherSolversReadThem() throws IOException {
    Path file = folder.resolve("model.mps");
    Mps.write(LinearProgram.builder("m").column("x", 1.234567890123456e-9, 1e-7).build(), file);
    assertTrue(Files.readString(file).contains(" 1.234567890123456e-9\n"));
    assertTrue(Files.readString(file).contains(" 0.0000001\n"));
  }

  @Test
  void whatMpsCannotHoldIsRefusedOrAnnounced() throws IOException {
    Path file = folder.resolve("model.mps");
    LinearProgram program =
        LinearProgram.builder("m").column("a long name", 0, 1e31).column("a_long_name").build();
    assertThrows(IOException.class, () -> Mps.write(program, file));
    List<String> warnings = new ArrayList<>();
    Mps.write(program, file, warnings::add);
    assertTrue(warnings.get(0).contains("becomes 'a_long_name~2'"));
    assertTrue(warnings.get(1).contains("loses a bound"));
    assertEquals(
        LinearProgram.builder("m").column("a_long_name~2").column("a_long_name").build(),
        Mps.read(file));
    LinearProgram crossed = PROGRAM.withRowBounds(0, Rational.ONE, Rational.ZERO);
    assertThrows(IOException.class, () -> Mps.write(crossed, file, warnings::add));
  }

  @Test
  void failedWriteLosesNothing() throws IOException {
    Path file = save("precious");
    AtomicOutput.Content<Writer> failing =
        out -> {
          out.write("half".repeat(100_000));
          throw new IOException("disk full");
        };
    assertEquals(
        file + ": cannot be written: disk full",
        assertThrows(IOException.class, () -> AtomicOutput.writeText(file, failing)).getMessage());
    assertEquals("precious", Files.readString(file));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(file), left.toList());
    }
  }
}
