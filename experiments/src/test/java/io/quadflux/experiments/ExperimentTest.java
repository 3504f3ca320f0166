package io.quadflux.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.experiments.entrants.PeersTest;
import io.quadflux.experiments.entrants.RunListener;
import io.quadflux.experiments.entrants.RunModule;
import io.quadflux.experiments.models.Model;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Machine;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.Result;
import io.quadflux.experiments.results.ResultStore;
import io.quadflux.experiments.run.Cell;
import io.quadflux.experiments.run.Runner;
import io.quadflux.experiments.run.Shard;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders, journals and reports, with a runner that solves in this process. */
class ExperimentTest {
  private static final String CONFIG =
      """
      title: </title><script>
      models:
        - {generate: degenerate, rows: 4, name: "<script>"}
        - {generate: multiscale, rows: 4, name: "=1+1"}
        - {generate: me-like, rows: 4, name: "a_b%"}
      entrants: [dqq, exact]
      figures: 1
      """;

  @TempDir Path folder;
  private final List<String> ran = new ArrayList<>();

  private Experiment open(String config, String out) throws IOException {
    return Experiment.open(
        Files.writeString(folder.resolve("c.yaml"), config),
        Optional.empty(),
        folder.resolve(out),
        warning -> {});
  }

  private void run(Experiment experiment, Shard shard, int most) throws Exception {
    Runner here =
        (cells, sink) -> {
          for (Cell cell : cells.subList(0, Math.min(most, cells.size()))) {
            Model model = cell.model().load();
            Answer answer =
                RunModule.compose(cell.entrant(), cell.limits(), new RunListener() {}, folder)
                    .solve(model);
            sink.finished(
                cell,
                new Result(
                    Result.FORMAT,
                    cell.id(),
                    new Machine("c", "j", "o", "p", 1),
                    "v",
                    ModelFacts.of(model),
                    0,
                    answer));
          }
        };
    experiment.run(shard, here, (cell, result) -> ran.add(cell.id()));
  }

  @Test
  void aKilledExperimentResumesWithNothingLostOrRepeated() throws Exception {
    run(open(CONFIG, "out"), Shard.WHOLE, 2);
    Files.writeString(
        folder.resolve("out/runs/all.jsonl"), "{\"format\":1,\"id", StandardOpenOption.APPEND);
    Experiment resumed = open(CONFIG, "out");
    run(resumed, Shard.WHOLE, 99);
    assertEquals(6, ran.size());
    assertEquals(new Experiment.Tally(6, 6, 0), resumed.tally(Shard.WHOLE));
  }

