package io.quadflux.model.nl;

import static io.quadflux.model.nl.NlSamples.HEADER;
import static io.quadflux.model.nl.NlSamples.TEXT;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.Evidence;
import io.quadflux.model.ExactCheck;
import io.quadflux.model.Expression;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NlFile;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.graph.DecimalPoint;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlFileTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** One variable, no constraint, and 100,000 defined variables at most. */
  private static final String SMALL =
      "g3 1 1 0\n1 0 1\n0 1\n0 0\n0 1\n0 0\n0 0\n0 0\n0 0\n100000 0 0\nb\n3\n";

  private static Problem read(byte[] content) throws IOException {
    Path folder = Files.createTempDirectory("nl");
    Path file = Files.write(folder.resolve("sample.nl"), content);
    try {
      return NlFile.read(file);
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  private static Problem read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static List<Rational> numbers(String... texts) {
    return Stream.of(texts).map(Rational::parse).toList();
  }

  private static NonlinearProgram expected() {
    LinearProgram linear =
        LinearProgram.builder("sample")
            .column("v0", -INFINITY, INFINITY)
            .column("v1")
            .column("v2", -INFINITY, 2)
            .maximize(Map.of("v2", 4))
            .between("c0", Map.of("v1", 0.1), -1, 1)
            .atMost("c1", Map.of("v2", -1), 7)
            .equalTo("c2", Map.of("v0", 1, "v2", 1), 0.3)
            .build();
    Expression x = Expression.variable(0);
    Expression y = Expression.variable(1);
    Expression shared = x.times(2.5).plus(y.exp());
    Expression square = shared.times(shared);
    Expression isSmall = Expression.of(0.1).isLessThan(x).isEqualTo(Expression.of(0));
    return NonlinearProgram.builder(linear)
        .addToRow(0, square.plus(x.pow(2)).plus(y.min(Expression.of(70_000))))
        .addToRow(1, isSmall.choose(x.log(), shared))
        .addToObjective(square.negate())
        .build()
        .withStart(numbers("0.1", "0", "1e-40"), numbers("0", "-3", "0"));
  }

  @Test
  void readsTextHoweverItWasSaved() throws IOException {
    assertEquals(expected(), read(TEXT));
    assertEquals(expected(), read("\uFEFF" + TEXT.replace("\n", "\t# note\r\n\r\n")));
    assertEquals(expected(), read(TEXT.replace('\n', '\r').replace(' ', '\t').getBytes(UTF_16)));
  }

  @Test
  void readsBinaryInEitherByteOrder() throws IOException {
    assertEquals(expected(), read(NlSamples.binary(ByteOrder.LITTLE_ENDIAN, false)));
    assertEquals(expected(), read(NlSamples.binary(ByteOrder.BIG_ENDIAN, false)));
    assertEquals(expected(), read(NlSamples.binary(ByteOrder.LITTLE_ENDIAN, true)));
  }

  @Property(seed = "1", tries = 30)
  void takesSegmentsInAnyOrder(@ForAll Random random) throws IOException {
    List<String> segments = new ArrayList<>(NlSamples.SEGMENTS);
    Collections.shuffle(segments, random);
    assertEquals(expected(), read(HEADER + String.join("", segments)));
  }

  @ParameterizedTest
  @CsvSource({
    "o1 v0 n1, -0.5",
    "o3 v0 n4, 0.125",
    "o4 n-7 o2 n4 v0, -1",
    "o6 v0 n1, 0",
    "o12 3 n-1 v0 n0.25, 0.5",
    "o13 o16 v0, -1",
    "o14 v0, 1",
    "o15 o16 v0, 0.5",
    "o20 n0 v0, 1",
    "o21 n0 v0, 0",
    "o22 v0 n0.5, 0",
    "o23 v0 n0.5, 1",
    "o24 v0 n0.5, 1",
    "o28 v0 n0.6, 0",
    "o29 v0 n0.4, 1",
    "o30 v0 n0.5, 0",
    "o34 v0, 0",
    "o37 v0, 0.46211716",
    "o38 v0, 0.54630249",
    "o39 v0, 0.70710678",
    "o40 v0, 0.52109531",
    "o41 v0, 0.47942554",
    "o42 v0, -0.30103000",
    "o43 v0, -0.69314718",
    "o44 v0, 1.6487213",
    "o45 v0, 1.1276260",
    "o46 v0, 0.87758256",
    "o47 v0, 0.54930614",
    "o48 v0 n-1, 2.6779450",
    "o49 v0, 0.46364761",
    "o50 v0, 0.48121183",
    "o51 v0, 0.52359878",
    "o52 o0 n1 v0, 0.96242365",
    "o53 v0, 1.0471976",
    "o55 n-1.7 v0, -3",
    "o70 3 v0 n2 n0, 0",
    "o71 3 n0 n0 v0, 1",
    "o77 v0, 0.25",
  })
  void knowsEachOperator(String tokens, String atOneHalf) throws IOException {
    String text = SMALL + "O0 0\no5\n" + tokens.replace(' ', '\n') + "\nn1\n";
    assertEquals(Rational.parse(atOneHalf), objectiveAtOneHalf(read(text)).round(8));
  }

  private static Rational objectiveAtOneHalf(Problem problem) {
    NonlinearProgram program = (NonlinearProgram) problem;
    return DecimalPoint.of(program.graph(), numbers("0.5"), 30).value(program.graph().root(0));
  }

  @Test
  void hasNoLimitOfDepth() throws IOException {
    StringBuilder text = new StringBuilder(SMALL + "O0 0\n" + "o15\n".repeat(20_000) + "v1\n");
    for (int k = 1; k < 20_000; k++) {
      text.append("V" + k + " 0 0\no0\nv0\nv" + (k + 1) + "\n");
    }
    assertEquals(Rational.of(10_000), objectiveAtOneHalf(read(text + "V20000 0 0\nv0\n")));
  }

  @Test
  void isLinearWithoutCurvature() throws IOException {
    LinearProgram program =
        assertInstanceOf(LinearProgram.class, read(SMALL + "O0 0\no1\nn5\no3\nv0\nn3\n"));
    assertEquals(Rational.of(5), program.objectiveConstant());
    assertEquals(Rational.of(-1, 3), program.cost(0));
  }

  @Test
  void takesNamesFromFilesThatFit(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m.nl"), TEXT);
    Files.writeString(folder.resolve("m.row"), "a\r\nflow['New York']\r\nc\r\nprofit\r\n");
    Files.writeString(folder.resolve("m.col"), "x\ny\n");
    List<String> warnings = new ArrayList<>();
    LinearProgram program = NlFile.read(file, false, warnings::add).linearPart();
    assertEquals("flow['New York']", program.rowName(1));
    assertEquals("v0", program.columnName(0));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("m.col: its names are not used"), warnings.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "g3, NAME, 1, no .nl file",
    "3 3 1 1 1, 1000000000 3 1 1 1, 2, claims 1000000000 variables",
    "3 3 1 1 1, 3 3 1 1 1 2, 2, logical constraints",
    "| 2 1|, | 2 1 1 0 0 0|, 3, complementarity",
    "0 0 0 1|, 0 1 0 1|, 6, imported functions",
    "| 0 0 0 0 0|, | 1 1 0 0 0|, 0, integer variables",
    "scale, sosno, 11, special ordered sets",
    "o44|v1, o44|v4, 17, variable 3 is defined by way of itself",
    "V4 0 0, V3 0 0, 17, defined twice",
    "o44, o64, 15, piecewise-linear",
    "o44, f0 1, 15, imported functions",
    "o44|v1, o44|v5, 16, no variable 5",
    "C2, C1, 40, given twice",
    "n0.1, n0.1.2, 36, 0.1.2",
    "n0.1, n0 1, 36, unexpected '1'",
    "1 7.0, 5 1 2, 52, complementarity",
    "2 0.0|0 -Inf, 2 inf|0 -Inf, 56, cannot be inf",
    "C1|o35|o23|v0|n0.1|o43|v0|v3|C2|n0.0|, '', 0, lacks a nonlinear constraint",
  })
  void namesTheFaultAndItsLine(String good, String bad, int line, String cause) {
    String text = TEXT.replace(good.replace('|', '\n'), bad.replace('|', '\n'));
    InputException fault = assertThrows(InputException.class, () -> read(text));
    assertTrue(fault.reason().contains(cause), fault.getMessage());
    assertEquals(line, fault.line(), fault.getMessage());
  }

  @Test
  void setsNoMemoryAsideForAHeadersClaims() {
    String text = HEADER.replace("3 3 1 1 1", "99999999 99999999 1 1 1") + "b\n3\n";
    assertEquals(
        "the file is cut short", assertThrows(InputException.class, () -> read(text)).reason());
  }

  @Test
  void refusesEveryTruncation() {
    byte[] binary = NlSamples.binary(ByteOrder.LITTLE_ENDIAN, false);
    for (int length = 0; length < binary.length; length++) {
      byte[] start = Arrays.copyOf(binary, length);
      assertThrows(InputException.class, () -> read(start));
    }
    for (int length = 0; length <= TEXT.lastIndexOf("4.0"); length++) {
      String start = TEXT.substring(0, length);
      assertThrows(InputException.class, () -> read(start), start);
    }
  }

  @Property(seed = "2", tries = 1500)
  void readsOrRefusesInOneLineWhateverTheDamage(@ForAll Random random) throws IOException {
    byte[] bytes =
        random.nextBoolean()
            ? TEXT.getBytes(UTF_8)
            : NlSamples.binary(ByteOrder.LITTLE_ENDIAN, false);
    byte[] likely = "0123456789-e.onvCVJ\n\0\1".getBytes(UTF_8);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int replacement =
          random.nextInt(4) > 0 ? likely[random.nextInt(likely.length)] : random.nextInt();
      bytes[random.nextInt(bytes.length)] = (byte) replacement;
    }
    try {
      NonlinearProgram program = NonlinearProgram.of(read(bytes));
      Evidence start = new Evidence.Optimum(Rational.ZERO, program.start(), program.startDuals());
      assertTrue(ExactCheck.of(program, start).largestError().signum() >= 0);
    } catch (InputException refusal) {
      assertEquals(1, refusal.getMessage().lines().count());
    }
  }
}
