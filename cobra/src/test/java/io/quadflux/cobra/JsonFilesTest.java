package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFilesTest extends ReaderTestBase {
  private static final String MODEL =
      """
      {"id": "toy", "reactions": [
        {"id": "in", "lower_bound": -5, "upper_bound": 10, "metabolites": {"é": 0.1}},
        {"id": "out", "lower_bound": 0, "upper_bound": 20, "objective_coefficient": 1,
         "metabolites": {"é": -1, "b": 2}, "notes": {"a": [1, {"b": null}]}}],
       "metabolites": [{"id": "é", "name": null},
        {"id": "b", "_bound": 3, "_constraint_sense": "L"}]}
      """;

  @Test
  void readsTheLpAsSpelled() throws IOException {
    LinearProgram expected =
        LinearProgram.builder("toy")
            .column("in", -5, 10)
            .column("out", 0, 20)
            .maximize(Map.of("out", 1))
            .equalTo("é", Map.of("in", 0.1, "out", -1), 0)
            .atMost("b", Map.of("out", 2), 3)
            .build();
    assertEquals(expected, read("m.json", MODEL).program());
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsTheSameHoweverSaved() throws IOException {
    assertReadsTheSameHoweverSaved("m.JSON", MODEL);
    String decomposed = edit(MODEL, "{\"é\"", "{\"e\u0301\"");
    assertEquals(read("m.json", MODEL).program(), read("m.json", decomposed).program());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"-inf\"", "-Infinity", "\"-Infinity\"", "-INF", "\"-oo\""})
  void readsEachSpellingOfInfinity(String spelling) throws IOException {
    assertNull(read("m.json", edit(MODEL, "-5", spelling)).program().columnLower(0));
  }

  @Test
  void evaluatesExpressionsInTheDeclaredSymbol() throws IOException {
    String text = edit(edit(MODEL, "0.1", "\"1/g\""), "-5", "\"g**2\"");
    text =
        edit(edit(text, ": 3", ": \"g\""), "]}\n", "], \"global_info\": {\"growth_key\": \"g\"}}");
    MetabolicModel model = read("m.json", text);
    LinearProgram program = model.at(Rational.of(4)).program();
    assertEquals(Rational.of(1, 4), program.entryValue(0));
    assertEquals(Rational.of(16), program.columnLower(0));
    assertEquals(Rational.of(4), program.rowUpper(1));
    assertNull(model.withLowerBound("in", null).at(Rational.ONE).program().columnLower(0));
    assertThrows(IllegalStateException.class, model::program);
  }

  @Test
  void warnsOfWhatItAssumes() throws IOException {
    String text = edit(edit(MODEL, "\"out\"", "\"in\""), "\"upper_bound\": 20, \"objective_", "\"");
    MetabolicModel model = read("m.json", text);
    assertEquals(List.of("in", "in~2"), model.reactions());
    assertEquals(Rational.of(1000), model.program().columnUpper(1));
    assertWarned("in~2");
    assertWarned("no objective");
    assertWarned("missing bounds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1          | NaN                               | 2 | not a number
          0.1          | Infinity                          | 2 | infinite coefficient
          0.1          | "many"                            | 2 | neither a number nor the growth rate
          0.1          | "2*(mu"                           | 2 | ends too early
          0.1          | 1e999999999                       | 2 | exponent
          -5           | null                              | 2 | must be a number
          -5           | "inf"                             | 2 | lower bound of +inf
          "b": 2       | "c": 2                            | 3 | uses c, which is not among
          "b": 2       | "b": 2, "b": 3                    | 3 | uses b twice
          "L"          | "X"                               | 6 | not E, L or G
          "id": "in"   | "variable_kind": "integer"        | 2 | variable_kind
          "id": "toy"  | "user_defined_constraints": [{}]  | 1 | user_defined_constraints
          "reactions"  | "other"                           | 0 | no COBRA model
          "L"}]}       | "L"                               | 7 | ends in the middle
          "id": "toy", | "id": "toy"                       | 1 | not valid JSON
          """)
  void refusesByName(String from, String to, int line, String cause) throws IOException {
    assertRefused("m.json", edit(MODEL, from, to), line, cause);
  }

  @Test
  void saysOnceThatItGuessedTheEncoding() throws IOException {
    String text = edit(MODEL, "\"toy\"", "\"caf\u00e9\"");
    read("m.json", text);
    assertEquals(List.of(), warnings);
    Path file = Files.write(folder.resolve("m.json"), text.getBytes(StandardCharsets.ISO_8859_1));
    assertEquals("caf\u00e9", ModelFiles.read(file, warnings::add).name());
    assertEquals(1, warnings.size());
    assertWarned("read as Windows-1252; save it as UTF-8 if these ids look wrong: \u00e9");
  }

  @ParameterizedTest
  @CsvSource({"windows-31j, 機能", "GBK, 葡萄糖", "Big5, 成功", "windows-1251, глюкоза"})
  void readsTheLpInAnyCodePageAndNamesTheDoubtfulIds(String page, String id) throws IOException {
    Path file = Files.write(folder.resolve("m.json"), edit(MODEL, "é", id).getBytes(page));
    MetabolicModel model = ModelFiles.read(file, warnings::add);
    assertEquals(Rational.parse("0.1"), model.program().entryValue(0));
    assertEquals(3, model.program().entryCount());
    assertWarned("save it as UTF-8 if these ids look wrong: " + model.metabolites().get(0));
  }

  @Test
  void keepsGenesAndCompartmentsThroughEveryChange() throws IOException {
    String text =
        edit(MODEL, "\"toy\",", "\"toy\", \"genes\": [\"g\"], \"compartments\": {\"e\": \"out\"},");
    text = edit(text, "\"name\": null", "\"compartment\": \"c\"");
    text = edit(edit(text, "0.1", "\"5000*mu\""), "-5", "-5, \"gene_reaction_rule\": \"h AND g\"");
    MetabolicModel model = read("m.json", text).at(Rational.ONE).withBounds("in", null, null);
    model = Lifting.lift(model, Lifting.DEFAULT_BIG);
    assertEquals(List.of("g", "h"), model.genes());
    assertEquals("h and g", model.geneRule("in"));
    assertEquals("", model.geneRule("in_lift1"));
    assertEquals(Map.of("e", "out", "c", ""), model.compartments());
    assertEquals("c", model.compartmentOf("é"));
  }

  @Test
  void limitsNesting() throws IOException {
    assertRefused("m.json", "{\"notes\": " + "[".repeat(100_000), 1, "nesting depth");
  }

  @Test
  void offersTheNearestIds() throws IOException {
    MetabolicModel model = read("m.json", MODEL);
    String message =
        assertThrows(IllegalArgumentException.class, () -> model.withObjective("R_OUT"))
            .getMessage();
    assertTrue(message.endsWith("the nearest are out, in"), message);
  }
}