  @Test
  void aToleranceMayBeAFraction() throws Exception {
    Experiment experiment = open(CONFIG + "tolerance: 1/3000", "out");
    run(experiment, Shard.WHOLE, 99);
    experiment.report();
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("e-04"));
  }

  @Test
  void aRunThatWasNotMadeIsNotLost() {
    assertFalse(Answer.unsupported("it takes no QP").wasLost());
    assertTrue(Answer.lost(Answer.HUNG, List.of(), "").wasLost());
  }

  @Test
  void onlyTheRunsThatAChangeConcernsAreMadeAgain() throws Exception {
    run(open(CONFIG, "out"), Shard.WHOLE, 99);
    assertEquals(
        2,
        open(CONFIG.replace("me-like,", "me-like, seed: 2,"), "out").pending(Shard.WHOLE).size());
    assertEquals(6, open(CONFIG + "limits: {seconds: 5}", "out").pending(Shard.WHOLE).size());
    assertEquals(0, open(CONFIG + "digits: 9", "out").pending(Shard.WHOLE).size());
  }

  /** The lines of results.csv after a run of all, each as the values of some columns. */
  private List<String> results(String config, String... columns) throws Exception {
    Experiment experiment = open(config + "\nfigures: 0", "out");
    run(experiment, Shard.WHOLE, 99);
    experiment.report();
    List<String> lines = Files.readAllLines(folder.resolve("out/results.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
        .map(
            cells ->
                Stream.of(columns)
                    .map(column -> cells[header.indexOf(column)])
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void anEntrantsAlgorithmReachesTheSolverAndTheResults() throws Exception {
    String config =
        "models: {generate: degenerate, rows: 30}\nentrants: {strategy: dqq, presolve: no, algorithm: [simplex, interior]}";
    List<String> lines = results(config, "algorithm", "solved", "iterations");
    assertEquals(List.of("simplex true", "interior true"), results(config, "algorithm", "solved"));
    assertNotEquals(lines.get(0).split(" ")[2], lines.get(1).split(" ")[2]);
  }

  @Test
  void countsOfTheLinearSolverAreComparedAtOneToleranceOnly() throws Exception {
    List<String> counts =
        results(
            """
            models: {generate: degenerate, rows: 8}
            tolerance: 1e-12
            entrants:
              - {name: once, steps: {arithmetic: double-double, algorithm: iterative-interior}}
              - {name: zoom, strategy: zoom-interior}
              - {name: finer, strategy: zoom-interior, tolerance: 1e-20}
              - dqq""",
            "linear_iterations");
    assertEquals("", counts.get(3));
    double ratio = Double.parseDouble(counts.get(1)) / Double.parseDouble(counts.get(0));
    List<String[]> compared =
        Files.readAllLines(folder.resolve("out/tables/newton.md")).stream()
            .filter(line -> line.matches("\\| *(once|zoom|finer|dqq) .*"))
            .map(line -> line.split(" *\\| *"))
            .toList();
    assertEquals(1, compared.size());
    assertEquals(List.of("zoom", "once", "1"), List.of(compared.get(0)).subList(1, 4));
    assertEquals(ratio, Double.parseDouble(compared.get(0)[6]), 0.0051);
  }

  @Test
  void quadraticAndNonlinearModelsAreJudgedByTheirFoldersTables() throws Exception {
    // The least x^2 - 2x is -1.
    String square = "NAME\nROWS\n N obj\nCOLUMNS\n x obj -2\nQUADOBJ\n x x 2\nENDATA\n";
    Files.writeString(folder.resolve("right.qps"), square);
    Files.writeString(folder.resolve("wrong.qps"), square);
    Files.writeString(folder.resolve("disc.nl"), PeersTest.DISC);
    String header = "file\tvariables\tconstraints\tobjective\n";
    Files.writeString(
        folder.resolve("a.tsv"),
        header + "right.qps\t1\t0\t-1.0e+00\nwrong.qps\t1\t0\t-2\nnone.qps\t1\t0\t\n");
    Files.writeString(folder.resolve("b.tsv"), header + "disc.nl\t2\t1\t2.41421356\n");
    assertEquals(
        List.of(
            "right optimal true 7.0 table",
            "right unsupported false  table",
            "wrong optimal false 0.3 table",
            "wrong unsupported false  table",
            "disc locally_optimal true 7.0 table",
            "disc unsupported false  table"),
        results(
            "models: [right.qps, wrong.qps, disc.nl]\nreferences: '*.tsv'\nentrants: [dqq, drr]",
            "model",
            "checked",
            "solved",
            "digits",
            "reference"));
  }

  @Test
  void anEntrantMayHaveRepeatsAndAWarmUpOfItsOwn() throws Exception {
    String config =
        "{models: {generate: degenerate, rows: 4}, repeats: 2, entrants: [dqq, {strategy: drr, repeats: 1, warm-up: no}]}";
    assertEquals(
        List.of("dqq 1 2.0", "drr 1 0.0", "dqq 2 2.0"),
        open(config, "out").pending(Shard.WHOLE).stream()
            .map(cell -> cell.entrant().name() + " " + cell.repeat() + " " + cell.warmUp())
            .toList());
  }

  @Test
  void shardsMergeIntoTheWhole() throws Exception {
    run(open(CONFIG, "one"), Shard.parse("1/2"), 99);
    run(open(CONFIG, "two"), Shard.parse("2/2"), 99);
    Experiment whole = open(CONFIG, "whole");
    whole.merge(List.of(folder.resolve("one")));
    assertEquals(2, whole.pending(Shard.WHOLE).size());
    whole.merge(List.of(folder.resolve("one"), folder.resolve("two")));
    assertEquals(6, ran.size());
    assertEquals(6, Files.readAllLines(folder.resolve("whole/runs/merged.jsonl")).size());
    Experiment other = open(CONFIG + "warm-up: 9", "other");
    assertThrows(InputException.class, () -> other.merge(List.of(folder.resolve("one"))));
  }

  @Test
  void aFolderIsNeitherSharedNorTakenFromItsOwner() throws Exception {
    try (ResultStore held = new ResultStore(folder.resolve("out"), "all")) {
      assertNotNull(held);
      assertThrows(InputException.class, () -> run(open(CONFIG, "out"), Shard.WHOLE, 1));
    }
    Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("results.csv"), "1");
    assertThrows(InputException.class, () -> open(CONFIG, "mine"));
  }

  @Test
  void namesStayText() throws Exception {
    Experiment experiment = open(CONFIG, "out");
    run(experiment, Shard.WHOLE, 99);
    experiment.report();
    String page = Files.readString(folder.resolve("out/report.html"));
    assertFalse(page.contains("<script"));
    assertTrue(page.contains("<td>&lt;script&gt;</td>"));
    assertTrue(
        Files.readString(folder.resolve("out/results.csv"))
            .contains(",'=1+1,exact,1,optimal,optimal,true,0,0,"));
    String latex = Files.readString(folder.resolve("out/tables/table4.tex"));
    assertTrue(
        latex.contains("\na\\_b\\% &") && latex.contains("\n\\textless{}script\\textgreater{} &"));
    assertTrue(
        Files.readString(folder.resolve("out/tables/table5.md")).contains("| \\<script\\> "));
  }
}
