package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What we write for other solvers, read by them. A solver that is not installed is skipped. */
class PortableFilesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int BLOCKS = 150;

  /** A command, and how it reports an optimum. */
  enum Peer {
    CLP("clp FILE -solve", "Optimal objective (\\S+)"),
    GLPSOL("glpsol FORMAT FILE -o /dev/stdout", "Status: +OPTIMAL\\s+Objective:.* = (\\S+)"),
    HIGHS("highs FILE", "(?s)Model status *: Optimal.*Objective value *: +(\\S+)");

    private final String command;
    private final Pattern optimum;

    Peer(String command, String optimum) {
      this.command = command;
      this.optimum = Pattern.compile(optimum);
    }

    double solve(Path file) throws IOException {
      String name = String.valueOf(file.getFileName());
      String line = command.replace("FORMAT", name.endsWith(".lp") ? "--lp" : "--freemps");
      ProcessBuilder builder = new ProcessBuilder(line.replace("FILE", name).split(" ", -1));
      Process process;
      try {
        process =
            builder.directory(file.resolveSibling(".").toFile()).redirectErrorStream(true).start();
      } catch (IOException missing) {
        return abort(this + " is not installed");
      }
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Matcher found = optimum.matcher(output);
      assertTrue(found.find() && !output.contains("###"), output);
      return Double.parseDouble(found.group(1));
    }
  }

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Its optimum is 1/3 + 2 × 5 − 4 + 15. */
  private static LinearProgram awkward() {
    return LinearProgram.builder("an awkward one")
        .column("atp[c]")
        .column("2 nd", -INFINITY, INFINITY)
        .column("inflow", -INFINITY, -4)
        .column("unused", 0, 1e40)
        .maximize(Map.of("atp[c]", 1, "2 nd", 2, "inflow", 1))
        .objectiveConstant(15)
        .row("third", null, Rational.of(1, 3))
        .entry("third", "atp[c]", Rational.parse("1.000000000000000000000000000000000000001"))
        .between("RHS", Map.of("2 nd", 1), -1e17 / 3, 5)
        .between("free", Map.of("2 nd", 1), -INFINITY, INFINITY)
        .atMost("empty", Map.of(), 1)
        .build();
  }

  private Path writePortable(LinearProgram program, String name) throws IOException {
    Path file = folder.resolve(name);
    if (name.endsWith(".lp")) {
      LpFile.writePortable(program, file, warnings::add);
    } else {
      Mps.writePortable(program, file, warnings::add);
    }
    return file;
  }

  private void assertWarned(String... causes) {
    for (String cause : causes) {
      assertTrue(String.join("\n", warnings).contains(cause), cause + " not in " + warnings);
    }
    warnings.clear();
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void peersFindTheOptimum(Peer peer) throws IOException {
    assertEquals(-64.0 / 3, peer.solve(writePortable(awkward(), "a.mps")), 1e-7);
    assertEquals(64.0 / 3, peer.solve(writePortable(awkward(), "a.lp")), 1e-7);
    LinearProgram bare = LinearProgram.builder("").objectiveConstant(2).build();
    assertEquals(2, peer.solve(writePortable(bare, "b.mps")));
    assertEquals(2, peer.solve(writePortable(bare, "b.lp")));
  }

  /** Each block has a column of an odd name, held up by a row of an odd name. */
  @ParameterizedTest
  @EnumSource(Peer.class)
  void peersReadAnyNameAndNumber(Peer peer) throws IOException {
    Random random = new Random(1);
    LinearProgram.Builder builder = LinearProgram.builder("odd");
    Set<String> names = new HashSet<>();
    double optimum = 0;
    while (names.size() < BLOCKS) {
      String name = RandomPrograms.oddName(random);
      if (names.add(name)) {
        Rational entry = Rational.of(random.nextInt(1, 99), 7).scalb(-random.nextInt(20));
        Rational level = Rational.of(random.nextInt(1, 99), 3);
        builder.column(name, -1, 50).cost(name, 1);
        builder.row(name, entry.multiply(level), Rational.of(999)).entry(name, name, entry);
        optimum += level.doubleValue();
      }
    }
    assertEquals(optimum, peer.solve(writePortable(builder.build(), "a.mps")), 1e-5);
    assertEquals(optimum, peer.solve(writePortable(builder.build(), "a.lp")), 1e-5);
  }

  @ParameterizedTest
  @EnumSource(Peer.class)
  void peersReadAnExactFileThatDrewNoWarning(Peer peer) throws IOException {
    LinearProgram program = RandomPrograms.named("a_rather_long_row", "x");
    Mps.write(program, folder.resolve("a.mps"), warnings::add);
    LpFile.write(program, folder.resolve("a.lp"), warnings::add);
    assertEquals(List.of(), warnings);
    assertEquals(1, peer.solve(folder.resolve("a.mps")));
    assertEquals(1, peer.solve(folder.resolve("a.lp")));
  }

  @Test
  void saysWhatItChanges() throws IOException {
    writePortable(awkward(), "a.mps");
    assertWarned(
        "negated", "rounded", "'RHS' becomes '_RHS'", "fixed at 1", "left out", "loses a bound");
    writePortable(awkward(), "a.lp");
    assertWarned("'free' becomes '_free'", "two rows");
    LinearProgram plain = RandomPrograms.named("r", "x");
    assertEquals(plain, Mps.read(writePortable(plain, "b.mps")));
    assertEquals(plain, LpFile.read(writePortable(plain, "b.lp")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void keepsCrossedBoundsInfeasibleAndRefusesHugeNumbers() throws IOException {
    LinearProgram crossed = LinearProgram.builder("m").column("x", 2, 1).build();
    assertEquals(
        LinearProgram.builder("m").column("x", 2, INFINITY).atMost("x", Map.of("x", 1), 1).build(),
        Mps.read(writePortable(crossed, "a.mps")));
    LinearProgram huge = crossed.toBuilder().cost("x", Rational.parse("1e400")).build();
    assertThrows(IOException.class, () -> writePortable(huge, "b.mps"));
    assertFalse(Files.exists(folder.resolve("b.mps")));
  }

  @Test
  void anExactFileSaysWhatOthersWillNotRead() throws IOException {
    Mps.write(awkward(), folder.resolve("a.mps"), warnings::add);
    assertWarned("OBJSENSE", "constant", "fractions", "names", "free rows", "--portable");
    LinearProgram digits =
        RandomPrograms.named("r", "x").toBuilder().cost("x", Rational.of(1, 3).round(40)).build();
    Mps.write(digits, folder.resolve("a.mps"), warnings::add);
    assertWarned("(long numbers)");
    LpFile.write(awkward(), folder.resolve("a.lp"), warnings::add);
    assertWarned("ranged", "--portable");
  }
}
