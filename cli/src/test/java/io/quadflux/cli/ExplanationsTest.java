package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplanationsTest {
  private static final String MODEL =
      """
      {"id": "leaky", "metabolites": [{"id": "fat"}, {"id": "coa"}, {"id": "acyl"}], "reactions": [
        {"id": "EX_fat", "metabolites": {"fat": -1}, "lower_bound": -7, "upper_bound": 0},
        {"id": "load", "metabolites": {"fat": -1, "coa": -1, "acyl": 1},
         "lower_bound": 0, "upper_bound": "inf"},
        {"id": "grow", "metabolites": {"acyl": -3.5, "coa": 3.4999999999},
         "lower_bound": 0, "upper_bound": "inf", "objective_coefficient": 1}]}
      """;

  private Path leaky;
  private Path open;

  @BeforeEach
  void writeModels(@TempDir Path folder) throws IOException {
    leaky = Files.writeString(folder.resolve("leaky.json"), MODEL);
    String balanced = MODEL.replace("3.4999999999", "3.5").replace("-7", "\"-inf\"");
    open = Files.writeString(folder.resolve("open.json"), balanced);
  }

  @Test
  void zeroByRoundingIsExplainedInEachCommandsWords() {
    String mismatch = " grow has 3.4999999999 coa, -3.5 acyl; 3.5 coa would balance";
    Run.of("fba", leaky)
        .prints(0, "optimal: objective 0", "reaction" + mismatch, "not this model's answer")
        .prints(0, "balanced: objective 2", "each metabolite allowed to be off by 1e-7");
    Run.of("solve", leaky).prints(0, "column" + mismatch, "each row allowed");
  }

  @Test
  void jsonKeepsItsAnswerAndGainsAKey() throws IOException {
    Run run =
        Run.of("fba", leaky, "--json")
            .prints(0, "\"objective\":\"0\"", "\"reaction\":\"grow\"", "\"metabolite\":\"coa\"")
            .prints(0, "\"if_balanced\":{\"status\":\"optimal\",\"objective\":\"2\"}");
    assertTrue(run.err().contains("3.5 coa would balance"), run.err());
    try (JsonParser parser = new JsonFactory().createParser(run.out())) {
      parser.nextToken();
      assertEquals(null, parser.skipChildren().nextToken());
    }
  }

  @Test
  void eachOfManyModelsIsNamedInItsRemarks() {
    Run run = Run.of("solve", leaky, open, "--json").prints(0, "\"column\":\"grow\"");
    assertEquals(2, run.out().lines().count());
    assertTrue(run.err().contains("leaky.json: This answer holds"), run.err());
    assertTrue(run.err().contains("open.json: No bound stops"), run.err());
  }

  @Test
  void unboundedNamesTheRay() {
    Run.of("fba", open).prints(0, "EX_fat    takes up   -3.5", "load      forward     3.5");
    Run.of("solve", open).prints(0, "EX_fat  falls", "grow    rises");
    Run.of("fba", open, "--json")
        .prints(0, "\"unbounded_along\":{\"EX_fat\":\"-3.5\",\"load\":\"3.5\",\"grow\":\"1\"}");
  }

  @Test
  void smallValuesThatAreRealGetNoRemark() {
    Run run = Run.of("fba", Run.EXAMPLE, "--json").prints(0, "optimal");
    assertFalse(run.out().contains("rounding"));
    assertEquals("", run.err());
  }
}
