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

/** Real Pyomo is run by .ci/check-pyomo. */
class AmplTest {
  /** Maximises 2x + 5 where 3x ≤ 1 and x ≥ 0. */
  private static final String LINEAR =
      "g3 1 1 0\n1 1 1 0 0\n0 0\n0 0\n0 0 0\n0 0 0 1\n0 0 0 0 0\n1 1\n0 0\n0 0 0 0 0\n"
          + "C0\nn0\nO0 1\nn5\nr\n1 1\nb\n2 0\nJ0 1\n0 3\nG0 1\n0 2\n";

  @TempDir Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("m.nl"), text);
  }

  private List<String> answer() throws IOException {
    return Files.readAllLines(folder.resolve("m.sol"));
  }

  @Test
  void answersAStubWithDualsThenValues() throws IOException {
    model(LINEAR);
    Run.of(folder.resolve("m"), "-AMPL", "tolerance=1e-25", "wantsol=1", "strategy", "quad")
        .prints(0, "strategy quad", "tolerance 1e-25");
    List<String> lines = answer();
    assertTrue(lines.get(0).contains("optimal: objective 5.666"), lines.get(0));
    assertEquals(
        List.of("", "Options", "3", "1", "1", "0", "1", "1", "1", "1"), lines.subList(2, 12));
    assertEquals(2.0 / 3, Double.parseDouble(lines.get(12)));
    assertEquals(1.0 / 3, Double.parseDouble(lines.get(13)));
    assertEquals(List.of("objno 0 0"), lines.subList(14, lines.size()));
  }

  @Test
  void succeedsWheneverItWritesAnAnswer() throws IOException {
    Run.of(model(LINEAR.replace("r\n1 1", "r\n1 -1")), "-AMPL").prints(0, "infeasible");
    assertTrue(answer().contains("objno 0 200"));
    Run.of(model(LINEAR.replace("r\n1 1", "r\n2 1")), "-AMPL").prints(0, "unbounded");
    assertTrue(answer().contains("objno 0 300"));
    Run.of(model(LINEAR), "-AMPL", "iteration_limit=0", "no_presolve").prints(0, "limit");
    assertTrue(answer().contains("objno 0 400"));
  }

  @Test
  void aConflictUnderTheResolutionOfDoublesIsNoVerdictUnlessProved() throws IOException {
    // 3x ≤ 0.3 and x ≥ 0.1, but for the last bit.
    Path model =
        model(LINEAR.replace("r\n1 1", "r\n1 0.3").replace("2 0\nJ", "2 0.10000000000000002\nJ"));
    Run.of(model, "-AMPL").prints(0, "inaccurate", "may be the rounding");
    assertTrue(answer().contains("objno 0 100"));
    assertTrue(answer().get(2).contains("may be the rounding"), answer().get(2));
    Run.of("solve", model, "--strategy", "exact").prints(0, "infeasible");
    Run.of(
            "solve",
            model(LINEAR.replace("r\n1 1", "r\n1 0.3").replace("2 0\nJ", "2 0.100000000001\nJ")))
        .prints(0, "infeasible");
  }

  @Test
  void aNonlinearModelIsToldWhatDoesNotApplyToIt() throws IOException {
    Path model = model(LINEAR.replace("n5", "o2\nn-4\no5\nv0\nn2"));
    Run.of(model, "-AMPL", "strategy=drr").prints(0, "takes no nonlinear");
    assertTrue(answer().get(1).contains("takes no nonlinear"), answer().get(1));
    Run.of("solve", model, "--growth-rate", "1").prints(0, "locally_optimal");
  }

  @Test
  void writesNoAnswerToABadRequest() throws IOException {
    Path model = model(LINEAR);
    Run.of(model, "-AMPL", "tolerence=1").fails(2, "did you mean 'tolerance'");
    Run.of(model, "-AMPL", "tolerance=small").fails(2, "small");
    Run.of(model, "-AMPL", "tolerance").fails(2, "needs a value");
    Run.of(model, "-AMPL", "solution=" + model).fails(2, "would replace");
    Run.of(model(LINEAR.substring(0, 90)), "-AMPL").fails(1, "cut short");
    assertFalse(Files.exists(folder.resolve("m.sol")));
  }

  @Test
  void verifiesNoMoreThanALocalOptimum() throws IOException {
    // Maximises 2x − 4x², whatever the file's name.
    Path model =
        Files.writeString(folder.resolve("m.txt"), LINEAR.replace("n5", "o2\nn-4\no5\nv0\nn2"));
    String claim = "{'status':'optimal','objective':'0.25','primal':{'v0':'0.25'},'dual':{}}";
    Path solution = Files.writeString(folder.resolve("s.json"), claim.replace('\'', '"'));
    Run.of("verify", model, solution).prints(0, "locally_optimal: ", "a better point may exist");
    Files.writeString(solution, claim.replace("'0.25'}", "'0.26'}").replace('\'', '"'));
    Run.of("verify", model, solution).prints(1, "rejected", "column v0");
    Run.of("convert", model, folder.resolve("m.mps")).fails(1, "is nonlinear");
  }
}
