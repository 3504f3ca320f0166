package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.cobra.MetabolicModel;
import io.quadflux.cobra.ModelFiles;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EverydayAnalysesTest {
  /** Growth is 6: 4 by the good route, and 2 by the poor one. */
  private static final String CELL =
      """
      {"metabolites": [{"id": "A", "compartment": "e"}, {"id": "B", "compartment": "c"}],
       "reactions": [
        {"id": "EX_A", "lower_bound": -10, "upper_bound": 0, "metabolites": {"A": -1},
         "gene_reaction_rule": "t"},
        {"id": "<good> & =", "lower_bound": 0, "upper_bound": 4, "metabolites": {"A": -1, "B": 1},
         "gene_reaction_rule": "a and b"},
        {"id": "poor", "lower_bound": 0, "upper_bound": 99, "metabolites": {"A": -3, "B": 1},
         "gene_reaction_rule": "p or q"},
        {"id": "idle", "lower_bound": 0, "upper_bound": "inf", "metabolites": {}},
        {"id": "grow", "lower_bound": 1, "upper_bound": 99, "metabolites": {"B": -1},
         "objective_coefficient": 1}]}
      """;

  private static final Path ME = Run.EXAMPLES.resolve("small-me.json");

  @TempDir Path folder;
  private Path cell;

  @BeforeEach
  void writeModel() throws IOException {
    cell = Files.writeString(folder.resolve("cell.json"), CELL);
  }

  @Test
  void knockoutTakesEachGeneUnlessToldOtherwise() {
    Run.of("knockout", cell, "--json")
        .prints(
            0,
            "\"t\":{\"status\":\"infeasible\",\"objective\":null}",
            "\"q\":{\"status\":\"optimal\",\"objective\":\"6\"}");
    Run.of("knockout", cell)
        .prints(0, "5 knockouts, from 2 LPs: 1 infeasible, 2 lower, 2 unchanged");
    Run.of("knockout", cell, "--genes", "p", "--reactions", "idle", "--without", "q", "--json")
        .prints(0, "\"knockouts\":{\"p\":{\"status\":\"optimal\",\"objective\":\"4\"},\"idle\":");
    Run.of("knockout", cell, "--genes", "qq").fails(2, "nearest are q");
    Run.of("knockout", ME, "--growth-rate", "0.5").fails(2, "no genes", "--all-reactions");
  }

  @Test
  void knockoutKeepsItsJournalUntilAllIsKnown() throws IOException {
    Path results = folder.resolve("results.csv");
    Path journal = folder.resolve("results.csv.journal");
    Run.of("knockout", cell, "--results", results, "--time-limit", "0").prints(3, "unknown");
    assertTrue(Files.exists(journal));
    Run.of("knockout", cell, "--results", results).prints(0, "wild type: 6");
    assertFalse(Files.exists(journal));
    List<String> lines = Files.readAllLines(results);
    assertEquals(List.of("t,,infeasible", "p,6,optimal"), List.of(lines.get(1), lines.get(4)));
  }

  @Test
  void everyAnalysisTakesAMedium() throws IOException {
    Path medium = Files.writeString(folder.resolve("medium.csv"), "EX_A;2,5\n");
    for (String command : List.of("fba", "fva", "knockout")) {
      Run.of(command, cell, "--medium", medium, "--json").prints(0, "\"objective\":\"2.5\"");
    }
    Run.of("fba", cell, "--medium", medium, "--bound", "EX_A=-3:").prints(0, "objective 3");
    Run.of("fba", cell, "--medium", medium, "--fluxes", medium).fails(2, "would replace");
    Run.of("fva", cell, "--medium", medium, "--ranges", medium).fails(2, "would replace");
    Files.writeString(medium, "EX_glc,5\n");
    Run.of("growth", ME, "--medium", medium, "--width", "1e-4").prints(0, "feasible at   0.49996");
    Run.of("fba", cell, "--medium", medium).fails(1, "medium.csv:1", "nearest are EX_A");
  }

  @Test
  void parsimoniousFluxesAreASolutionThatVerifies() {
    Path solution = folder.resolve("solution.json");
    Run.of("fba", cell, "--parsimonious", "--json", "--solution", solution)
        .prints(0, "\"objective\":\"6\"", ",\"total_flux\":\"22\"}");
    Run.of("verify", cell, solution).prints(0, "optimal");
    Run.of("fba", cell, "--parsimonious", "--without", "t").prints(0, "infeasible");
  }

  @Test
  void plotsKeepIdsAsText() throws Exception {
    assertTrue(plotted("fva", cell).contains("<good> & ="));
    assertTrue(plotted("knockout", cell, "--all-reactions").contains("<good> & ="));
    plotted("fva", cell, "--fraction", "0.9999999");
    assertFalse(Files.readString(folder.resolve("plot.svg")).contains(" width=\"0\""));
    Run.of("fva", cell, "--plot", "ranges.png").fails(2, ".svg");
  }

  @Test
  void plotsOfThousandsStaySmall() throws Exception {
    LinearProgram.Builder many = LinearProgram.builder("many").sense(Sense.MAXIMIZE);
    for (int j = 0; j < 3000; j++) {
      many.column("v" + j, 0, j % 20 == 0 ? j + 1 : 0).cost("v" + j, 1);
    }
    Path file = folder.resolve("many.json");
    ModelFiles.write(MetabolicModel.of(many.build()), file, warning -> {});
    String text = plotted("knockout", file, "--all-reactions");
    assertTrue(text.contains("lower (150)") && text.contains("unchanged (2850, not drawn)"), text);
    assertFalse(text.contains("v20"), text);
  }

  /** Returns all the text of a command's plot, which must be well-formed XML. */
  private String plotted(Object... words) throws Exception {
    Path plot = folder.resolve("plot.svg");
    Run.of(Stream.concat(Stream.of(words), Stream.of("--plot", plot)).toArray()).prints(0);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(plot.toFile())
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void noOutputReplacesAFileByMistake() throws IOException {
    String cell = "../examples/small-me.json";
    Path kept = Files.writeString(folder.resolve("kept.csv"), "kept");
    Run.of("knockout", cell, "--growth-rate", "0.5", "--reactions", "", "--results", kept)
        .fails(2, "is empty");
    Run.of("fba", cell, "--growth-rate", "0.5", "--basis-in", kept, "--fluxes", kept)
        .fails(2, "would replace");
    assertEquals("kept", Files.readString(kept));
  }
}
