package io.quadflux.cobra.genes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneRuleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a or b and c; a or (b and c)",
        "( a  AND b )Or(c); (a and b) or c",
        "a&&b||c&d|e; (a and b) or (c and d) or e",
        "((a or b) or (c)); a or b or c",
        "[a or b] and {c}; (a or b) and c",
        "(x(1) | x(22)) & x(3); (x(1) or x(22)) and x(3)",
        "(26.1 or YAL-1:b/c or aac(6')-Ib); 26.1 or YAL-1:b/c or aac(6')-Ib",
        "orf1 and\u00a0android; orf1 and android",
        "( ); ''"
      })
  void readsTheSpellingsOfPublishedModels(String text, String printed) {
    GeneRule rule = GeneRule.parse(text);
    assertEquals(printed, rule.text());
    assertEquals(rule, GeneRule.parse(printed));
  }

  @ParameterizedTest
  @CsvSource({
    "a or, ends too early",
    "(a and b, ends too early",
    "a and b), character 8",
    "a or or b, character 6",
    "(a)(b), character 4",
    "a b, missing at character 3"
  })
  void keepsAFlawedRuleAsItWasWritten(String text, String cause) {
    GeneRule.Flawed flaw = assertInstanceOf(GeneRule.Flawed.class, GeneRule.parse(text));
    assertTrue(flaw.cause().contains(cause), flaw.cause());
    assertEquals(text, flaw.text());
    assertTrue(flaw.holdsWithout(Set.of("a", "b")));
  }

  @Test
  void limitsNesting() {
    assertEquals("a", GeneRule.parse("(".repeat(200) + "a" + ")".repeat(200)).text());
    String deep = "(".repeat(100_000) + "a" + ")".repeat(100_000);
    assertEquals(new GeneRule.Flawed(deep, "it nests more than 200 deep"), GeneRule.parse(deep));
  }

  @Test
  void tellsWhichColumnsAKnockoutStops() {
    GenesBuilder builder = new GenesBuilder();
    builder.rule(0, "(a and b) or gene c");
    builder.rule(1, "a and b");
    builder.rule(3, "a and");
    builder.add("gene c", "a name");
    Genes genes = builder.build(4);
    assertEquals(List.of("gene c", "a", "b"), List.copyOf(genes.names().keySet()));
    assertEquals(List.of(), genes.columnsStoppedBy(Set.of("gene c")));
    assertEquals(List.of(1), genes.columnsStoppedBy(Set.of("a")));
    assertEquals(List.of(0, 1), genes.columnsStoppedBy(Set.of("b", "gene c")));
    assertEquals(List.of(3), genes.flawedColumns());
  }
}
