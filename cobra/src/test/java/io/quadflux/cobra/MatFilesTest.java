package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram.Term;
import io.quadflux.model.Sense;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatFilesTest extends ReaderTestBase {
  private final Struct model =
      Mat5.newStruct()
          .set("S", matrix(1, 0.1, -1))
          .set("mets", texts("a"))
          .set("rxns", texts("v", "v"))
          .set("lb", matrix(2, 0, -5))
          .set("ub", matrix(1, 10, Double.POSITIVE_INFINITY))
          .set("c", matrix(2, 0, 1));

  @Test
  void readsAllFourBlocks() throws IOException {
    model.set("b", matrix(1, 2)).set("csense", Mat5.newString("G")).set("osense", matrix(1, 1));
    model.set("C", matrix(1, 1, -7)).set("d", matrix(1, 3)).set("dsense", texts("L"));
    model.set("E", matrix(1, 4)).set("D", matrix(1, 5)).set("evars", texts("w"));
    model.set("evarlb", matrix(1, 1)).set("evarub", matrix(1, 2)).set("evarc", matrix(1, 6));
    LinearProgram expected =
        LinearProgram.builder("m")
            .column("v", 0, 10)
            .column("v~2", -5, Double.POSITIVE_INFINITY)
            .column("w", 1, 2)
            .minimize(Map.of("v~2", 1, "w", 6))
            .atLeast("a", Map.of("v", 0.1, "v~2", -1, "w", 4), 2)
            .atMost("constraint1", Map.of("v", 1, "v~2", -7, "w", 5), 3)
            .build();
    MetabolicModel read = ModelFiles.read(save(), warnings::add);
    assertEquals(expected, read.program());
    assertEquals(List.of("a"), read.metabolites());
    assertWarned("v~2");
  }

  @Test
  void maximisesUnlessToldOtherwise() throws IOException {
    assertEquals(Sense.MAXIMIZE, ModelFiles.read(save()).program().sense());
    model.set("osenseStr", Mat5.newString("min"));
    assertEquals(Sense.MINIMIZE, ModelFiles.read(save()).program().sense());
  }

  @Test
  void takesAnAThatExtendsS() throws IOException {
    model.set("A", matrix(2, 0.1, -1, 1, -7)).set("b", matrix(2, 0, 3));
    model.set("csense", Mat5.newString("EL"));
    LinearProgram extended = ModelFiles.read(save()).program();
    assertEquals(4, extended.entryCount());
    model.remove("S");
    model.set("mets", texts("a", "row2"));
    assertEquals(extended, ModelFiles.read(save()).program());
  }

  @Test
  void halfOfXFXIsAddedToTheObjective() throws IOException {
    model.set("F", matrix(2, 4, 6, 0, 0));
    assertEquals(
        List.of(new Term(0, 0, Rational.of(2)), new Term(0, 1, Rational.of(3))),
        ModelFiles.readContents(save(), warning -> {}).quadratic());
    assertRefused(save(), 0, "quadratic objective");
    model.set("F", matrix(1, 1));
    assertRefused(save(), 0, "F is 1 by 1, not 2 by 2");
    model.set("F", matrix(2, Double.POSITIVE_INFINITY, 0, 0, 0));
    assertRefused(save(), 0, "F has an infinite entry");
  }

  @Test
  void refusesByName() throws IOException {
    model.set("lb", matrix(1, 0));
    assertRefused(save(), 0, "lb has 1 entries");
    model.set("lb", matrix(2, 0, Double.NaN));
    assertRefused(save(), 0, "lb holds a NaN");
    assertRefused(save(Mat5.newMatFile().addArray("x", matrix(1, 1))), 0, "the file holds x");
    MatFile two = Mat5.newMatFile().addArray("one", model).addArray("two", model);
    assertRefused(save(two), 0, "several models (one, two)");
  }

  @Test
  void saysHowToSaveAgain() throws IOException {
    assertRefused("m.mat", "MATLAB 7.3 MAT-file" + " ".repeat(600), 0, "damaged");
    assertRefused("m.mat", "# Created by Octave", 0, "'-v7'");
    byte[] whole = Files.readAllBytes(save());
    Path cut = Files.write(folder.resolve("cut.mat"), Arrays.copyOf(whole, whole.length - 40));
    assertRefused(cut, 0, "cut short");
  }

  @Test
  void dropsTheBalancesOfUnconstrainedMetabolites() throws IOException {
    model.set("S", matrix(2, -1, 0, 0.1, -1)).set("mets", texts("outside", "a"));
    model.set("unconstrained", matrix(2, 1, 0)).set("b", matrix(2, 7, 0));
    model.set("comps", texts("c", "x")).set("metComps", matrix(2, 2, 1));
    MetabolicModel read = ModelFiles.read(save());
    assertEquals(List.of("a"), read.metabolites());
    assertEquals("c", read.compartmentOf("a"));
    assertEquals(Rational.ONE, Solver.create().solve(read.program()).objective());
    model.set("unconstrained", matrix(1, 1));
    assertRefused(save(), 0, "unconstrained has 1 entries");
  }

  @Test
  void readsTwoColumnsOfSidesButNotARowOfTwo() throws IOException {
    model.set("S", matrix(2, 1, 0, 0, 1)).set("mets", texts("a", "b"));
    model.set("b", matrix(2, -2, 3, Double.NEGATIVE_INFINITY, 0));
    assertEquals("[-2, 3, null, 0]", sides());
    model.set("b", matrix(1, -2, 3));
    assertEquals("[-2, -2, 3, 3]", sides());
  }

  private String sides() throws IOException {
    LinearProgram lp = ModelFiles.read(save()).program();
    return Arrays.asList(lp.rowLower(0), lp.rowUpper(0), lp.rowLower(1), lp.rowUpper(1)).toString();
  }

  @Test
  void readsRulesInWordsOrInNumbers() throws IOException {
    model.set("rxns", texts("v", "w")).set("genes", texts("p", "q", "r"));
    model.set("rules", texts("(x(1) | x( 3 )) & x(2)", "x(4)"));
    MetabolicModel read = ModelFiles.read(save(), warnings::add);
    assertEquals("(p or r) and q", read.geneRule("v"));
    assertWarned("x(4) is not among the genes");
    model.set("grRules", texts("p", "q or s"));
    read = ModelFiles.read(save(), warnings::add);
    assertEquals(List.of("p", "q or s"), List.of(read.geneRule("v"), read.geneRule("w")));
    assertEquals(List.of("p", "q", "r", "s"), read.genes());
    assertWarned("rules names other genes for v");
    model.set("grRules", texts("p"));
    assertEquals("(p or r) and q", ModelFiles.read(save(), warnings::add).geneRule("v"));
    assertWarned("grRules is ignored");
  }

  @ParameterizedTest
  @CsvSource({"glc[e], e", "glc(c), c", "glc__D_e0, e0", "s_0001, ''"})
  void takesCompartmentsFromIdsWhereNoFieldGivesThem(String id, String place) throws IOException {
    model.set("mets", texts(id));
    assertEquals(place, ModelFiles.read(save()).compartmentOf(id));
  }

  @Test
  void readsTextsInEitherOrderOfBytes() throws IOException {
    model.set("mets", Mat5.newString("aβ", CharEncoding.UInt16));
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer bytes = ByteBuffer.allocate(4096).order(order);
      Mat5.newWriter(Sinks.wrap(bytes)).writeMat(Mat5.newMatFile().addArray("m", model));
      byte[] content = Arrays.copyOf(bytes.array(), bytes.position());
      Path file = Files.write(folder.resolve("m.mat"), content);
      assertEquals(List.of("aβ"), ModelFiles.read(file).metabolites());
    }
  }

  private Path save() throws IOException {
    return save(Mat5.newMatFile().addArray("any name", model).addArray("other", matrix(1, 1)));
  }

  private Path save(MatFile content) throws IOException {
    return Mat5.writeToFile(content, folder.resolve("m.mat").toFile()).toPath();
  }

  private static Matrix matrix(int rows, double... byRow) {
    int columns = byRow.length / rows;
    Matrix matrix = Mat5.newMatrix(rows, columns);
    for (int k = 0; k < byRow.length; k++) {
      matrix.setDouble(k / columns, k % columns, byRow[k]);
    }
    return matrix;
  }

  private static Cell texts(String... texts) {
    Cell cell = Mat5.newCell(texts.length, 1);
    for (int k = 0; k < texts.length; k++) {
      cell.set(k, Mat5.newString(texts[k]));
    }
    return cell;
  }
}
