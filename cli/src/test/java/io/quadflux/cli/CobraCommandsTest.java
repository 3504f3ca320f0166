package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CobraCommandsTest {
  private static final Path ME = Run.EXAMPLES.resolve("small-me.json");
  private static final String ROUTES =
      """
      {"metabolites": [{"id": "A"}, {"id": "B"}], "reactions": [
       {"id": "EX_A", "lower_bound": -10, "upper_bound": 0, "metabolites": {"A": -1}},
       {"id": "a/b", "lower_bound": 0, "upper_bound": 4, "metabolites": {"A": -1, "B": 1}},
       {"id": "1,2=x", "lower_bound": 0, "upper_bound": "inf", "metabolites": {"A": -3, "B": 1}},
       {"id": "idle", "lower_bound": 0, "upper_bound": "inf", "metabolites": {}},
       {"id": "grow", "lower_bound": 1, "upper_bound": 99, "metabolites": {"B": -1},
        "objective_coefficient": 1}]}
      """;

  @TempDir Path folder;
  private Path routes;

  @BeforeEach
  void writeModel() throws IOException {
    routes = Files.writeString(folder.resolve("routes.json"), ROUTES);
  }

  @Test
  void fbaAppliesTheScenario() throws IOException {
    Path fluxes = folder.resolve("fluxes.csv");
    Run.of("fba", routes, "--fluxes", fluxes).prints(0, "objective 6", "EX_A");
    assertEquals("grow,,6,0,1,99", Files.readAllLines(fluxes).get(5));
    Run.of("fba", routes, "--bound", "1,2=x=:1", "--json").prints(0, "\"objective\":\"5\"");
    Run.of("fba", routes, "--bound", "a/b=-inf:inf").prints(0, "objective 10");
    Run.of("fba", routes, "--couple", "a/b/1,2=x=1").prints(0, "objective 5");
    Run.of("fba", routes, "--objective", "EX_A", "--sense", "min").prints(0, "objective -10");
  }

  @Test
  void fbaExplainsInfeasibilityAndKeepsOldFluxes() throws IOException {
    Path fluxes = Files.writeString(folder.resolve("fluxes.csv"), "old");
    Run.of("fba", routes, "--bound", "EX_A=0", "--fluxes", fluxes)
        .prints(0, "infeasible", "grow >= 1", "EX_A >= 0");
    assertEquals("old", Files.readString(fluxes));
  }

  @Test
  void refusesWrongUsage() {
    Run.of("fba", routes, "--objective", "gorw").fails(2, "nearest are grow");
    Run.of("fba", routes, "--bound", "grow").fails(2, "ID=LO:HI");
    Run.of("fba", routes, "--bound", "grow=inf:").fails(2, "a number");
    Run.of("fba", routes, "--fluxes", routes).fails(2, "would replace");
    Run.of("fba", ME).fails(2, "--growth-rate", "quadflux growth");
    Run.of("growth", routes).fails(2, "quadflux fba");
    Run.of("growth", ME, "--min", "3").fails(2, "min < max");
    Run.of("fva", routes, "--fraction", "99").fails(2, "from 0 to 1");
    Run.of("fva", routes, "--reactions", "grow,idel").fails(2, "nearest are idle");
  }

  @Test
  void growthReportsBothRates() throws IOException {
    Path fluxes = folder.resolve("fluxes.csv");
    Run.of("growth", ME, "--json", "--fluxes", fluxes)
        .prints(0, "\"feasible\":\"0.73205080", "\"infeasible\":\"0.73205080");
    assertTrue(Files.readString(fluxes).contains("biomass_dilution,Growth,0.73205080"));
    Run.of("growth", ME, "--bound", "EX_glc=0").prints(0, "no growth", "0.001");
    Run.of("growth", ME, "--time-limit", "0").prints(3, "no conclusion");
  }

  @Test
  void fvaPrintsAndWritesRanges() throws IOException {
    Run.of("fva", routes, "--fraction", "1", "--json", "--reactions", "idle,1,2=x")
        .prints(
            0,
            "\"idle\":{\"min\":\"0\",\"max\":\"inf\",\"status\":\"optimal\"}",
            "\"1,2=x\":{\"min\":\"2\",\"max\":\"2\"");
    Run.of("fva", routes, "--warm-start", "quad").prints(0, "5.94", "5 of 5 ranges");
    Path ranges = folder.resolve("ranges.csv");
    Run.of("fva", routes, "--fraction", "0.5", "--ranges", ranges).prints(0, "5 of 5");
    List<String> lines = Files.readAllLines(ranges);
    assertEquals(List.of("idle,0,inf,optimal", "grow,3,6,optimal"), lines.subList(4, 6));
    assertFalse(Files.exists(folder.resolve("ranges.csv.journal")));
  }

  @Test
  void liftKeepsTheOptimum() {
    Path lifted = folder.resolve("lifted.mps");
    Run.of("lift", routes, lifted, "--big", "2", "--json")
        .prints(0, "\"largest\":\"3\"", "\"after\":{\"rows\":3,\"columns\":6");
    Run.of("solve", lifted).prints(0, "objective 6");
  }

  @Test
  void consistencyNamesWhatIsNotConserved() {
    Run.of("consistency", routes, "--json")
        .prints(0, "\"consistent\":false", "\"unconserved\":[\"A\",\"B\"]");
    Run.of("consistency", routes, "--exclude", "1,2=x").prints(0, "every metabolite has a mass");
  }
}
