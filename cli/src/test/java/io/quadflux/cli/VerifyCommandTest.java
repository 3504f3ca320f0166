package io.quadflux.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir private Path folder;

  private Path optimum(String x) throws IOException {
    return Files.writeString(
        folder.resolve("solution.json"),
        """
        {"format": 1, "status": "optimal", "tolerance": "1e-6", "objective": "%s",
         "primal": {"x": "%s"}, "dual": {"need": "1/3"}}"""
            .formatted(x, x));
  }

  @Test
  void aProofHoldsAtZero() throws IOException {
    Run.of("verify", SmallModels.THIRD.in(folder), optimum("1/3"), "--tolerance", "0")
        .prints(0, "optimal: exact check holds at tolerance 0");
  }

  @Test
  void theFileDoesNotChooseTheTolerance() throws IOException {
    Path model = SmallModels.THIRD.in(folder);
    Path rounded = optimum("0.333333333");
    Run.of("verify", model, rounded)
        .prints(1, "fails at tolerance 1e-20", "row need", "own --tolerance 1e-6");
    Run.of("verify", model, rounded, "--json")
        .prints(1, "\"status\":\"inaccurate\"", "\"primal\":\"5e-10\"", "\"worst\":\"row need\"");
    Run.of("verify", model, rounded, "--json", "--tolerance", "1e-9")
        .prints(0, "\"status\":\"optimal\"", "\"holds\":true");
  }

  @Test
  void aFarkasVectorMustFitTheModel() throws IOException {
    Path claim =
        Files.writeString(
            folder.resolve("claim.json"),
            "{\"status\": \"infeasible\", \"farkas\": {\"need\": \"1\"}}");
    Run.of("verify", SmallModels.INFEASIBLE.in(folder), claim).prints(0, "infeasible: ");
    Run.of("verify", SmallModels.THIRD.in(folder), claim).prints(1, "rejected as infeasible");
  }

  @Test
  void noConclusionIsRejected() throws IOException {
    Path claim = Files.writeString(folder.resolve("claim.json"), "{\"status\": \"time_limit\"}");
    Run.of("verify", SmallModels.THIRD.in(folder), claim).prints(1, "rejected", "time_limit");
  }

  @Test
  void aBrokenFileGetsOneLine() throws IOException {
    Path claim = Files.writeString(folder.resolve("claim.json"), "{\"status\": ");
    Run.of("verify", SmallModels.THIRD.in(folder), claim).fails(1, "claim.json");
  }
}
