package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.EnzymeTables;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFilesTest extends ReaderTestBase {
  private static final String RAVEN =
      """
      ---
      !!omap
      - metaData:
          id: "toy"
          geckoLight: "false"
      - metabolites:
          - !!omap
            - id: "prot_P1"
            - name: "é"
            - compartment: "n"
      - reactions:
          - !!omap
            - id: "usage"
            - metabolites: !!omap
                - prot_P1: -1
            - lower_bound: -Inf
            - upper_bound: 0
          - !!omap
            - id: "grow"
            - metabolites: !!omap
                - prot_P1: -1.0000000000000000000001e-05
            - lower_bound: 0
            - upper_bound: 1000
            - gene_reaction_rule: "g1 or 2"
            - objective_coefficient: 1
          - !!omap
            - id: "idle"
            - metabolites: !!omap
            - lower_bound: 0
            - upper_bound: Inf
      - genes:
      - compartments: !!omap
          - n: "nucleus"
          - annotation: !!omap
                - go: "GO:0005634"
      """;

  private static final String GECKO =
      """
      - ec-rxns:
        - !!omap
          - id: "grow"
          - kcat: 12.5
          - source: "brenda"
          - eccodes: "1.1.1.1"
          - enzymes: !!omap
              - P1: 2
      - ec-enzymes:
        - !!omap
          - genes: "g1"
          - enzymes: "P1"
          - mw: 40000
          - sequence: "MLS"
          - concs: .nan
      """;

  private static final String PLAIN =
      """
      id: toy  # by hand
      notes: &shared {a: [1, 2], b: "one
        two"}
      metabolites: [{id: prot_P1, notes: *shared}]
      reactions:
      - {id: usage, metabolites: {prot_P1: -1}, lower_bound: -.inf, upper_bound: &zero 0.0}
      - id: grow
        name: |
          - name: [not mended
        metabolites:
          "prot_P1": -1.0000000000000000000001E-5
        lower_bound: *zero
        upper_bound: 1.0e+3
        objective_coefficient: 1
      - {id: idle, metabolites: {}, lower_bound: 0, upper_bound: .Inf}
      genes: []
      """;

  private static final LinearProgram EXPECTED =
      LinearProgram.builder("toy")
          .column("usage", Double.NEGATIVE_INFINITY, 0)
          .column("grow", 0, 1000)
          .column("idle")
          .maximize(Map.of("grow", 1))
          .equalTo("prot_P1", Map.of("usage", -1), 0)
          .entry("prot_P1", "grow", Rational.parse("-1.0000000000000000000001e-5"))
          .build();

  @Test
  void readsRavensLayout() throws IOException {
    MetabolicModel model = read("m.yml", RAVEN);
    assertEquals(EXPECTED, model.program());
    assertEquals("g1 or 2", model.geneRule("grow"));
    assertEquals(Map.of("n", "nucleus"), model.compartments());
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsPlainMappingsWithAliases() throws IOException {
    assertEquals(EXPECTED, read("m.YAML", PLAIN + "---\n").program());
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsTheSameHoweverSaved() throws IOException {
    assertReadsTheSameHoweverSaved("m.yml", RAVEN);
    assertEquals(EXPECTED, read("m.txt", RAVEN).program());
    assertEquals(EXPECTED, read("m.yml", RAVEN.replace("  ", "\t")).program());
    assertEquals(EXPECTED, read("m.yml", RAVEN.replace("    ", "\t")).program());
    assertEquals(EXPECTED, read("m.yml", RAVEN.replace(" ".repeat(8), "\t")).program());
    assertEquals(EXPECTED, read("m.yml", RAVEN.replace(' ', '\u00a0')).program());
    assertEquals(EXPECTED, read("m.yml", RAVEN.replace(": ", ":\t")).program());
    String astral = "\ud83e\udda0".repeat(2000);
    assertEquals(EXPECTED, read("m.yml", edit(RAVEN, "é", astral + "x" + astral)).program());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "3",5"-cAMP"           | 3",5"-cAMP
          "C/C=C\\C"             | C/C=C\\C
          [cytochrome c]-lysine  | [cytochrome c]-lysine
          PC 16:0: sn-1          | PC 16:0: sn-1
          'de novo' synthesis    | 'de novo' synthesis
          *unknown               | *unknown
          "a "b" c~and more"     | a "b" c and more
          "bell\u0007s"          | bell\u0007s
          """)
  void readsWhatRavenLeavesUnescaped(String written, String name) throws IOException {
    MetabolicModel model = read("m.yml", edit(RAVEN, "\"é\"", written.replace('~', '\n')));
    assertEquals(EXPECTED, model.program());
    assertEquals(name, model.network().metaboliteName(0));
    assertWarned("as in RAVEN, on line 9");
  }

  @Test
  void readsAnIdThatRavenLeavesBareAsAKey() throws IOException {
    MetabolicModel model = read("m.yml", edit(RAVEN, "prot_P1", "[ACP]_c"));
    assertEquals(List.of("[ACP]_c"), model.metabolites());
    assertEquals(EXPECTED.entryValue(1), model.program().entryValue(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void takesGeckosConstraintsFromTheLpAndKeepsItsTables(boolean isLight) throws IOException {
    String tables = isLight ? edit(GECKO, "grow", "001_grow") : GECKO;
    String text = edit(RAVEN, "false", String.valueOf(isLight)) + tables;
    MetabolicModel model = read("m.yml", text);
    assertEquals(EXPECTED, model.program());
    EnzymeTables read = model.network().enzymeTables();
    assertEquals(isLight, read.isLight());
    assertEquals(Map.of("P1", "2"), read.kinetics().get(0).subunits());
    assertEquals(List.of(new EnzymeTables.Enzyme("g1", "P1", "40000", "MLS", "")), read.enzymes());

    Path copy = folder.resolve("copy.yml");
    ModelFiles.write(model, copy, warnings::add);
    assertEquals(model.network(), ModelFiles.read(copy).network());
    assertEquals(List.of(), warnings);

    read("m.yml", edit(text, "- prot_P1: -1.0000000000000000000001e-05", ""));
    assertWarned("applyKcatConstraints is run: grow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bound: 1000         | bound: 1,5                     | 23 | not a number
          bound: 1000         | bound: .nan                    | 23 | not a number
          bound: 1000         | bound: NaN                     | 23 | neither a number
          bound: 1000         | 'bound:'                       | 23 | must be a number
          - upper_bound: 1000 | - <<: {upper_bound: 1}         | 23 | merge key
          - upper_bound: 1000 | - upper_bound 1000             | 23 | each item of an !!omap
          - upper_bound: 1000 | - id: other                    | 23 | second id
          - upper_bound: 1000 | upper_bound: 1000              | 23 | not valid YAML
          - prot_P1: -1.0     | - prot_P2: -1.0                | 18 | prot_P2, which is not
          '- genes:'          | '- genes: &a [*a]'             | 31 | inside its own value
          '- genes:'          | '- user_constraints: [1]'      | 31 | user_constraints
          '- genes:'          | ---                            | 32 | another document
          '- reactions:'      | '- other:'                     | 0  | no COBRA model
          """)
  void refusesByName(String from, String to, int line, String cause) throws IOException {
    assertRefused("m.yml", edit(RAVEN, from, to), line, cause);
  }

  @Test
  void refusesATabWhoseWidthMatters() throws IOException {
    assertRefused("m.yml", edit(RAVEN, " ".repeat(10) + "- prot", "\t  - prot"), 15, "TAB");
  }

  @Test
  void warnsOfAFileThatMayBeCutShort() throws IOException {
    read("m.yml", RAVEN.substring(0, RAVEN.indexOf("- objective")));
    assertWarned("cut short");
  }

  @Test
  void aFormulaNeedsNeitherQuotesNorSpaces() throws IOException {
    MetabolicModel model =
        read("m.yml", "reactions:\n- {id: v, lower_bound: -1e-1-mu, upper_bound: 1+mu}\n");
    assertEquals(Rational.of(-21, 10), model.at(Rational.of(2)).program().columnLower(0));
    assertEquals(Rational.of(3), model.at(Rational.of(2)).program().columnUpper(0));
  }

  @Test
  void refusesAnEmptyFile() throws IOException {
    assertRefused("m.yml", "# nothing\n", 0, "empty");
  }

  @Test
  void limitsNestingAndLines() throws IOException {
    assertRefused("m.yml", "notes: " + "[".repeat(100_000), 1, "nest more than 200 deep");
    assertRefused("m.yml", "id: a\nnotes: " + "x".repeat(1_000_000), 2, "at most 1000000");
  }

  @Test
  void expandsOnlyTheAliasesThatItReadsAndLimitsThose() throws IOException {
    StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
    for (int k = 1; k < 80; k++) {
      doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(k, k, k - 1, k - 1));
    }
    assertEquals(EXPECTED, read("m.yml", doubling + PLAIN).program());
    assertTrue(warnings.isEmpty(), warnings.toString());

    String many = "a: &a [" + "x, ".repeat(10_000) + "]\ngenes: [" + "*a, ".repeat(1000) + "]\n";
    assertRefused("m.yml", many + PLAIN, 2, "aliases repeat more than");
  }
}
