package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir private Path folder;

  @Test
  void theExampleIsRightInQuadAndWrongInDouble() {
    String right = "optimal: objective 0.4" + System.lineSeparator();
    Run.of("solve", Run.EXAMPLE).prints(0, "\nD ", "\nQ1 ", "\nQ2 ", right, "tolerance 1e-20");
    Run rough = Run.of("solve", Run.EXAMPLE, "--strategy", "double").prints(0, "tolerance 1e-6");
    double growth = Double.parseDouble(rough.out().replaceAll("(?s).*: objective (\\S+).*", "$1"));
    assertTrue(Math.abs(growth - 0.4) > 0.04, rough.out());
  }

  @Test
  void aToleranceIsNeverLoosened() {
    Run.of("solve", Run.EXAMPLE, "--strategy", "double", "--tolerance", "1e-20")
        .prints(3, "inaccurate: no conclusion", "exact check fails at tolerance 1e-20");
  }

  @ParameterizedTest
  @CsvSource({
    "THIRD, optimal",
    "INFEASIBLE, infeasible",
    "CROSSED, infeasible",
    "UNBOUNDED, unbounded"
  })
  void eachConclusionCanBeVerified(SmallModels kind, String status) throws IOException {
    Path model = kind.in(folder);
    Path solution = folder.resolve("solution.json");
    Run run =
        Run.of("solve", model, "--json", "--solution", solution)
            .prints(0, "\"model\":\"" + kind + "\"", "\"status\":\"" + status + "\"");
    assertEquals(1, run.out().lines().count());
    Run.of("verify", model, solution).prints(0, status + ": exact check holds");
  }

  @Test
  void crossedBoundsAreNamed() throws IOException {
    Run.of("solve", SmallModels.CROSSED.in(folder)).prints(0, "infeasible", "column x");
  }

  @Test
  void aLimitLeavesABasisFromWhichToResume() {
    Path basis = folder.resolve("last.bas");
    Run.of("solve", Run.EXAMPLE, "--no-presolve", "--iteration-limit", "0", "--basis-out", basis)
        .prints(3, "iteration_limit: no conclusion");
    Run.of("solve", Run.EXAMPLE, "--basis-in", basis, "--basis-out", basis).prints(0, "optimal");
    Run.of("solve", Run.EXAMPLE, "--basis-in", basis, "--strategy", "quad", "--json")
        .prints(0, "\"iterations\":0");
  }

  @Test
  void ctrlCLeavesABasis() {
    Path basis = folder.resolve("last.bas");
    Run.prepared(console -> console.stop().request(), "solve", Run.EXAMPLE, "--basis-out", basis)
        .prints(3, "interrupted: no conclusion");
    Run.of("solve", Run.EXAMPLE, "--basis-in", basis).prints(0, "optimal");
  }

  @Test
  void manyModelsAreReportedInOrderAndABadOneCostsOnlyItself() throws IOException {
    Run run =
        Run.of(
                "solve",
                "--json",
                "--threads=4",
                Run.EXAMPLE,
                SmallModels.UNKNOWN_ROW.in(folder),
                SmallModels.REPEATED.in(folder),
                folder.resolve("absent.mps"),
                SmallModels.UNBOUNDED.in(folder))
            .prints(1);
    List<String> names =
        run.out().lines().map(line -> line.replaceAll(".*\"model\":\"(.*?)\".*", "$1")).toList();
    assertEquals(List.of("trace-cofactor", "REPEATED", "UNBOUNDED"), names);
    List<String> errors = run.err().lines().toList();
    assertEquals(6, errors.size(), run.err());
    assertTrue(errors.get(0).contains("UNKNOWN_ROW.mps:6"), run.err());
    assertTrue(errors.get(1).contains("warning"), run.err());
    assertTrue(errors.get(2).contains("absent.mps"), run.err());
    assertTrue(errors.get(3).contains("UNBOUNDED.mps: No bound stops"), run.err());
  }

  @Test
  void outputsAreCheckedBeforeTheModelIsRead() throws IOException {
    Path model = SmallModels.UNKNOWN_ROW.in(folder);
    Path file = folder.resolve("file");
    Run.of("solve", model, "--solution", folder.resolve("no/s.json")).fails(1, "does not exist");
    Run.of("solve", model, "--basis-out", folder).fails(1, "is a folder");
    Run.of("solve", model, "--solution", model).fails(2, "would replace");
    Run.of("solve", model, "--solution", file, "--basis-out", file).fails(2, "would replace");
    Run.of("solve", model, model, "--solution", file).fails(2, "one model");
    assertFalse(Files.exists(file));
  }

  @ParameterizedTest
  @CsvSource({
    "--strategy, qqd, dqq",
    "--quad, octuple, binary128",
    "--inner, apfloat:many, apfloat",
    "--iteration-limit, 1.5, whole number",
    "--time-limit, -1, at least 0",
    "--threads, 0, from 1"
  })
  void aWrongValueIsWrongUsage(String option, String value, String hint) {
    Run.of("solve", Run.EXAMPLE, option, value).fails(2, hint);
  }

  @Test
  void verboseAddsTheParts() {
    Run.of("solve", Run.EXAMPLE, "--verbose").prints(0, "read ", "with the check");
  }

  @Test
  void listShowsStrategiesAndArithmetics() {
    Run.of("list").prints(0, "dqq-paper", "double-double", "apfloat");
    Run.of("list", "--json").prints(0, "{\"strategies\":{\"", "\"arithmetics\":{\"");
  }
}
